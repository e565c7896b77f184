package org.paretopath.network.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.ColumnUse;
import org.paretopath.formats.InputException;
import org.paretopath.formats.LooseEnds;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.graph.MapFeature;
import org.paretopath.graph.Metadata;
import org.paretopath.graph.Objective;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.profile.Mode;
import org.paretopath.network.profile.Uses;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Spelling;
import org.paretopath.network.text.Texts;

/** One run of a reader: what the user asked for, and what there is to tell them. */
public final class Reading {
  public static final String AS_WRITTEN = "each edge runs one way, as written";
  public static final String BOTH_WAYS_BY_OPTION =
      "each edge runs both ways, by " + ReadOptions.UNDIRECTED;

  /** The property of a graph whose reader {@link #sharesCosts}. */
  public static final String SHARED_COSTS = "shared-costs";

  private final String source;
  private final ReadOptions options;
  private final CostRequest request;
  private final EdgeCells cells;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, List<String>> names = new HashMap<>();
  private final Map<String, Resolution> resolutions = new HashMap<>();
  private final List<ColumnUse> columns = new ArrayList<>();
  private String dialect = "";
  private String direction = "";
  private @Nullable LooseEnds looseEnds;
  private @Nullable Crs givenCrs;
  private @Nullable List<String> offered;
  private @Nullable List<String> chosenByDefault;
  private List<String> addedLater = List.of();
  private final Map<String, String> roles = new HashMap<>();
  private final Set<String> seenColumns = new HashSet<>();

  /** By the column that is meant, or else by the message. */
  private final Map<String, InputException> unclear = new LinkedHashMap<>();

  private final List<String> leftOut = new ArrayList<>();
  private final Map<String, String> properties = new HashMap<>();
  private final List<MapFeature> droppedRoads = new ArrayList<>();
  private @Nullable Uses uses;
  private @Nullable Mode traveller;
  private boolean hasClosedRows;

  public Reading(String source, ReadOptions options) {
    this.source = source;
    this.options = options;
    request = new CostRequest(options);
    options
        .all(ReadOptions.TREAT)
        .forEach(role -> roles.put(ColumnNames.normalized(role.getKey()), role.getValue().strip()));
    String profile = options.get(ReadOptions.PROFILE).orElse("car");
    traveller = profile.equals("any") ? null : Mode.valueOf(profile.toUpperCase(Locale.ROOT));
    cells = new EdgeCells(!options.texts(ReadOptions.WHERE).isEmpty());
  }

  public ReadOptions options() {
    return options;
  }

  public CostRequest request() {
    return request;
  }

  public EdgeCells cells() {
    return cells;
  }

  /**
   * Records that some of the file's rows are no edges, so that another table may name them in vain.
   */
  public void closesRows() {
    hasClosedRows = true;
  }

  /** Records that the pieces of some lines have shares of their costs. */
  public void sharesCosts() {
    properties.put(SHARED_COSTS, "true");
  }

  public boolean hasClosedRows() {
    return hasClosedRows;
  }

  /** Returns who travels, or null for anyone. */
  public @Nullable Mode traveller() {
    return traveller;
  }

  public void traveller(@Nullable Mode mode) {
    traveller = mode;
  }

  /** Returns the words for travellers, to which a network may add its own. */
  public Uses uses() {
    uses = uses == null ? new Uses() : uses;
    return uses;
  }

  /** Returns what the user says that a column is; empty if nothing. */
  public String role(String column) {
    return roles.isEmpty() ? "" : roles.getOrDefault(ColumnNames.normalized(column), "");
  }

  /** Records a column of any table, so that a role for one that is nowhere can be refused. */
  public void hasColumn(String column) {
    seenColumns.add(ColumnNames.normalized(column));
  }

  /**
   * Records something that could change a route and that the input leaves open. No search runs on
   * such a graph, but it can be described.
   *
   * @param refusal has the cause and the option that settles it
   */
  public void unclear(String column, InputException refusal) {
    unclear.putIfAbsent(column, refusal);
  }

  public void unclear(InputException refusal) {
    unclear(refusal.reason(), refusal);
  }

