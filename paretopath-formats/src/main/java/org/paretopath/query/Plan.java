package org.paretopath.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.AllPaths;
import org.paretopath.PaperRouter;
import org.paretopath.Result;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.Solver;
import org.paretopath.Status;
import org.paretopath.Waypoint;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.geo.Areas;
import org.paretopath.formats.geo.Itinerary;
import org.paretopath.formats.geo.Pin;
import org.paretopath.formats.geo.Place;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.network.costs.Accruals;
import org.paretopath.options.Option;

/**
 * A query that has been checked against its network, and is ready for any number of trips. Safe to
 * share between threads.
 */
public final class Plan {
  private final Planner planner;
  private final Query query;
  private final CostSelection costs;
  private final Graph graph;
  private final Supplier<Solver> solver;
  private final Snapper snapper;
  private final List<Pin> stops;
  private final SearchOptions options;
  private final List<String> warnings;

  Plan(
      Planner planner,
      Query query,
      CostSelection costs,
      Graph graph,
      SearchOptions base,
      Supplier<Solver> solver) {
    this.planner = planner;
    this.query = query;
    this.costs = costs;
    this.solver = solver;
    this.graph = graph;
    SearchOptions asked = searchOptions(base);
    List<String> remarks = new ArrayList<>(costs.remarks(planner, query, graph));
    Snapper plain = planner.snapper(query);
    if (query.has(Query.AVOID)) {
      List<Areas> areas =
          query.all(Query.AVOID).stream()
              .map(text -> Query.AVOID.blaming(() -> areas(text)))
              .toList();
      var closed = new BitSet();
      base.closedEdges()
          .ifPresent(own -> IntStream.range(0, graph.edgeCount()).filter(own).forEach(closed::set));
      for (Areas area : areas) {
        BitSet touched = Query.AVOID.blaming(() -> planner.snapper(query).touchedEdges(area));
        closed.or(touched);
        if (touched.isEmpty()) {
          remarks.add(
              "an area of --avoid closes no edge; a point in GeoJSON is [longitude, latitude]");
        }
      }
      if (!closed.isEmpty() && planner.loaded().index().isPresent() && graph.isSummed()) {
        remarks.add(
            "an index cannot serve --avoid, so the graph inside it is searched, which is slower");
      }
      asked = closed.isEmpty() ? asked : asked.withClosedEdges(closed::get);
      plain = plain.avoiding(Areas.union(areas));
    }
    snapper = plain;
    options = asked;
    warnings = List.copyOf(remarks);
    stops =
        query.all(Query.VIA).stream()
            .map(text -> Query.VIA.blaming(() -> planner.pin(text, snapper)))
            .toList();
  }

  private Plan(Plan other, SearchOptions options) {
    planner = other.planner;
    query = other.query;
    costs = other.costs;
    graph = other.graph;
    solver = other.solver;
    snapper = other.snapper;
    stops = other.stops;
    warnings = other.warnings;
    this.options = options;
  }

  private SearchOptions searchOptions(SearchOptions base) {
    SearchOptions asked =
        base.withPaths((base.paths() && query.is(Query.PATHS)) || query.has(Query.SHORTLIST))
            .withEpsilon(query.get(Query.EPSILON).orElse(base.epsilon()))
            .withThreads(query.get(Query.THREADS).orElse(base.threads()));
    asked =
        query
            .get(Query.TIME_LIMIT)
            .filter(time -> time.compareTo(base.timeLimit().orElse(time)) <= 0)
            .map(asked::withTimeLimit)
            .orElse(asked);
    asked =
        query
            .get(Query.MEMORY_LIMIT)
            .filter(bytes -> bytes <= base.memoryLimit().orElse(bytes))
            .map(asked::withMemoryLimit)
            .orElse(asked);
    asked =
        query
            .get(Query.MINIMIZE)
            .or(base::minimized)
            .map(
                name ->
                    CostSelection.among(
                        name,
                        costs.objectives(),
                        "cannot minimize '%s', which is not among the objectives in use: %s"))
            .map(asked::withMinimize)
            .orElse(asked);
    Stream.concat(base.budgets().keySet().stream(), base.relativeBudgets().keySet().stream())
        .forEach(graph::objectiveIndex);
    base.stops().stream()
        .filter(stop -> stop.points().isEmpty())
        .forEach(stop -> graph.state(stop.label()));
    for (String resource : costs.resources()) {
      asked = asked.withResource(resource);
    }
    for (Budget budget : query.all(Query.MAX)) {
      SearchOptions before = asked;
      asked = Query.MAX.blaming(() -> budget.addTo(before, graph));
    }
    return Budget.checked(asked, graph);
  }

