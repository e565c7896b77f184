package org.paretopath.query;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.paretopath.SearchOptions;
import org.paretopath.formats.ReadOptions;
import org.paretopath.options.Option;
import org.paretopath.options.Quantities;
import org.paretopath.options.Settings;
import org.paretopath.search.Algorithm;

/**
 * What a user asks of a network: a plain value that binds to JSON. Immutable: each {@code with}
 * method returns a changed copy. A {@link Planner} answers it.
 *
 * <pre>{@code
 * Query.between("station", "castle").with(Query.MAX, "time=5min").with(Query.SHORTLIST, 3)
 * }</pre>
 */
public final class Query extends Settings<Query> {
  private static final long serialVersionUID = 1L;

  /** The start. */
  public static final Option<String> FROM =
      Option.single(
          "from",
          "PLACE",
          text -> text,
          "The start: an id, the name of a node, street or place, LAT,LON, or xy:X,Y.");

  /** The goal. */
  public static final Option<String> TO =
      Option.single("to", "PLACE", text -> text, "The goal, likewise.");

  /** The stops, in their order. */
  public static final Option<String> VIA =
      Option.repeated("via", "PLACE", text -> text, "A stop on the way. Repeatable, in order.");

  /** An area as GeoJSON, as WKT or as its corners. The command line reads it from a file. */
  public static final Option<String> AVOID =
      Option.repeated(
          "avoid",
          "FILE",
          text -> text,
          "Close the edges that touch the polygons or lines of a GeoJSON file. Repeatable.");

  /** Where a point joins the graph. */
  public static final Option<String> SNAP =
      Option.choice(
          "snap",
          "TO",
          List.of("road", "junction"),
          "Take a point to the nearest road (the default), or junction.");

  /** How much farther a point may move. */
  public static final Option<Double> SNAP_WITHIN =
      Option.single(
          "snap-within",
          "METRES",
          Quantities::metres,
          "How much farther a point may move if its road is cut off (default: 250) or dropped (50).");

  /** Some of the network's costs, in the order of the result. */
  public static final Option<String> OBJECTIVES = ReadOptions.OBJECTIVES;

  /** One more cost of which a route has its worst edge's. */
  public static final Option<String> WORST = ReadOptions.WORST;

  /** The battery, in place of any that the network was read with. */
  public static final Option<Map.Entry<String, String>> BATTERY = ReadOptions.BATTERY;

  /** What the battery holds at the start. */
  public static final Option<String> CHARGE = ReadOptions.CHARGE;

  /** A budget. */
  public static final Option<Budget> MAX =
      Option.repeated(
          "max",
          "NAME=VALUE",
          Budget::of,
          "A budget on any cost: such as 600, 15min, or +25% above its least. Repeatable.");

  /** The objective in which one least route is wanted. */
  public static final Option<String> MINIMIZE =
      Option.single(
          "minimize",
          "NAME",
          String::strip,
          "One route: the least in this objective within all budgets.");

  /** The allowed error. */
  public static final Option<Double> EPSILON =
      Option.single(
          "epsilon",
          "E",
          Quantities::share,
          "Fewer routes, which cover the front within 1+E, such as 0.01 or 1%.");

  /** The most time for one trip. */
  public static final Option<Duration> TIME_LIMIT =
      Option.single(
          "time-limit",
          "TIME",
          Quantities::duration,
          "Stop a query after this time, such as 10s or 1m30s.");

  /** The most memory for one trip. */
  public static final Option<Long> MEMORY_LIMIT =
      Option.single(
          "memory-limit",
          "SIZE",
          Quantities::bytes,
          "Stop a query at this much memory, such as 2g.");

  /** The most threads for one trip. */
  public static final Option<Integer> THREADS =
      Option.single(
          "threads",
          "N",
          Quantities::count,
          "Threads within one query. Default: the cores, shared between jobs.");

  /** Whether routes list their states and edges. */
  public static final Option<Boolean> PATHS = Option.negatedFlag("paths", "Give costs only.");

  /** How many routes to keep, by their costs. */
  public static final Option<Integer> PICK =
      Option.single("pick", "K", Quantities::count, "Keep the K routes that differ most in cost.");

  /** How many routes to keep, by their roads. */
  public static final Option<Integer> SHORTLIST =
      Option.single(
          "shortlist",
          "K",
          Quantities::count,
          "Keep at most K good routes that differ on the map, each with a title.");

  /** Whether routes of equal cost are all listed. */
  public static final Option<Boolean> ALL_PATHS =
      Option.flag("all-paths", "List every optimal simple path, also those of equal cost.");

