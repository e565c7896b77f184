package org.paretopath.app.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretopath.app.output.OutputFormat.GEOJSON;

import org.junit.jupiter.api.Test;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;

class GeoJsonWriterTest {
  @Test
  void aRouteIsALineThroughItsBendsLongitudeFirst() {
    Graph graph = edge(10, 50, 10.0000001, 51).shape(0, 10.5, 50.5).attribution("Them").build();
    assertThat(text(graph, "s", "t"))
        .startsWith("{'type':'FeatureCollection',")
        .contains("'attribution':'Them'", "'route':1,'time':3,'cost':[3]")
        .contains("{'type':'LineString','coordinates':[[10,50],[10.5,50.5],[10.0000001,51]]}");
  }

  @Test
  void aLineIsCutAtTheAntimeridian() {
    assertThat(text(edge(179, 10, -177, 14).build(), "s", "t"))
        .contains("'MultiLineString','coordinates':[[[179,10],[180,11]],[[-180,11],[-177,14]]]");
  }

  @Test
  void theEmptyRouteStillHasTwoPositions() {
    assertThat(text(edge(1, 2, 3, 4).build(), "s", "s")).contains("'coordinates':[[1,2],[1,2]]");
  }

  @Test
  void noRouteIsAnEmptyCollectionWithItsStatus() {
    assertThat(text(edge(1, 2, 3, 4).build(), "t", "s"))
        .contains("'features':[],'from':'t','to':'s','status':'unreachable'");
  }

  @Test
  void planarCoordinatesAreRefused() {
    Graph planar = edge(1, 2, 3, 4).geographic(false).build();
    assertThatThrownBy(() -> text(planar, "s", "t")).hasMessageContaining("planar");
  }

  private static GraphBuilder edge(double x1, double y1, double x2, double y2) {
    GraphBuilder builder = Graph.builder("time").edge("s", "t", 3).geographic(true);
    return builder.coordinates(0, x1, y1).coordinates(1, x2, y2);
  }

  private static String text(Graph graph, String from, String to) {
    return Written.as(GEOJSON, Written.answer(graph, from, to)).replace('"', '\'');
  }
}
