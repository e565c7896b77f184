package org.paretopath.bench.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.paretopath.bench.data.Front;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;

/** The other solvers, and how to read the line that each prints for a query. */
public enum Peer {
  BASELINE("baseline", 2, 4),
  BOBA("BOBA*", 2, 2),
  BOA("C BOA*", 2, 2),
  TMDA3("T-MDA", 3, 3),
  TMDA4("T-MDA", 4, 4),
  NAMOA3("lazy NAMOA*-dr", 3, 3),
  NAMOA4("lazy NAMOA*-dr", 4, 4),
  LTMOA("LTMOA*", 3, 6),
  GRAPHHOPPER("GraphHopper", 0, 0);

  public final String title;
  private final int minObjectives;
  private final int maxObjectives;

  Peer(String title, int minObjectives, int maxObjectives) {
    this.title = title;
    this.minObjectives = minObjectives;
    this.maxObjectives = maxObjectives;
  }

  /** Tells whether this peer finds the set's exact fronts without an index. */
  public boolean competesOn(QuerySet set) {
    return minObjectives <= set.objectives().size() && set.objectives().size() <= maxObjectives;
  }

  public Answer parse(OdPair query, String[] fields, List<String> objectives) {
    // Some rows start with a name of several words.
    int last = fields.length - 1;
    return switch (this) {
      case BASELINE ->
          Answer.complete(
              query,
              Front.parse(fields, 2, objectives),
              Double.parseDouble(fields[4 + objectives.size()]));
      case BOBA -> sizeAndTime(query, fields[9], fields[10], 1000);
      case BOA -> sizeAndTime(query, fields[2], fields[3], 1);
      case TMDA3, TMDA4, NAMOA3, NAMOA4 -> sizeAndTime(query, fields[6], fields[7], 1000);
      case LTMOA -> sizeAndTime(query, fields[last - 1], fields[last], 1000);
      case GRAPHHOPPER -> throw new IllegalStateException(title + " gives no fronts");
    };
  }

  /** Reads the line of WC-A* or WC-EBBA*, which has the best route's two costs. */
  public static Answer parseBest(OdPair query, String[] fields) {
    List<long[]> best = List.of(new long[] {Long.parseLong(fields[9]), Long.parseLong(fields[10])});
    Front front = Front.of(QuerySet.TWO_OBJECTIVES, best);
    return new Answer(
        query, Answer.COMPLETE, front, best, 0, Double.parseDouble(fields[11]) * 1000);
  }

  /** Reads a row of the solution log of LTMOA*: "[apex],[cost],seconds". */
  public static long[] parseLoggedCost(String[] fields, int objectives) {
    return Arrays.stream(fields, objectives, 2 * objectives)
        .mapToLong(field -> Long.parseLong(field.replace("[", "").replace("]", "")))
        .toArray();
  }

  private static Answer sizeAndTime(OdPair query, String size, String time, int millisPerUnit) {
    var front = new Front(Integer.parseInt(size), Map.of());
    return Answer.complete(query, front, Double.parseDouble(time) * millisPerUnit);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