  /** The solver. */
  public static final Option<String> ALGORITHM =
      Option.choice(
          "algorithm",
          "NAME",
          Stream.concat(Stream.of("auto"), Arrays.stream(Algorithm.values()).map(Algorithm::label))
              .toList(),
          "auto (the tuned engine), or the paper's mos, moa, namoa, namoa-dr, boa, ltmoa or shared. Default: auto, or mos with one of the next options.");

  /** The paper's ordering of nodes. */
  public static final Option<String> ORDER =
      Option.single("order", "ORDER", String::strip, PaperSearch.ORDERS + " Default: lex.");

  /** The paper's rule for ties. */
  public static final Option<String> TIE_BREAK =
      Option.choice(
          "tie-break",
          "RULE",
          List.of("h-asc", "h-desc"),
          "h-asc (the default) or h-desc: by the sum of h, where f is equal.");

  /** The paper's heuristic. */
  public static final Option<String> HEURISTIC =
      Option.choice("heuristic", "NAME", List.of("point", "zero"), "point (the default) or zero.");

  private static final List<Option<?>> ALL =
      List.of(
          FROM,
          TO,
          VIA,
          AVOID,
          SNAP,
          SNAP_WITHIN,
          OBJECTIVES,
          WORST,
          BATTERY,
          CHARGE,
          MAX,
          MINIMIZE,
          EPSILON,
          TIME_LIMIT,
          MEMORY_LIMIT,
          THREADS,
          PATHS,
          PICK,
          SHORTLIST,
          ALL_PATHS,
          ALGORITHM,
          ORDER,
          TIE_BREAK,
          HEURISTIC);

  private Query(Map<String, List<String>> texts) {
    super(texts);
  }

  /** Returns the query for whole fronts with their paths, which has no ends yet. */
  public static Query defaults() {
    return new Query(Map.of());
  }

  /** Returns that query between two places. */
  public static Query between(String from, String to) {
    return defaults().with(FROM, from).with(TO, to);
  }

  @Override
  public List<Option<?>> options() {
    return ALL;
  }

  @Override
  protected Query of(Map<String, List<String>> values) {
    var query = new Query(values);
    // Objectives mean what they mean to a reader, which refuses one that is named twice.
    ReadOptions.defaults().withAll(OBJECTIVES, query.texts(OBJECTIVES));
    boolean namesTuned = query.get(ALGORITHM).equals(Optional.of("auto"));
    List<String> forTuned =
        Stream.of(VIA, AVOID, SNAP)
            .filter(
                option -> query.has(option) && !(option.equals(SNAP) && query.snapsToJunctions()))
            .map(option -> option.equals(SNAP) ? "--snap road" : option.toString())
            .toList();
    refuseIf(
        query.has(PICK) && query.has(SHORTLIST),
        "--pick and --shortlist are two ways to choose routes; give one");
    refuseIf(
        namesTuned && query.setsPaperKnob(),
        "--algorithm auto chooses its own order, tie-break and heuristic; use --algorithm mos");
    refuseIf(
        query.is(ALL_PATHS)
            && (query.get(EPSILON).orElse(0.0) > 0 || query.has(PICK) || query.has(SHORTLIST)),
        "--all-paths lists all routes; --epsilon, --pick and --shortlist leave some out");
    refuseIf(
        query.is(ALL_PATHS) && query.has(MINIMIZE),
        "--all-paths lists all routes, and --minimize asks for one");
    refuseIf(
        query.usesPaper() && !forTuned.isEmpty(),
        query.paperOptions() + " cannot take " + String.join(" or ", forTuned));
    refuseIf(
        query.texts(VIA).size() > SearchOptions.MAX_STOPS,
        "--via: a trip has at most " + SearchOptions.MAX_STOPS + " stops");
    return query;
  }

  private static void refuseIf(boolean contradicts, String message) {
    if (contradicts) {
      throw new IllegalArgumentException(message);
    }
  }

  /**
   * Returns this query with a budget on each of these costs that limits nothing, so that a trip can
   * set its own.
   */
  public Query expecting(Collection<String> budgeted) {
    Query query = this;
    for (String cost : budgeted) {
      query = query.with(MAX, cost + "=inf");
    }
    return query;
  }

  private boolean setsPaperKnob() {
    return has(ORDER) || has(TIE_BREAK) || has(HEURISTIC);
  }

  /** Whether it needs the paper's framework rather than the tuned engine. */
  boolean usesPaper() {
    return !get(ALGORITHM).orElse("auto").equals("auto") || setsPaperKnob() || is(ALL_PATHS);
  }

  /** Returns what a message calls the options that need the paper's framework. */
  String paperOptions() {
    return is(ALL_PATHS)
        ? "--all-paths"
        : "the paper's algorithms (--algorithm, --order and the like)";
  }

  boolean snapsToJunctions() {
    return get(SNAP).map("junction"::equals).orElse(usesPaper());
  }
}
