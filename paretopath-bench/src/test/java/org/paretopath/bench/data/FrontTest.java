package org.paretopath.bench.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FrontTest {
  private static final List<long[]> COSTS = List.of(new long[] {10, 40}, new long[] {20, 20});
  private static final Front FRONT = Front.of(QuerySet.TWO_OBJECTIVES, COSTS);

  @Test
  void agreesOnlyWithTheSameSizeAndSums() {
    assertThat(FRONT.agreesWith(new Front(2, Map.of("time", 60L, "distance", 30L)))).isTrue();
    assertThat(FRONT.agreesWith(new Front(2, Map.of("time", 61L, "distance", 30L)))).isFalse();
    assertThat(FRONT.agreesWith(new Front(3, FRONT.sums()))).isFalse();
  }

  @Test
  void aBareCountIsComparedBySize() {
    assertThat(new Front(2, Map.of()).agreesWith(FRONT)).isTrue();
    assertThat(new Front(3, Map.of()).agreesWith(FRONT)).isFalse();
  }

  @Test
  void filteringDropsRepeatsAndRoutesThatLoseATie() {
    List<long[]> printed = List.of(new long[] {10, 41}, COSTS.get(1), COSTS.get(0), COSTS.get(1));
    assertThat(Dominance.undominated(printed)).containsExactlyElementsOf(COSTS);
  }

  @Test
  void epsilonIsTheWorstGapToTheNearestRoute() {
    assertThat(Dominance.epsilon(COSTS, COSTS)).isZero();
    assertThat(Dominance.epsilon(List.of(new long[] {15, 25}), COSTS)).isEqualTo(0.5);
    assertThat(Dominance.epsilon(List.of(), COSTS)).isInfinite();
    assertThat(Dominance.epsilon(COSTS, List.of(new long[] {0, 50}))).isInfinite();
  }

  @Test
  void knownFrontsDoNotHoldForOtherObjectives() {
    var query = new OdPair(1, 3);
    Front front = Front.parse("1 3 2 30 60 5".split(" "), 2, QuerySet.THREE_OBJECTIVES);
    var input = new Input(EdgeListTest.RING, List.of());
    var set =
        new QuerySet(
            "three", input, QuerySet.THREE_OBJECTIVES, List.of(query), Map.of(query, front));

    assertThat(front).isEqualTo(new Front(2, Map.of("distance", 30L, "time", 60L, "hops", 5L)));

    assertThat(set.withObjectives(QuerySet.FOUR_OBJECTIVES).expected()).isEmpty();
  }
}
