package org.paretopath.network.costs;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Relief;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.formula.Formula;
import org.paretopath.network.formula.FormulaException;
import org.paretopath.network.formula.Numbers;
import org.paretopath.network.formula.Scope;
import org.paretopath.network.formula.Term;
import org.paretopath.network.reading.DerivedObjectives;
import org.paretopath.network.reading.EdgeCells;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.Spelling;
import org.paretopath.network.text.Texts;

/**
 * What formulas see of a graph's edges. A name is, in this order: a cost defined earlier, a column
 * of the file, a cost of the graph, a stored attribute, or the grade. An edge that is a part of its
 * row's line shows the values of the whole row.
 */
final class EdgeScope implements Scope {
  private static final String GRADE = "grade";
  private static final String WAY_ID = "@id";

  private final Graph graph;
  private final Reading reading;
  private final boolean isIndex;
  private final boolean hasWays;
  private final boolean hasStoredShares;
  private final EdgeCells cells;
  private final EdgeAttributes attributes;
  private final List<String> costs;
  private final Map<String, Term> defined = new LinkedHashMap<>();
  final Readings readings;
  private final boolean ofOpenStreetMap;

  /** By defined cost: the input's costs that it is made from. */
  private final Map<String, Set<String>> sources = new HashMap<>();

  private final Set<String> withRelief = new HashSet<>();
  private Set<String> used = new HashSet<>();
  private Slopes slopes = Slopes.ALL;

  /** Which of an edge's slopes its costs include. */
  enum Slopes {
    NONE,
    UPHILL,
    ALL
  }

  EdgeScope(Graph graph, Reading reading, boolean isIndex) {
    this.graph = graph;
    this.reading = reading;
    this.isIndex = isIndex;
    cells = reading.cells();
    attributes = graph.metadata().edgeAttributes();
    hasWays = "osm".equals(graph.metadata().properties().get("source"));
    ofOpenStreetMap = hasWays || graph.attribution().contains("OpenStreetMap");
    readings = new Readings(ofOpenStreetMap, reading.request().texts());
    hasStoredShares = attributes.names().contains(CellAttributes.SHARE);
    costs = DerivedObjectives.addedTo(reading.offered(graph), graph);
  }

  Term bind(Formula formula) throws InputException {
    try {
      return formula.bind(this);
    } catch (FormulaException e) {
      throw reading.error(formula.label() + ": " + e.getMessage());
    } catch (UncheckedIOException e) {
      throw (InputException) e.getCause();
    }
  }

  /** Binds a cost, which later formulas can then use. */
  Term define(String name, Formula formula) throws InputException {
    used = new HashSet<>();
    Term term = bind(formula);
    defined.put(name, term);
    sources.put(name, Set.copyOf(used));
    return term;
  }

  /** Returns the input's costs and columns that a defined cost is made from. */
  Set<String> sourcesOf(String name) {
    return sources.getOrDefault(name, Set.of());
  }

  boolean dependsOnSlopes(String name) {
    return !Collections.disjoint(sourcesOf(name), withRelief);
  }

  /** Has the input's costs read as if the edge had only these slopes. */
  void keep(Slopes kept) {
    slopes = kept;
    readings.change();
  }

  @Override
  public long version() {
    return readings.version();
  }

  /** Returns every name that a formula can use. */
  List<String> names() {
    List<String> names = new ArrayList<>(defined.keySet());
    names.addAll(cells.names());
    names.addAll(costs);
    if (!hasWays) {
      attributes.names().stream().filter(name -> !name.startsWith("@")).forEach(names::add);
    }
    if (graph.geometry().filter(Geometry::hasHeights).isPresent()) {
      names.add(GRADE);
    }
    return names;
  }

  @Override
  public Term variable(String written) {
    String name = Spelling.among(names(), written);
    if (name == null) {
      throw new FormulaException(unknown(written));
    }
    Term term = defined.get(name);
    used.addAll(sourcesOf(name));
    return term == null ? ofInput(name) : term;
  }

  private Term ofInput(String name) {
    used.add(name);
    if (cells.names().contains(name)) {
      try {
        return new Term.Cell(
            name, readings.of(name, cells.column(name, graph)), cells.entry(name).unit());
      } catch (InputException e) {
        throw new UncheckedIOException(e);
      }
    } else if (graph.objectiveNames().contains(name)) {
      return cost(graph, name);
    } else if (!hasWays && attributes.names().contains(name)) {
      return attribute(name, name);
    }
    return costs.contains(name)
        ? cost(DerivedObjectives.derive(graph, List.of(name)), name)
        : new Term.Quantity(new Grades(graph), "%");
  }

