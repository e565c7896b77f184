package org.paretopath.formats.internal.queries;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.QueryRow;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.PointColumns;
import org.paretopath.network.text.Spelling;

/**
 * What the columns of a table of queries, sources or targets hold, going by their names.
 *
 * @param places the start and the goal, or the one place of a list
 * @param labels the column of each of {@link QueryRow}'s labels that the table has
 * @param budgets the column {@code max_NAME} of each NAME
 * @param weight the column of that name, or -1
 */
public record QueryColumns(
    List<PlaceColumns> places,
    Map<String, Integer> labels,
    Map<String, Integer> budgets,
    int weight)
    implements Serializable {
  private static final Pattern OF_STATES =
      Pattern.compile(".*(node|vertex|state|junction|osm).*|(?!.*(id|name|label|no|nr)$).*");
  private static final String[] STATE_NAMES =
      ("nodeid node state stateid vertex osmid source sources target targets origin origins"
              + " destination destinations from to start goal sourceid targetid id ids nodes name")
          .split(" ");
  private static final String[] LABEL_NAMES =
      "label id tripid queryid odid pairid trip query name fid geoid objectid uuid code ref"
          .split(" ");
  private static final Pattern ID_WORD =
      Pattern.compile("(?i:(^|[^a-z])id($|[^a-z]))|\\p{Ll}I[Dd]$");
  private static final Pattern NAMING_SUFFIX = Pattern.compile("(label|name|id)$");
  private static final Pattern BUDGET = Pattern.compile("(?i)max[_ ](.+)");

  /** Returns the columns of a table of queries. It has no places if the names tell none. */
  public static QueryColumns ofPairs(List<String> header) {
    List<String> names = withoutAmounts(header);
    List<PointColumns> points = PointColumns.ofEnds(names);
    ColumnNames.Ends ends = ColumnNames.ends(names);
    if (points.isEmpty()) {
      return ends == null
          ? withPlaces(List.of(), header, Map.of())
          : ofPairs(header, ends.tail(), ends.head());
    }
    points.forEach(point -> take(names, point.x(), point.y()));
    int[] ids = ends == null ? new int[] {-1, -1} : new int[] {ends.tail(), ends.head()};
    take(names, ids);
    ColumnNames.Ends own = namedEnds(names);
    return withPlaces(
        List.of(
            PlaceColumns.ofPoint(points.get(0), ofStates(header, ids[0])),
            PlaceColumns.ofPoint(points.get(1), ofStates(header, ids[1]))),
        header,
        pairLabels(names, own == null ? ends : own));
  }

  /** Returns the columns of a table whose starts and goals are known to be in these two. */
  public static QueryColumns ofPairs(List<String> header, int from, int to) {
    List<String> names = withoutAmounts(header);
    take(names, from, to);
    return withPlaces(
        List.of(PlaceColumns.ofId(from), PlaceColumns.ofId(to)),
        header,
        pairLabels(names, namedEnds(names)));
  }

  /** Returns the columns of a list of sources or targets, likewise. */
  public static QueryColumns ofList(List<String> header) {
    List<String> names = withoutAmounts(header);
    List<PointColumns> points = PointColumns.in(names);
    int id = ColumnNames.find(names, STATE_NAMES);
    if (points.isEmpty()) {
      take(names, id);
      return withPlaces(
          id < 0 ? List.of() : List.of(PlaceColumns.ofId(id)), header, label(ownLabel(names)));
    }

    int state = ofStates(header, id);
    points.forEach(point -> take(names, point.x(), point.y()));
    int label =
        IntStream.of(ownLabel(names), id, names.get(0).isEmpty() ? -1 : 0)
            .filter(column -> column >= 0)
            .findFirst()
            .orElse(-1);
    return withPlaces(List.of(PlaceColumns.ofPoint(points.get(0), state)), header, label(label));
  }

  /** Beside coordinates, an "id" or a "from_id" is the point's own, and never a state's. */
  private static int ofStates(List<String> header, int column) {
    return column >= 0 && OF_STATES.matcher(ColumnNames.normalized(header.get(column))).matches()
        ? column
        : -1;
  }

  /**
   * Returns the budgets' columns by the names of the costs that they limit, or throws if one names
   * none.
   */
  public Map<String, Integer> budgetsAmong(List<String> costs) {
    Map<String, Integer> known = new LinkedHashMap<>();
    budgets.forEach(
        (name, column) -> {
          String cost = Spelling.among(costs, name);
          if (cost == null) {
            throw new IllegalArgumentException(
                "the column max_%s names none of the costs, which are %s; rename it"
                    .formatted(name, String.join(", ", costs)));
          }
          known.put(cost, column);
        });
    return known;
  }

  private static QueryColumns withPlaces(
      List<PlaceColumns> places, List<String> header, Map<String, Integer> labels) {
    Map<String, Integer> budgets = new LinkedHashMap<>();
    for (int column = 0; column < header.size(); column++) {
      Matcher budget = BUDGET.matcher(header.get(column));
      if (budget.matches()) {
        budgets.put(budget.group(1).strip(), column);
      }
    }
    Map<String, Integer> all = new LinkedHashMap<>(labels);
    // A data frame's index comes first, and has no name or the one that pandas makes up.
    if (!header.isEmpty()
        && header.get(0).matches("|Unnamed: 0")
        && places.stream().noneMatch(place -> place.all().contains(0))) {
      all.putIfAbsent(QueryRow.LABEL, 0);
    }
    return new QueryColumns(places, all, budgets, ColumnNames.find(header, "weight"));
  }

  private static Map<String, Integer> pairLabels(
      List<String> names, ColumnNames.@Nullable Ends ends) {
    if (ends == null) {
      return label(ownLabel(names));
    }
    take(names, ends.tail(), ends.head());
    Map<String, Integer> labels = label(ownLabel(names));
    labels.put(QueryRow.FROM_LABEL, ends.tail());
    labels.put(QueryRow.TO_LABEL, ends.head());
    return labels;
  }

  private static Map<String, Integer> label(int column) {
    return new LinkedHashMap<>(column < 0 ? Map.of() : Map.of(QueryRow.LABEL, column));
  }

  /** Finds such as "from_name" and "to_name". */
  private static ColumnNames.@Nullable Ends namedEnds(List<String> names) {
    List<String> stems = new ArrayList<>();
    for (String name : names) {
      Matcher suffix = NAMING_SUFFIX.matcher(ColumnNames.normalized(name));
      stems.add(suffix.find() ? suffix.replaceFirst("") : "");
    }
    // Pairs as short as "o" and "d" count only in the first two places.
    List<String> named = stems.stream().filter(stem -> !stem.isEmpty()).toList();
    for (int first = 0; first < named.size(); first++) {
      List<String> rest = named.subList(first, named.size());
      ColumnNames.Ends ends = ColumnNames.ends(rest);
      if (ends != null) {
        return new ColumnNames.Ends(
            stems.indexOf(rest.get(ends.tail())), stems.indexOf(rest.get(ends.head())));
      }
    }
    return null;
  }

  private static int ownLabel(List<String> names) {
    int usual = ColumnNames.find(names, LABEL_NAMES);
    return usual >= 0
        ? usual
        : IntStream.range(0, names.size())
            .filter(i -> ID_WORD.matcher(names.get(i)).find())
            .findFirst()
            .orElse(-1);
  }

  private static List<String> withoutAmounts(List<String> header) {
    List<String> names = new ArrayList<>(header);
    names.replaceAll(
        name -> BUDGET.matcher(name).matches() || name.equalsIgnoreCase("weight") ? "" : name);
    return names;
  }

  /** Blanks the names of columns that have a role, so that they get no second one. */
  private static void take(List<String> names, int... columns) {
    Arrays.stream(columns).filter(column -> column >= 0).forEach(column -> names.set(column, ""));
  }
}
