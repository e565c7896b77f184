package org.paretopath.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretopath.Index;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.Solver;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.geo.Gazetteer;
import org.paretopath.formats.geo.Pin;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.graph.Graph;
import org.paretopath.graph.UnknownStateException;
import org.paretopath.network.costs.Accruals;
import org.paretopath.network.text.Spelling;
import org.paretopath.search.Ordering;

/**
 * Answers queries on one network. It keeps the routers and the indexes of places that they need, so
 * make one and share it between threads.
 *
 * <pre>{@code
 * Planner planner = Planner.of(GraphFiles.read(Path.of("city.osm.pbf")));
 * Answer answer = planner.answer(Query.between("49.40,8.67", "49.41,8.71"));
 * }</pre>
 */
public final class Planner {
  private static final int SAMPLE_IDS = 3;

  /** Reads one network, as often as it is asked. */
  @FunctionalInterface
  public interface Source {
    /** Reads it with these options. */
    LoadedGraph read(ReadOptions options) throws IOException;
  }

  private final String name;
  private final LoadedGraph loaded;
  private final List<String> objectives;
  private final Source source;
  private final ReadOptions options;
  private final PlaceResolver places;
  private final Routers routers = new Routers(this::router);

  /** Whether the network was read for a query that has its own ends. */
  private boolean oneTrip;

  private Planner(
      String name,
      LoadedGraph loaded,
      List<String> objectives,
      Source source,
      ReadOptions options) {
    this.name = name;
    this.loaded = loaded;
    this.objectives = objectives;
    this.source = source;
    this.options = options;
    places = new PlaceResolver(loaded.graph(), this::withMapNames);
  }

  /** Returns a planner for a graph that has all the costs which its queries name. */
  public static Planner of(LoadedGraph loaded) {
    return of("the graph", loaded);
  }

  /** Returns one for a graph in memory. */
  public static Planner of(Graph graph) {
    return of(LoadedGraph.of(graph));
  }

  /** Returns one for an index in memory. */
  public static Planner of(Index index) {
    return of(LoadedGraph.of(index));
  }

  /** Returns one whose messages call the graph by a name. */
  public static Planner of(String name, LoadedGraph loaded) {
    return new Planner(
        name, loaded, loaded.graph().objectiveNames(), any -> loaded, ReadOptions.defaults());
  }

  /**
   * Reads a network with the costs and the names that a query needs. {@code name} lists its files.
   */
  public static Planner read(String name, Source source, ReadOptions options, Query query)
      throws IOException {
    List<String> named =
        query.has(Query.OBJECTIVES)
            ? query.all(Query.OBJECTIVES)
            : options.all(ReadOptions.OBJECTIVES);
    List<String> wanted = new ArrayList<>(named);
    for (Budget budget : named.isEmpty() ? List.<Budget>of() : query.all(Query.MAX)) {
      if (Spelling.among(wanted, budget.name()) == null) {
        wanted.add(budget.name());
      }
    }
    // An extract's names are kept only on request, and a second reading would double the wait.
    boolean needsNames =
        name.matches("(?i).*\\.(pbf|osm(\\.\\w+)?)")
            && Stream.of(Query.FROM, Query.TO, Query.VIA)
                .flatMap(end -> query.all(end).stream())
                .anyMatch(PlaceResolver::looksLikeName);
    ReadOptions full = (needsNames ? options.withDetails(true) : options).withObjectives(wanted);
    full =
        query.get(Query.BATTERY).map(Map.Entry::getKey).map(full::withNegativeAllowed).orElse(full);
    for (String worst : query.all(Query.WORST)) {
      full = full.with(ReadOptions.WORST, worst);
    }
    LoadedGraph loaded = source.read(full);
    List<String> read = loaded.graph().objectiveNames();
    Planner planner =
        new Planner(
                name, loaded, named.isEmpty() ? read : read.subList(0, named.size()), source, full)
            .covering(query);
    planner.oneTrip = query.has(Query.FROM);
    return planner;
  }

  /**
   * Returns a planner that has each cost that a query limits. One that lacks some reads its network
   * again.
   */
  public Planner covering(Query query) throws IOException {
    ReadOptions wider = options.withObjectives(costs(query));
    return covers(query) ? this : new Planner(name, source.read(wider), objectives, source, wider);
  }

  /** Returns whether it has each cost that a query names. */
  public boolean covers(Query query) {
    return graph().objectiveNames().containsAll(costs(query));
  }

  private List<String> costs(Query query) {
    return CostSelection.of(
            query, objectives, Accruals.battery(graph()), List.of(), loaded.availableObjectives())
        .all();
  }

