package org.paretopath.bench.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.Router;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.testing.SharedData;

/** Holds the reader's restrictions to the benchmark's own reading of the relations. */
class RestrictionCheckTest {
  private static final int SIDE = 3;

  @Test
  void noRouteInBayreuthMakesAForbiddenTurn() throws IOException {
    Path extract = SharedData.path("data/osm/north-bayreuth.osm.gz");
    Graph restricted = GraphFiles.read(extract).graph();
    Graph free =
        GraphFiles.read(ReadOptions.defaults().withTurnRestrictions(false), extract).graph();
    var check = new RestrictionCheck(OsmMap.read(extract), "car", restricted);
    List<RoadTrip> trips = RoadTrip.random(restricted, 500, 1);

    assertThat(broken(check, free, trips)).isNotEmpty();
    assertThat(broken(check, restricted, trips)).isEmpty();
  }

  private static List<Long> broken(RestrictionCheck check, Graph graph, List<RoadTrip> trips) {
    Router router = Router.of(graph);
    return trips.stream()
        .flatMap(trip -> router.route(trip.from(), trip.to()).routes().stream())
        .flatMap(route -> check.brokenBy(route.edges()).stream())
        .toList();
  }

  /** The extracts have no restriction by way of ways, so random grids stand in. */
  @Test
  void theReaderBansExactlyTheWalksThatBreakARelation(@TempDir Path folder) throws IOException {
    int forbidden = 0;
    for (int seed = 0; seed < 20; seed++) {
      Path file = Files.writeString(folder.resolve("grid.osm"), grid(new Random(seed)));
      Graph graph = GraphFiles.read(ReadOptions.defaults().withProfile("bike"), file).graph();
      var check = new RestrictionCheck(OsmMap.read(file), "bike", graph);
      List<List<Integer>> bans =
          IntStream.range(0, graph.turns().count())
              .mapToObj(rule -> IntStream.of(graph.turns().edges(rule)).boxed().toList())
              .toList();
      for (List<Integer> walk : walks(graph, 4)) {
        boolean isBanned =
            bans.stream().anyMatch(ban -> Collections.indexOfSubList(walk, ban) >= 0);
        List<Long> broken = check.brokenBy(walk.stream().mapToInt(edge -> edge).toArray());
        assertThat(isBanned).as("seed %s, %s", seed, walk).isEqualTo(!broken.isEmpty());
        forbidden += isBanned ? 1 : 0;
      }
    }
    assertThat(forbidden).isGreaterThan(100);
  }

  private static List<List<Integer>> walks(Graph graph, int length) {
    if (length == 1) {
      return IntStream.range(0, graph.edgeCount()).mapToObj(List::of).toList();
    }
    List<List<Integer>> walks = new ArrayList<>();
    for (List<Integer> start : walks(graph, length - 1)) {
      int state = graph.head(start.get(length - 2));
      for (int i = 0; i < graph.outDegree(state); i++) {
        List<Integer> walk = new ArrayList<>(start);
        walk.add(graph.outEdge(state, i));
        walks.add(walk);
      }
    }
    return walks;
  }

  /**
   * A way for each pair of neighbours, some of them one-way, and restrictions along random paths.
   */
  private static String grid(Random random) {
    var xml = new StringBuilder("<osm>");
    for (int node = 0; node < SIDE * SIDE; node++) {
      xml.append(
          "<node id='%s' lat='0.00%s' lon='0.00%s'/>".formatted(node, node / SIDE, node % SIDE));
      for (int other = 0; other < node; other++) {
        if (areNeighbours(node, other)) {
          String oneWay = List.of("no", "no", "no", "yes", "-1").get(random.nextInt(5));
          xml.append(
                  "<way id='%s'><nd ref='%s'/><nd ref='%s'/>"
                      .formatted(way(node, other), node, other))
              .append(
                  "<tag k='highway' v='service'/><tag k='oneway' v='%s'/></way>".formatted(oneWay));
        }
      }
    }
    for (int id = 1; id <= 5; id++) {
      xml.append("<relation id='%s'>".formatted(id));
      List<Integer> path = path(random, 3 + random.nextInt(3));
      List<String> members = new ArrayList<>();
      for (int i = 1; i < path.size(); i++) {
        String role = i == 1 ? "from" : i == path.size() - 1 ? "to" : "via";
        members.add(member("way", way(path.get(i - 1), path.get(i)), role));
      }
      members.add(path.size() == 3 ? member("node", path.get(1), "via") : "");
      Collections.shuffle(members, random);
      members.forEach(xml::append);
      xml.append("<tag k='type' v='restriction'/><tag k='restriction' v='")
          .append(random.nextBoolean() ? "no" : "only")
          .append("_left_turn'/></relation>");
    }
    return xml.append("</osm>").toString();
  }

  private static List<Integer> path(Random random, int length) {
    List<Integer> path = new ArrayList<>();
    while (path.size() < length) {
      int node = random.nextInt(SIDE * SIDE);
      if (path.contains(node)) {
        path.clear();
      } else if (path.isEmpty() || areNeighbours(node, path.get(path.size() - 1))) {
        path.add(node);
      }
    }
    return path;
  }

  private static boolean areNeighbours(int a, int b) {
    return Math.abs(a / SIDE - b / SIDE) + Math.abs(a % SIDE - b % SIDE) == 1;
  }

  private static int way(int a, int b) {
    return 100 * Math.min(a, b) + Math.max(a, b);
  }

  private static String member(String type, int id, String role) {
    return "<member type='%s' ref='%s' role='%s'/>".formatted(type, id, role);
  }
}