  /** Corners are LAT,LON,LAT,LON,…, or X,Y,X,Y,… on a planar graph. */
  private Areas areas(String text) {
    if (!text.strip().matches("(?s)[-+.\\d].*")) {
      return Areas.parse(text);
    }
    double[] given;
    try {
      given = Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "an area's corners are numbers with commas between them", e);
    }
    if (given.length < 6 || given.length % 2 != 0) {
      throw new IllegalArgumentException("an area has three corners or more, each of two numbers");
    }
    int swap = graph.geometry().filter(Geometry::isGeographic).isPresent() ? 1 : 0;
    return Areas.ofRings(
        List.of(IntStream.range(0, given.length).mapToDouble(i -> given[i ^ swap]).toArray()));
  }

  /** Returns the query. */
  public Query query() {
    return query;
  }

  /** Returns the graph with the objectives alone. */
  public Graph graph() {
    return graph.select(costs.objectives());
  }

  /** Returns the graph with the objectives and then the resources. */
  public Graph searched() {
    return graph;
  }

  /** Returns the costs that only budgets or a battery limit. */
  public List<Objective> resources() {
    return graph.select(costs.resources()).objectives();
  }

  /** Returns what the user should hear about the query. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the edges that routes use, or else all, with the objectives and the resources. */
  public EdgeLayer layer(@Nullable Usage usage) {
    return new EdgeLayer(graph, planner.ownIds(), usage);
  }

  /** Builds now what the first search would. */
  public void prepare() {
    solver.get().graph();
  }

  /** Returns this plan with one trip's own budgets, each as NAME=VALUE. */
  public Plan within(List<String> budgets) {
    SearchOptions limited = options;
    for (String budget : budgets) {
      try {
        limited = Budget.of(budget).addTo(limited, graph);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "max_" + budget.substring(0, budget.lastIndexOf('=')) + ": " + e.getMessage(), e);
      }
    }
    return budgets.isEmpty() ? this : new Plan(this, Budget.checked(limited, graph));
  }

  /** Looks up a place. If there is none, the end has the reason, after {@code source}. */
  public End end(String text, String source) {
    return end(text, null, source);
  }

  private End end(String text, @Nullable String label, String source) {
    String shown = label == null && planner.isName(text) ? text.strip() : label;
    try {
      return new End(text, shown, planner.pin(text, snapper), "");
    } catch (IllegalArgumentException e) {
      return new End(text, shown, null, source + e.getMessage());
    }
  }

  /** Looks up the places of a row in a list of sources or targets. */
  public List<End> ends(QueryRow row) {
    String label = row.labels().get(QueryRow.LABEL);
    return row.places().stream()
        .map(
            text ->
                row.error()
                    .map(reason -> new End(text, label, null, reason))
                    .orElseGet(() -> end(text, label, row.source())))
        .toList();
  }

  /** Looks up {@link Query#FROM} or {@link Query#TO}, or throws with a message for the user. */
  public End end(Option<String> which) {
    End end =
        end(
            query
                .get(which)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            which
                                + " is missing: give a state's id or LAT,LON"
                                + planner.sampleIds())),
            which + ": ");
    if (end.pin == null) {
      throw new IllegalArgumentException(end.problem);
    }
    return end;
  }

  /** Answers the trip between the query's own ends. */
  public Answer answer() {
    return answer(end(Query.FROM), end(Query.TO), Map.of());
  }

  /**
   * Returns the start, the stops and the goal of a trip without searching it, or throws with a
   * message for the user.
   */
  public List<Place> places(End from, End to) {
    Itinerary trip = itinerary(from, to);
    trip.obstacle()
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(reason);
            });
    return trip.places();
  }

  Itinerary itinerary(End from, End to) {
    return new Itinerary(
        snapper,
        Stream.of(List.of(from.pin()), stops, List.of(to.pin())).flatMap(List::stream).toList());
  }

  /** Answers a row of a query file. */
  public Outcome answer(QueryRow row) {
    if (row.error().isPresent()) {
      return new Outcome.Refusal("", "", row.labels(), row.error().get());
    }
    End from = end(row.from(), row.source());
    End to = end(row.to(), row.source());
    Plan limited;
    try {
      limited = within(row.budgets());
    } catch (IllegalArgumentException e) {
      return new Outcome.Refusal(
          from.text, to.text, End.labels(from, to, row.labels()), row.source() + e.getMessage());
    }
    return from.pin == null || to.pin == null
        ? refusal(from, to, row.labels())
        : limited.answer(from, to, row.labels());
  }

  static Outcome refusal(End from, End to, Map<String, String> labels) {
    return new Outcome.Refusal(
        from.text,
        to.text,
        End.labels(from, to, labels),
        from.pin == null ? from.problem : to.problem);
  }

  /** Answers a trip between two ends that were found, and gives it these labels. */
  public Answer answer(End from, End to, Map<String, String> labels) {
    Itinerary trip = itinerary(from, to);
    Map<String, String> named = End.labels(from, to, labels);
    // Most trips have a route where they are put, so finding what is cut off can wait for one that
    // has none.
    if (!snapper.knowsWhatIsCutOff()) {
      Answer direct = answer(trip, trip.nearest(), named, places -> Optional.empty());
      if (!direct.found().routes().isEmpty() || trip.places().equals(trip.nearest())) {
        return direct;
      }
    }
    return answer(trip, trip.places(), named, places -> Optional.empty());
  }

  /** {@code known} has the result between some places, if they have been searched already. */
  Answer answer(
      End from, End to, Map<String, String> labels, Function<List<Place>, Optional<Result>> known) {
    Itinerary trip = itinerary(from, to);
    return answer(trip, trip.places(), End.labels(from, to, labels), known);
  }

  private Answer answer(
      Itinerary trip,
      List<Place> places,
      Map<String, String> labels,
      Function<List<Place>, Optional<Result>> known) {
    Waypoint start = places.get(0).waypoint();
    Waypoint goal = places.get(places.size() - 1).waypoint();
    SearchOptions stopping = stopping(places.subList(1, places.size() - 1));
    Optional<String> obstacle = trip.obstacle();
    AllPaths listing =
        obstacle.isEmpty() && query.is(Query.ALL_PATHS)
            ? ((PaperRouter) solver.get()).allPaths(start.label(), goal.label(), stopping)
            : null;
    Result found =
        obstacle.isPresent()
            ? Result.unreachable(graph, start.label(), goal.label(), stopping)
            : listing != null
                ? listing.front()
                : known.apply(places).orElseGet(() -> solver.get().route(start, goal, stopping));
    String message =
        found.status() == Status.UNREACHABLE ? obstacle.orElseGet(trip::whyUnreachable) : "";
    return answer(found, listing, places, labels, message);
  }

  Answer answer(
      Result found,
      @Nullable AllPaths listing,
      List<Place> places,
      Map<String, String> labels,
      String message) {
    boolean limited = !options.budgets().isEmpty() || !options.relativeBudgets().isEmpty();
    String cause =
        found.status() != Status.INFEASIBLE || Accruals.battery(graph).isEmpty()
            ? message
            : "the battery runs out on every route" + (limited ? " within the budgets" : "");
    return new Answer(
        found, listing, query, options.minimized().orElse(null), places, labels, cause);
  }

  /** Returns the options for a trip whose stops lie at these places. */
  SearchOptions stopping(List<Place> at) {
    return at.isEmpty() ? options : options.withStops(at.stream().map(Place::waypoint).toList());
  }

  /**
   * Answers each source with its front to any of the targets, as {@link #matrix} answers pairs.
   * {@link Answer#target} tells where a route ends.
   *
   * @throws IllegalArgumentException if a target was not found, since no front would then be whole
   */
  public void nearest(List<End> sources, List<End> targets, Consumer<Outcome> outcomes) {
    openEnded("--nearest").nearest(sources, targets, outcomes);
  }

  /** Answers the trip from a source to each state that it reaches within the budgets, likewise. */
  public void reach(End source, Consumer<Outcome> outcomes) {
    openEnded("a matrix without --targets").reach(source, outcomes);
  }

  private OpenTrips openEnded(String what) {
    if (solver.get() instanceof Router router) {
      return new OpenTrips(this, router, stops);
    }
    throw new IllegalArgumentException(query.paperOptions() + " cannot take " + what);
  }

  /**
   * Answers every pair, source by source, on the caller's thread. The tuned engine shares work
   * between them. It ends with the first pair that is cancelled.
   */
  public void matrix(List<End> sources, List<End> targets, Consumer<Outcome> outcomes) {
    new PairTrips(this, sources, targets, outcomes)
        .answer(stops.isEmpty() && solver.get() instanceof Router router ? router : null, options);
  }

  /** Leaves the router's stream, which would otherwise report every remaining pair. */
  static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