  /** Returns all that is unclear, once everything has been read. */
  public List<InputException> unclear() {
    for (String column : roles.keySet()) {
      if (!seenColumns.contains(column)) {
        unclear(error(ReadOptions.TREAT + ": there is no column " + Texts.quoted(column)));
      }
    }
    return List.copyOf(unclear.values());
  }

  /** Records a column of numbers that is no objective. */
  public void leftOut(String column) {
    leftOut.add(column);
  }

  public List<String> leftOut() {
    return List.copyOf(leftOut);
  }

  /** Records why no point can be placed on the graph. Queries between ids do without. */
  public void refusePlaces(String reason) {
    properties.putIfAbsent(Crs.REFUSAL_PROPERTY, reason);
    note(reason);
  }

  /** Records the system of the file's own coordinates, in which a user may give points. */
  public void placedBy(Crs crs) {
    if (crs.isReprojected()) {
      properties.put(Crs.PROPERTY, crs.definition());
    }
  }

  /**
   * Records roads that the file has and the graph does not, so that no point near them moves far.
   */
  public void dropped(String cause, List<double[]> lines) {
    if (!lines.isEmpty()) {
      droppedRoads.add(new MapFeature(MapFeature.Kind.DROPPED_ROAD, cause, "", lines));
    }
  }

  /** Returns a graph's metadata with what has been recorded here. */
  public Metadata addTo(Metadata metadata) {
    Map<String, String> all = new HashMap<>(metadata.properties());
    all.putAll(properties);
    Metadata named = names.isEmpty() ? metadata : metadata.withStateNames(names());
    return named
        .withProperties(all)
        .withFeatures(Stream.concat(metadata.features().stream(), droppedRoads.stream()).toList());
  }

  /** Tells the user something on every run. */
  public synchronized void warn(String message) {
    warnings.add(message);
  }