  private Term attribute(String label, String key) {
    return new Term.Cell(label, readings.of(key, edge -> attributes.get(edge, key)), "");
  }

  private Term cost(Graph source, String name) {
    int k = source.objectiveIndex(name);
    if (source.hasRelief(k)) {
      withRelief.add(name);
    }
    boolean isWhole =
        source.objectives().get(k).isWorstEdge() || (!isIndex && reading.request().isWorst(name));
    return new Term.Quantity(
        edge -> {
          BigDecimal cost = source.cost(edge, k);
          if (slopes != Slopes.ALL) {
            Relief relief = source.relief(edge, k);
            cost =
                cost.subtract(
                    BigDecimal.valueOf(
                        relief.downhill() + (slopes == Slopes.NONE ? relief.uphill() : 0)));
          }
          BigDecimal share = isWhole ? null : share(edge);
          return share == null ? cost : Numbers.divide(cost, share);
        },
        source.objectives().get(k).unit());
  }

  @Override
  public Term tag(String key) {
    List<String> columns = new ArrayList<>(cells.names());
    if (!hasWays) {
      columns.addAll(attributes.names());
      columns.addAll(graph.objectiveNames());
    }
    String column = Spelling.among(columns, key);
    if (column != null) {
      return ofInput(column);
    }
    String call = "tag(\"" + key + "\")";
    if (lacksAttributes()) {
      throw new FormulaException(call + " has nothing to read" + withoutAttributes());
    } else if (columns.contains("other_tags")
        && ofInput("other_tags") instanceof Term.Cell others) {
      return new Term.Cell(
          call,
          readings.of(key, edge -> new Tags().putAll(others.column().whole(edge)).get(key)),
          "");
    } else if (!ofOpenStreetMap) {
      throw new FormulaException(call + " names no column" + nearest(columns, key));
    } else if (!hasWays) {
      reading.warn(call + " is empty, as there is no such column" + nearest(columns, key));
    } else if (!attributes.names().contains(key)) {
      reading.note(call + " is empty, as no road has that tag");
    }
    return attribute(call, key);
  }

  private String unknown(String name) {
    String hint = DerivedObjectives.hint(name);
    String message = "there is no " + Texts.quoted(name) + hint + nearest(names(), name);
    if (reading.request().formulas().containsKey(name)) {
      return message + "; a cost can use only those defined before it";
    } else if (reading.available(List.of()).contains(name)) {
      return message + "; that is a cost of turns, and a formula sees only an edge";
    } else if (lacksAttributes()) {
      return message + withoutAttributes();
    } else if (isIndex && hasWays) {
      message += "; an index has only the costs that it was prepared with";
    }
    return hasWays && hint.isEmpty()
        ? message + "; a tag is written tag(\"" + name + "\")"
        : message;
  }

  private boolean lacksAttributes() {
    return isIndex
        && (attributes.names().isEmpty()
            || "some".equals(graph.metadata().properties().get("tags")));
  }

  private static String withoutAttributes() {
    return "; this index holds no tags or further columns, as it was made without them: read the original file, or prepare it again";
  }

  /** Returns a clause with the names that are nearest to a wrong one. */
  static String nearest(List<String> names, String name) {
    List<String> nearest = Spelling.nearest(names, name).stream().map(Texts::quoted).toList();
    return nearest.isEmpty() ? "" : "; the nearest names are " + String.join(", ", nearest);
  }

  /** Returns the share of its row's line that an edge is, or null if it is all of it. */
  @Nullable BigDecimal share(int edge) {
    return hasStoredShares
        ? Numbers.parse(attributes.get(edge, CellAttributes.SHARE))
        : cells.share(edge);
  }

  /** Words a fault of an edge, by its row, its way or else its ends. */
  InputException error(int edge, String reason) throws InputException {
    EdgeCells.Locator rows = cells.locator();
    if (rows != null) {
      return rows.error(graph.inputPosition(edge), reason);
    }
    String way = attributes.get(edge, WAY_ID);
    return reading.error(
        way.isEmpty()
            ? "the edge from %s to %s: %s"
                .formatted(
                    Texts.quoted(graph.id(graph.tail(edge))),
                    Texts.quoted(graph.id(graph.head(edge))),
                    reason)
            : "way " + way + ": " + reason);
  }
}
