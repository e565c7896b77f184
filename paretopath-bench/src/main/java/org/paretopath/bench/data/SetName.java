package org.paretopath.bench.data;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The query sets. */
public enum SetName {
  TWO(2),
  THREE(3),
  FOUR(4),
  PUBLISHED(2),
  HARD(3),
  GRID_2(2),
  OPPOSED_2(2),
  ROADMAP_2(2),
  GRID_3(3),
  ROADMAP_3(3),
  GRID_4(4),
  GRID_6(6),
  NETMAKER_3(3),
  NETMAKER_4(4),
  COUNTRY_3(2),
  COUNTRY_5(2),
  COUNTRY_10(2);

  private final int objectives;

  SetName(int objectives) {
    this.objectives = objectives;
  }

  /** Returns the objectives of a synthetic graph: {@code c1}, {@code c2} and so on. */
  public static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(k -> "c" + k).toList();
  }

  public List<String> objectives() {
    return switch (this) {
      case TWO, PUBLISHED, COUNTRY_3, COUNTRY_5, COUNTRY_10 -> QuerySet.TWO_OBJECTIVES;
      case THREE, HARD -> QuerySet.THREE_OBJECTIVES;
      case FOUR -> QuerySet.FOUR_OBJECTIVES;
      default -> numbered(objectives);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