  /** Tells the user something when they ask about the input. */
  public synchronized void note(String message) {
    notes.add(message);
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  /** Records that people know the state with this id by a name. */
  public void name(String id, String name) {
    if (!name.isEmpty()) {
      names.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(id);
    }
  }

  private Map<String, List<String>> names() {
    Map<String, List<String>> copy = new HashMap<>();
    for (Map.Entry<String, List<String>> entry : names.entrySet()) {
      copy.put(entry.getKey(), List.copyOf(new LinkedHashSet<>(entry.getValue())));
    }
    return Collections.unmodifiableMap(copy);
  }

  public void dialect(String name) {
    dialect = name;
  }

  public String dialect() {
    return dialect;
  }

  public void direction(String howDecided) {
    direction = howDecided;
  }

  public String direction() {
    return direction;
  }

  public void column(String name, boolean objective, String reason) {
    columns.add(new ColumnUse(name, objective, reason));
  }

  public List<ColumnUse> columns() {
    return columns.stream()
        .map(
            column ->
                unclear.containsKey(column.name())
                    ? new ColumnUse(column.name(), column.objective(), "unclear")
                    : column)
        .toList();
  }

  public void looseEnds(LooseEnds counts) {
    looseEnds = counts;
  }

  public @Nullable LooseEnds looseEnds() {
    return looseEnds;
  }

  public void closedByInfinity(int edges) {
    if (edges > 0) {
      warn(source + ": edges closed by an infinite cost: " + edges);
    }
  }

  /** Surveys the values of an objective, so that {@link #warnOfRounding} can judge it. */
  public Resolution resolve(String objective, DecimalColumn... values) {
    var resolution = new Resolution(values);
    resolutions.put(objective, resolution);
    return resolution;
  }

  public void warnOfRounding(Objective objective) {
    Resolution resolution = resolutions.get(objective.name());
    if (objective.rounded() && resolution != null && resolution.losesDigits(objective.decimals())) {
      warn(
          objective.name()
              + " is rounded to "
              + objective.decimals()
              + " decimals, which changes its smallest values");
    }
  }

  /** Returns the system that --crs names, or {@link Crs#UNKNOWN}. */
  public Crs givenCrs() throws InputException {
    if (givenCrs == null) {
      try {
        givenCrs =
            options.get(ReadOptions.CRS).isEmpty()
                ? Crs.UNKNOWN
                : Crs.parse(options.get(ReadOptions.CRS).get());
      } catch (IllegalArgumentException e) {
        throw new InputException(source, ReadOptions.CRS + ": " + e.getMessage());
      }
    }
    return givenCrs;
  }

  /**
   * Returns the system that a file states. Routes between ids do without it, so none is refused.
   */
  public Crs statedCrs(String definition, String file) {
    if (definition.isBlank() || options.has(ReadOptions.CRS)) {
      return Crs.UNKNOWN;
    }
    try {
      return Crs.parse(definition);
    } catch (IllegalArgumentException e) {
      return Crs.unusable(mending(e, file));
    }
  }

  /** Words why a coordinate system cannot be used, and how to mend its file. */
  static String mending(IllegalArgumentException cause, String file) {
    return ("%s; reproject the file with ogr2ogr -t_srs EPSG:4326 mended.gpkg %s, or name its system with "
            + ReadOptions.CRS)
        .formatted(cause.getMessage(), file);
  }

  /** Names all the objectives of an input from which none can be derived. */
  public void offerOnly(List<String> objectives) {
    offered = List.copyOf(objectives);
    addedLater = List.of();
  }

  /** Names objectives that are added after the reader has run. */
  public void offerLater(List<String> objectives) {
    addedLater = objectives;
  }

  /**
   * Returns which of a file's objectives its reader must read: the defaults, or else those that the
   * user named, and those that derived ones and formulas are made from. Columns that formulas can
   * read must be in {@link #cells} by now.
   */
  public List<String> choose(List<String> inFile, List<String> defaults) throws InputException {
    offered = List.copyOf(inFile);
    List<String> own = DerivedObjectives.addedTo(inFile, options.has(ReadOptions.ELEVATION));
    List<String> wanted = new ArrayList<>(requestedAmong(available(own)));
    if (wanted.isEmpty() && defaults.isEmpty()) {
      throw error(
          "found no costs to use as objectives; name some with "
              + ReadOptions.OBJECTIVES
              + ", from: "
              + String.join(", ", own));
    } else if (wanted.isEmpty()) {
      wanted.addAll(defaults);
      chosenByDefault = List.copyOf(defaults);
    }
    wanted.removeAll(request.formulas().keySet());
    List<String> visible = new ArrayList<>(cells.names());
    visible.addAll(own);
    for (String variable : request.variables()) {
      String name = Spelling.among(visible, variable);
      if (name != null && !cells.names().contains(name)) {
        wanted.add(name);
      }
    }
    Set<String> needed = new LinkedHashSet<>();
    for (String name : wanted) {
      needed.addAll(inFile.contains(name) ? List.of(name) : sources(name, own));
    }
    return List.copyOf(needed);
  }

  private List<String> sources(String name, List<String> own) throws InputException {
    List<String> sources = own.contains(name) ? DerivedObjectives.sources(name) : List.of();
    for (String source : sources) {
      if (request.allowsNegative(source)) {
        throw error(
            name
                + " is made from "
                + source
                + ", so "
                + ReadOptions.ALLOW_NEGATIVE
                + " cannot name that");
      }
    }
    return sources;
  }

  /** Returns the objectives in the file, of which the graph may hold only some. */
  public List<String> offered(Graph graph) {
    return offered == null ? graph.objectiveNames() : offered;
  }

  /** Returns the default objectives. The graph may hold more, which conditions need. */
  public List<String> defaults(Graph graph) {
    return chosenByDefault == null ? graph.objectiveNames() : chosenByDefault;
  }

  /** Returns these objectives of the input's own, and those that formulas and turns add. */
  public List<String> available(List<String> own) {
    return request.addedTo(own, addedLater);
  }

  /** Returns the objectives that the user named or defined, spelled as in {@code available}. */
  public List<String> requestedAmong(List<String> available) throws InputException {
    List<String> found = new ArrayList<>();
    for (String name : request.objectives()) {
      String spelled = Spelling.among(available, name);
      if (spelled == null) {
        throw error(
            "there is no objective '%s'%s; there are: %s"
                .formatted(name, DerivedObjectives.hint(name), String.join(", ", available)));
      }
      found.add(spelled);
    }
    return found;
  }

  /** Words a fault of the input as a whole. */
  public InputException error(String reason) {
    return new InputException(source, reason);
  }
}
