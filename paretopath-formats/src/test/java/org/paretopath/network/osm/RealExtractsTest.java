package org.paretopath.network.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.Route;
import org.paretopath.Router;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.graph.Graph;
import org.paretopath.testing.SharedData;

class RealExtractsTest {
  private static Graph read(String file, String profile) throws IOException {
    var options =
        ReadOptions.defaults()
            .withProfile(profile)
            .withElevation(SharedData.path("data/elevation"));
    return GraphFiles.read(options, SharedData.path("data/osm/" + file)).graph();
  }

  private static Route shortest(Graph graph, String from, String to) {
    Snapper snapper = Snapper.of(graph);
    return Router.of(graph.select("distance", "climb"))
        .route(snapper.resolve(from).id(), snapper.resolve(to).id())
        .routes()
        .get(0);
  }

  /** The road from Encamp, at about 1270 m, rises all the way to the pass at 2408 m. */
  @Test
  void theRoadToPortDenvaliraOnlyRises() throws IOException {
    Graph graph = read("andorra.osm.pbf", "car");
    Route up = shortest(graph, "42.536,1.583", "42.5400,1.7197");
    Route down = shortest(graph, "42.5400,1.7197", "42.536,1.583");
    assertThat(up.cost("climb").doubleValue()).isBetween(1100.0, 1180.0);
    assertThat(down.cost("climb").doubleValue()).isLessThan(15);
  }

  /** GDAL reads 5 m and 62 m at these two points. */
  @Test
  void portoAlegreTakesItsHeightsFromAGeoTiff() throws IOException {
    var options =
        ReadOptions.defaults().withElevation(SharedData.path("data/geotiff/porto-alegre.tif"));
    Graph graph =
        GraphFiles.read(options, SharedData.path("data/osm/porto-alegre.osm.pbf")).graph();
    String low = "-30.0220,-51.2160";
    String high = "-30.0285,-51.2090";
    double up = shortest(graph, low, high).cost("climb").doubleValue();
    double down = shortest(graph, high, low).cost("climb").doubleValue();
    assertThat(up - down).isBetween(45.0, 62.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          andorra.osm.pbf       | bike | 42.463,1.491   | 42.543,1.733   | 21700
          monaco.osm.gz         | foot | 43.7276,7.4185 | 43.7490,7.4380 | 2800
          north-bayreuth.osm.gz | car  | 49.98,11.50    | 50.04,11.59    | 9200
          """)
  void aRouteIsSomewhatLongerThanTheCrowFlies(
      String file, String profile, String from, String to, double beeline) throws IOException {
    assertThat(shortest(read(file, profile), from, to).cost("distance").doubleValue())
        .isBetween(beeline, 2 * beeline);
  }
}
