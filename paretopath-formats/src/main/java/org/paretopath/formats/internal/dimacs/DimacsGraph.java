package org.paretopath.formats.internal.dimacs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.formula.Column;
import org.paretopath.network.formula.Numbers;
import org.paretopath.network.reading.DecimalColumn;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.NumberedStates;
import org.paretopath.network.reading.Reading;

/** Joins the files of one graph, and names their objectives. */
final class DimacsGraph {
  private final ArcFile first;
  private final Reading reading;
  private final List<String> names = new ArrayList<>();
  private final List<ArcFile> files = new ArrayList<>();
  private final List<DecimalColumn> columns = new ArrayList<>();

  DimacsGraph(ArcFile first, Reading reading) throws InputException {
    this.first = first;
    this.reading = reading;
    nameCosts(first);
  }

  void addCosts(ArcFile more) throws InputException {
    more.checkSameArcs(first);
    nameCosts(more);
  }

  private void nameCosts(ArcFile arcs) throws InputException {
    String label = arcs.file.label();
    String[] given = label.isEmpty() ? new String[0] : label.split(",", -1);
    if (given.length > 0 && given.length != arcs.costs.size()) {
      throw arcs.file.error(
          "each arc has %d costs, but '%s=' names %d; put commas between the names"
              .formatted(arcs.costs.size(), label, given.length));
    }
    for (int k = 0; k < arcs.costs.size(); k++) {
      String name = given.length > 0 ? given[k].strip() : defaultName(arcs);
      if (names.contains(name)) {
        throw arcs.file.error("there already is an objective '" + name + "'; use NAME=FILE");
      }
      names.add(name);
      files.add(arcs);
      columns.add(arcs.costs.get(k));
    }
  }

  private String defaultName(ArcFile arcs) {
    String file = arcs.costs.size() == 1 ? arcs.file.baseName() : "";
    if (file.startsWith("usa-road-d.")) {
      return "distance";
    }
    return file.startsWith("usa-road-t.") ? "time" : "c" + (names.size() + 1);
  }

  Graph build(@Nullable CoordinateFile coordinates) throws InputException {
    if (reading.request().needsRows()) {
      offerCells();
    }
    List<String> chosen = reading.choose(names, names);
    DecimalColumn[] costs = new DecimalColumn[chosen.size()];
    for (int k = 0; k < costs.length; k++) {
      costs[k] = columns.get(names.indexOf(chosen.get(k)));
      if (reading.request().mayAcceptNegative()) {
        checkSigns(names.indexOf(chosen.get(k)));
      }
    }
    GraphBuilder builder = Graph.builder(chosen);
    int firstId = coordinates == null ? first.ids.first() : firstIdWith(coordinates);
    int count = first.ids.count(firstId);
    if (!first.ids.isDeclared()) {
      reading.note(
          first.file.name() + " has no header, so its states are those up to the highest id");
      count = coordinates == null ? count : Math.max(count, coordinates.ids.count(firstId));
    } else if (count > first.stateCount) {
      reading.warn(
          "%s: the ids run from 0 to %d, which is one state more than the header declares"
              .formatted(first.file.name(), first.stateCount));
    }
    var states = new NumberedStates(builder, firstId, count, first.arcs, reading);
    states.addEdges(chosen, costs);
    if (coordinates != null) {
      place(coordinates, states, builder);
    } else if (reading.options().has(ReadOptions.CRS)) {
      throw first.file.error(
          ReadOptions.CRS + " says what coordinates mean, but there is no .co file");
    }
    return builder.build();
  }

  private void offerCells() {
    reading.cells().locateBy(first::error);
    for (int k = 0; k < names.size(); k++) {
      DecimalColumn values = columns.get(k);
      Column column =
          new Column() {
            @Override
            public String text(int arc) {
              return Numbers.text(values.number(arc));
            }

            @Override
            public BigDecimal number(int arc) {
              return values.number(arc);
            }
          };
      reading.cells().add(names.get(k), "", () -> column);
    }
  }

  /** Refuses the minus that the file was read with, unless it is allowed or its arc is dropped. */
  private void checkSigns(int cost) throws InputException {
    if (reading.request().allowsNegative(names.get(cost))) {
      return;
    }
    DecimalColumn values = columns.get(cost);
    reading
        .cells()
        .require(
            kept -> {
              for (int arc = 0; arc < values.size(); arc++) {
                if (values.isNegative(arc) && kept.has(arc)) {
                  String fault =
                      " is negative, which a cost cannot be" + NumberColumn.NEGATIVE_ADVICE;
                  throw files.get(cost).error(arc, names.get(cost) + fault);
                }
              }
            });
  }

  private void place(CoordinateFile coordinates, NumberedStates states, GraphBuilder builder)
      throws InputException {
    Crs given = reading.givenCrs();
    builder.geographic(given.isUnknown() ? coordinates.isGeographic() : given.isOnEarth());
    try {
      for (int row = 0; row < coordinates.size(); row++) {
        int state = states.find(coordinates.id(row));
        if (state >= 0) {
          double[] point = coordinates.point(row, given);
          builder.coordinates(state, point[0], point[1]);
        }
      }
      reading.placedBy(given);
    } catch (IllegalArgumentException outside) {
      throw coordinates.file.error(outside);
    }
  }

  private int firstIdWith(CoordinateFile coordinates) throws InputException {
    boolean declared = coordinates.ids.isDeclared() && first.ids.isDeclared();
    if (declared && coordinates.stateCount != first.stateCount) {
      throw coordinates.file.error(
          "these are the coordinates of %d states, but %s has %d"
              .formatted(coordinates.stateCount, first.file.name(), first.stateCount));
    }
    if (first.ids.isSettled()
        && first.ids.first() != coordinates.ids.first()
        && first.states() != first.stateCount + 1) {
      throw coordinates.file.error(
          "the ids start at %d, but in %s they start at %d"
              .formatted(coordinates.ids.first(), first.file.name(), first.ids.first()));
    }
    return Math.min(first.ids.first(), coordinates.ids.first());
  }
}
