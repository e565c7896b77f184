package org.paretopath.internal.trip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.paretopath.Status;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.Engine;
import org.paretopath.internal.engine.dominance.Coverage;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.NetworkBuilder;
import org.paretopath.testing.RandomGraphs;

/** A trip with stops under time limits, on a clock that counts how often it is read. */
class TripLimitTest {
  private static final long TICK = 1000;

  @Test
  void everyLimitGivesAProvenBoundThatShrinksToTheWholeFront() {
    Graph graph = RandomGraphs.grid(new Random(3), 9, 3, 1, 99);
    var tuning = new Tuning(4, 4096, 2048, 1, 32, 24, 256);
    var legs =
        new LegSearch(
            graph, new Engine(graph, NetworkBuilder.thorough(graph), tuning), edge -> false);
    List<Position> trip = Stream.of(0, 80, 8, 72).map(Position::at).toList();
    long[] any = {Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE};
    var request = new Request(Criteria.front(any), 0, Long.MAX_VALUE, 1, false);
    List<long[]> front = costs(TripSearch.run(legs, trip, request, Deadline.unlimited()));

    List<Double> bounds = new ArrayList<>();
    Walks found;
    long limit = 8 * TICK;
    do {
      limit += limit / 2;
      var clock = new AtomicLong();
      found =
          TripSearch.run(
              legs, trip, request, new Deadline(() -> clock.addAndGet(TICK), limit, () -> false));
      assertThat(Coverage.gap(costs(found), front)).isLessThanOrEqualTo(found.epsilon());
      bounds.add(found.epsilon());
    } while (found.status() == Status.TIME_LIMIT);

    assertThat(costs(found)).containsExactlyElementsOf(front);
    assertThat(bounds).anyMatch(bound -> bound > 0 && bound < 0.1);
  }

  private static List<long[]> costs(Walks walks) {
    return walks.routes().stream().map(walk -> walk.cost).toList();
  }
}
