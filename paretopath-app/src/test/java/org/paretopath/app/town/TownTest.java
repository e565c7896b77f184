package org.paretopath.app.town;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paretopath.Route;
import org.paretopath.Router;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

class TownTest {
  private final Graph town = Town.graph();

  @Test
  void eachObjectiveHasItsOwnBestRoute() {
    List<Route> front = Router.of(town).route(Town.START, Town.GOAL).routes();
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(k -> Collections.min(front, Comparator.comparing(r -> r.cost(k)))))
        .doesNotHaveDuplicates();
  }

  @Test
  void distancesAgreeWithTheCoordinates() {
    Geometry map = town.geometry().orElseThrow();
    for (int edge = 0; edge < town.edgeCount(); edge++) {
      int tail = town.tail(edge);
      int head = town.head(edge);
      double straight = Earth.metres(map.y(tail), map.x(tail), map.y(head), map.x(head));
      assertThat(town.cost(edge, 0).doubleValue()).isBetween(straight - 1, straight * 1.1 + 1);
    }
  }
}
