package org.paretopath.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.graph.Objective;
import org.paretopath.testing.SharedData;

/** Directions and default objectives, as the programs that write edge tables mean them. */
class DialectTest extends ReaderTest {
  private LoadedGraph read(String rows, ReadOptions options) throws IOException {
    return GraphFiles.read(options, write("a.csv", rows.replace('/', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u,v,directed,t/a,b,TRUE,1/b,c,0,2/c,d,,3              | a>b 1, b>c 2, c>b 2, c>d 3
          u,v,oneway,t/a,b,yes,1/b,c,-1,2/c,d,,3                | a>b 1, c>b 2, c>d 3, d>c 3
          u,v,One Way,t/a,b,1.0,1/b,c,0.0,2                     | a>b 1, b>c 2, c>b 2
          u,v,oneway,t/a,b,t,1/b,c,f,2                          | a>b 1, b>c 2, c>b 2
          u,v,oneway,t/a,b,F,1/b,c,T,2/c,d,B,3                  | a>b 1, c>b 2, c>d 3, d>c 3
          u,v,osm_id,fclass,oneway,t/a,b,7,path,F,1             | a>b 1
          u,v,ONEWAY,t/a,b,FT,1/b,c,TF,2/c,d,,3                 | a>b 1, c>b 2, c>d 3, d>c 3
          u,v,Dir,t/a,b,1,1/b,c,-1,2/c,d,0,3                    | a>b 1, c>b 2, c>d 3, d>c 3
          u,v,bidirectional,t/a,b,0,1/b,c,1,2                   | a>b 1, b>c 2, c>b 2
          Source,Target,Type,Id,Weight/a,b,Directed,0,1/b,c,Undirected,1,2 | a>b 1, b>c 2, c>b 2
          u,v,type,t/a,b,road,1                                 | a>b 1
          u,v,AB_TIME,BA_TIME/a,b,1,2/b,c,3,-1                  | a>b 1, b>a 2, b>c 3
          u,v,FT_Minutes,TF_Minutes/a,b,1,2                     | a>b 1, b>a 2
          u,v,direction,time_ab,time_ba,speed_ab,speed_ba/a,b,1,1,,5,/b,c,-1,,2,,5 | a>b 1, c>b 2
          u,v,dir,time_ab,time_ba/a,b,1,1,-1/b,c,1,2,0          | a>b 1, b>c 2
          u,v,oneway,cost,reverse_cost/a,b,yes,1,1/b,c,no,2,3   | a>b 1, b>c 2, c>b 3
          u,v,oneway,cost,reverse_co/a,b,yes,-1,1               | b>a 1
          u,v,oneway,t/a,b,no,9/b,a,no,2/b,c,no,3               | a>b 9, b>a 2, b>c 3, c>b 3
          u,v,key,oneway,t/a,b,0,False,9/b,a,0,False,2/b,c,0,False,3 | a>b 9, b>a 2, b>c 3
          u,v,oneway,length/a,b,no,1/b,a,no,5/b,c,no,3          | a>b 1, b>a 1, b>a 5, a>b 5, b>c 3, c>b 3
          u,v,directed,t/a,b,false,9/b,a,false,2                | a>b 9, b>a 9, b>a 2, a>b 2
          u,v,directed,t/a,b,false,2/b,a,false,2                | a>b 2, b>a 2
          u,v,t/99999,1e+05,1/100000,1.5e+07,2                  | 99999>100000 1, 100000>15000000 2
          """)
  void rowsRunAsTheirColumnsSay(String rows, String expected) throws IOException {
    LoadedGraph loaded = read(rows, DEFAULTS);
    assertThat(edges(loaded)).containsExactly(expected.split(", "));
    assertThat(loaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          u,v,direction,t/a,b,0,1/b,c,270,2       | a>b 1, b>c 2 | ``
          u,v,oneway,t/a,b,FT,1/b,c,N,2/c,d,B,3   | a>b 1, c>d 3, d>c 3 | ``
          u,v,AB_TIME,BA_TIME/a,b,1,/b,c,,2       | a>b 1, c>b 2 | ``
          u,v,key,length,risk/a,b,0,1,2/b,c,0,2,  | a>b 1, b>c 2 | ``
          u,v,s,t/a,b,Inf,NA/b,c,1,1.79769313486232e+308/c,d,1,2 | c>d 1 2 | closed by an infinite cost: 2
          u,v,cost,reverse_cost/a,b,1,Infinity    | a>b 1        | closed by an infinite cost: 1
          u,v,t/# 5,b,2/b,c,1                     | b>c 1        | line 2: this would fit the table
          """)
  void whatIsUnderstoodIsFollowed(String rows, String expected, String warning) throws IOException {
    LoadedGraph loaded = read(rows, DEFAULTS);
    assertThat(edges(loaded)).containsExactly(expected.split(", "));
    assertThat(loaded.warnings())
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allMatch(text -> text.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          u,v,oneway,t/a,b,no,1/b,c,maybe,2 ; line 3: oneway 'maybe' ; {"treat": "oneway=maybe//no"} ; a>b 1, b>a 1, b>c 2
          u,v,Fahrtrichtung,t/a,b,2,1       ; Fahrtrichtung '2'      ; {"treat": "Fahrtrichtung=1/2/3"} ; b>a 1
          u,v,oneway,t/a,b,F,1              ; oneway 'F'             ; {"treat": "oneway=T//F"} ; a>b 1, b>a 1
          u,v,AB_LANES,BA_LANES,t/a,b,1,1,1 ; BA_LANES may be about  ; {"undirected": true} ; a>b 1, b>a 1
          u,v,t/1,NA,1                      ; looks like a missing id ; {"treat": "u=id"} ; 1>NA 1
          u,v,rise_ab,rise_ba/a,b,5,-5      ; a negative value       ; {"allow-negative": "rise"} ; a>b 5, b>a -5
          u,v,oneway,climb/a,b,no,5         ; climb holds for one    ; {"treat": "climb=cost"} ; a>b 5, b>a 5
          u,v,modes,t/a,b,auto,1/b,c,x9,1   ; may or may not admit   ; {"profile": "any"} ; a>b 1, b>c 1
          link_id,from_node_id,to_node_id,dir_flag,length/1,a,b,0,1 ; a dir_flag of 0 ; {"treat": "dir_flag=1,-1//0"} ; a>b 1, b>a 1
          """)
  void whatIsUnclearIsRefusedWithTheOptionThatSettlesIt(
      String rows, String cause, String options, String expected) throws IOException {
    assertThat(refusal(() -> read(rows, DEFAULTS))).contains(cause, "--" + options.split("\"")[1]);
    assertThat(edges(read(rows, DEFAULTS.withJson(options)))).containsExactly(expected.split(", "));
  }

  @Test
  void undirectedWarnsOfOneWayRowsAndDoublesNoStreet() throws IOException {
    var options = DEFAULTS.withUndirected(true);
    LoadedGraph loaded = read("u,v,oneway,t/a,b,yes,1/b,c,no,2", options);
    assertThat(edges(loaded)).containsExactly("a>b 1", "b>a 1", "b>c 2", "c>b 2");
    assertThat(loaded.warnings()).singleElement().asString().contains("--undirected", ": 1");
    assertThat(read("u,v,oneway,t/b,c,no,2", options).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GMNS          | link_id,from_node_id,to_node_id,dir_flag,length,grade,capacity,free_speed,lanes,toll,row_width,VDF_alpha1,from_biway,is_link | length toll
          AequilibraE   | link_id,a_node,b_node,direction,distance,speed_ab,speed_ba,travel_time_ab,travel_time_ba,capacity_ab,capacity_ba | distance travel_time
          osm2pgrouting | gid,tag_id,length_m,source,target,source_osm,cost,reverse_cost,one_way,maxspeed_forward,maxspeed_backward,priority | length_m cost
          dodgr         | geom_num,edge_id,from_id,to_id,d,d_weighted,way_id,component,time | d d_weighted time
          OSMnx         | u,v,key,osmid,from,to,length,speed_kph,travel_time,bearing,grade_abs,lanes,u_original,risk | length travel_time risk
          TNTP          | cat,init_node,term_node,capacity,length,free_flow_time,b,power,speed,toll,link_type | length free_flow_time
          Gephi         | Source,Target,Type,Id,timeset,Weight | Weight
          igraph        | from,to,weight,from_name,to_name | weight
                        | from,to,line,route_no,NUMLANES,SpeedLimit,slope_pct,has_toll,lane_count,toll_lanes,km_h,speed_penalty,lane_changes,noise,min | slope_pct speed_penalty lane_changes noise min
          """)
  void onlyWhatAddsUpIsAnObjectiveByDefault(String dialect, String header, String objectives)
      throws IOException {
    String rows = header + "/" + header.replaceAll("[^,]+", "1");
    LoadedGraph loaded = read(rows, DEFAULTS);
    assertThat(loaded.dialect()).isEqualTo(Optional.ofNullable(dialect));
    assertThat(loaded.graph().objectiveNames()).containsExactly(objectives.split(" "));
    assertThat(loaded.columns().stream().filter(ColumnUse::objective).map(ColumnUse::name))
        .containsExactly(objectives.split(" "));
  }

  @Test
  void anyColumnCanBeAskedFor() throws IOException {
    String rows = "u,v,speed,AB_TIME,BA_TIME/a,b,50,1,2";
    assertThat(edges(read(rows, DEFAULTS.withObjectives("speed", "time", "AB_TIME"))))
        .containsExactly("a>b 50 1 1", "b>a 50 2 2");
    assertThat(edges(read("u,v,km,cost,reverse_cost/a,b,5,1,inf", DEFAULTS.withObjectives("km"))))
        .containsExactly("a>b 5");
  }

  @Test
  void aTablePastTheLimitOfColumnsIsToldSo() {
    assertThat(refusal(() -> read("u,v" + ",c".repeat(17_000) + "/a,b,1", DEFAULTS)))
        .isEqualTo("a.csv, line 1: a table can have at most 16384 columns");
  }

  @Test
  void gmnsBringsTheTablesBesideItsLinks() throws IOException {
    Path links =
        write(
            "link.csv",
            "link_id,from_node_id,to_node_id,directed,geometry_id,dir_flag,length,toll\n"
                + "1,1,2,true,7,-1,0.1,\n2,2,1,true,7,1,0.1,5\n");
    Path nodes = write("node.csv", "node_id,name,x_coord,y_coord\n1,Mill,500000,0\n2,,500100,0\n");
    write("geometry.csv", "geometry_id,geometry\n7,\"LINESTRING(500100 0,500000 50,500000 0)\"\n");
    write("config.csv", "dataset_name,long_length,crs,currency\nx,km,32631,EUR\n");
    for (Path[] files : new Path[][] {{folder}, {links}, {nodes, links}}) {
      LoadedGraph loaded = GraphFiles.read(files);
      assertThat(edges(loaded)).containsExactly("1>2 0.1 0", "2>1 0.1 5");
      assertThat(loaded.graph().objectives())
          .extracting(Objective::unit)
          .containsExactly("km", "EUR");
      assertThat(point(loaded, "1")).containsExactly(3.0, 0.0);
      assertThat(loaded.graph().geometry().orElseThrow().shape(0)).hasSize(2).startsWith(3.0);
      assertThat(loaded.names()).containsOnlyKeys("Mill");
      assertThat(loaded.warnings()).isEmpty();
    }
  }

  @Test
  void aGmnsLinkWithoutALengthIsMeasured() throws IOException {
    write("node.csv", "node_id,x_coord,y_coord\n1,7,0\n2,7.001,0\n3,7.003,0\n");
    write("config.csv", "dataset_name,long_length,crs\nx,km,4326\n");
    write("link.csv", "link_id,from_node_id,to_node_id,length\n1,1,2,0.12\n2,2,3,\n");
    LoadedGraph loaded = GraphFiles.read(folder);
    assertThat(edges(loaded)).containsExactly("1>2 0.12", "2>3 0.222639");
    assertThat(loaded.warnings()).singleElement().asString().endsWith("measured on the map: 1");
  }

  @Test
  void limaLiesInOhioAndItsMilesAreFeet() throws IOException {
    LoadedGraph loaded = GraphFiles.read(SharedData.path("data/gmns"));
    assertThat(loaded.graph().edgeCount()).isEqualTo(6095);
    assertThat(loaded.graph().objectives())
        .containsExactly(new Objective("length", "ft", 0, false));
    assertNear(point(loaded, "1"), -84.106107, 40.743322, 2);
  }
}