  /** Returns the columns that the user has called ids. */
  List<String> ownIds() {
    return options.all(ReadOptions.TREAT).stream()
        .filter(role -> role.getValue().strip().equalsIgnoreCase("id"))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns every edge, with all the costs that were read. */
  public EdgeLayer layer() {
    return new EdgeLayer(graph(), ownIds(), null);
  }

  /**
   * Answers a query between its own ends.
   *
   * @throws IllegalArgumentException with a message for the user, if the query does not fit the
   *     network
   */
  public Answer answer(Query query) {
    return plan(query, SearchOptions.defaults()).answer();
  }

  /**
   * Checks a query and prepares its trips. It adds to the {@code base} options, and can only
   * tighten their limits.
   */
  public Plan plan(Query query, SearchOptions base) {
    return plan(
        query,
        base,
        text -> {
          throw new IllegalArgumentException("only the command line loads an ordering of your own");
        });
  }

  /** Prepares a query whose ordering may name code, which {@code orderings} loads. */
  public Plan plan(Query query, SearchOptions base, Function<String, Ordering> orderings) {
    CostSelection costs =
        CostSelection.of(
            query,
            objectives,
            Accruals.battery(graph()),
            base.resources(),
            graph().objectiveNames());
    if (costs.objectives().isEmpty()) {
      throw new IllegalArgumentException("every cost is a resource; leave one to minimise");
    } else if (costs.all().size() > Router.MAX_OBJECTIVES && !query.usesPaper()) {
      throw new IllegalArgumentException(
          "%s has %s objectives, and a search takes at most %s; choose with %s"
              .formatted(name, costs.all().size(), Router.MAX_OBJECTIVES, Query.OBJECTIVES));
    }
    String resource =
        costs.resources().isEmpty()
            ? ""
            : "a budget on " + costs.resources().get(0) + ", which is not an objective";
    if (!resource.isEmpty() && query.is(Query.ALL_PATHS)) {
      throw new IllegalArgumentException("--all-paths cannot take " + resource);
    } else if (!resource.isEmpty()
        && costs.all().size() > 2
        && query.get(Query.ALGORITHM).equals(Optional.of("boa"))) {
      throw new IllegalArgumentException(
          "--algorithm boa searches two costs, so it cannot take " + resource);
    }
    Graph searched =
        Accruals.applyTo(
            graph().select(costs.all()), query, loaded.availableObjectives(), cost -> false);
    if (query.usesPaper() && !searched.isSummed()) {
      throw new IllegalArgumentException(
          query.paperOptions() + " cannot take " + CostSelection.unsummed(searched));
    }
    Solver paper = query.usesPaper() ? PaperSearch.router(searched, query, orderings) : null;
    return new Plan(
        this, query, costs, searched, base, () -> paper == null ? routers.of(searched) : paper);
  }

  /** Returns the worst-edge costs that the options for reading name. */
  List<String> ownWorst() {
    return options.all(ReadOptions.WORST);
  }

  private Router router(Graph searched) {
    return loaded
        .index()
        .filter(index -> searched.isSummed())
        .map(index -> Router.of(index.select(searched.objectiveNames())))
        .orElseGet(() -> oneTrip ? Router.forOneQuery(searched) : Router.of(searched));
  }

  private Graph withMapNames() {
    try {
      return options.is(ReadOptions.DETAILS) || !loaded.format().equals("OpenStreetMap")
          ? graph()
          : source.read(options.withDetails(true)).graph();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns what messages call the network. */
  public String name() {
    return name;
  }

  /** Returns the network as it was read. */
  public LoadedGraph loaded() {
    return loaded;
  }

  /** Returns its graph, with all the costs that were read. */
  public Graph graph() {
    return loaded.graph();
  }

  /** Returns its places by name, which are gathered on first use. */
  public Gazetteer gazetteer() {
    return places.gazetteer();
  }

  /** Returns the snapper that a query asks for, but for its areas to avoid. */
  public Snapper snapper(Query query) {
    if (query.get(Query.SNAP).equals(Optional.of("road")) && graph().geometry().isEmpty()) {
      throw new IllegalArgumentException("--snap road needs a graph with coordinates");
    }
    if (graph().grid().isPresent()
        && (query.get(Query.SNAP).equals(Optional.of("road")) || query.has(Query.SNAP_WITHIN))) {
      throw new IllegalArgumentException(
          "--snap road and --snap-within do not apply to a raster, where a point goes to its cell");
    }
    Snapper snapper = query.snapsToJunctions() ? places.snapper() : places.snapper().onRoads();
    return query.get(Query.SNAP_WITHIN).map(snapper::within).orElse(snapper);
  }

  /** Returns whether a text stands for a place by its name. */
  public boolean isName(String text) {
    return places.isName(text);
  }

  /** Reads an id, a name or a point, or throws with a message for the user. */
  public Pin pin(String text, Snapper snapper) {
    try {
      return places.pin(text, snapper);
    } catch (UnknownStateException e) {
      throw new IllegalArgumentException(places.unknown(text, name, sampleIds()), e);
    }
  }

  /** Returns a clause that shows what the graph's ids look like. */
  public String sampleIds() {
    return graph().stateCount() == 0
        ? ""
        : IntStream.range(0, Math.min(SAMPLE_IDS, graph().stateCount()))
            .mapToObj(graph()::id)
            .collect(Collectors.joining("', '", " (its ids look like '", "')"));
  }
}
