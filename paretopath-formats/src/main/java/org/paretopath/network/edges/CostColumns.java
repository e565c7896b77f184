package org.paretopath.network.edges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.reading.CostRequest;
import org.paretopath.network.reading.LengthUnit;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.ColumnNames;

/** The one place that decides what a column is: an objective, known not to matter, or unclear. */
final class CostColumns {
  /** In a smaller table, any cost may happen to be the same on every row. */
  private static final int MANY_ROWS = 20;

  private final Source file;
  private final Reading reading;
  private final CostRequest request;
  private final Dialect dialect;
  private final List<CostColumn> all;
  private final EdgeColumns attributes;
  private final List<CostColumn> chosen = new ArrayList<>();
  private final Map<String, CostColumn> offered = new LinkedHashMap<>();
  private String measuredLength = "";

  CostColumns(EdgeColumns attributes) {
    file = attributes.file;
    reading = attributes.reading;
    dialect = attributes.dialect;
    request = reading.request();
    all = attributes.costColumns();
    this.attributes = attributes;
  }

  /**
   * Offers the length of the lines under a name that no column has.
   *
   * @param besideOtherCase whether "length" may stand beside a column "Length"
   */
  void offerLength(boolean besideOtherCase) {
    for (String name : List.of("geometry_length", "length_m", "length")) {
      if (all.stream()
          .noneMatch(
              c ->
                  c.isNumeric()
                      && (besideOtherCase
                          ? c.name().equals(name)
                          : c.name().equalsIgnoreCase(name)))) {
        measuredLength = name;
      }
    }
  }

  /** Returns the name of the lines' length; empty if it is not on offer. */
  String measuredLength() {
    return measuredLength;
  }

  /** Returns the names of the objectives to read, after all cells have been seen. */
  List<String> choose() throws InputException {
    List<String> defaults = new ArrayList<>();
    for (CostColumn cost : all) {
      boolean isDefault = objection(cost) == null;
      if (isDefault) {
        defaults.add(cost.name());
      }
      boolean usable =
          cost.isNumeric() && (isDefault || cost.forward().isFlawless() || cost.mayBeNegative());
      for (String name : cost.names()) {
        if ((usable && name.equals(cost.name()))
            || (request.isObjective(name) && !name.equals(measuredLength))) {
          offered.putIfAbsent(name, cost.named(name));
        }
      }
    }
    List<String> names = new ArrayList<>(offered.keySet());
    if (!measuredLength.isEmpty()) {
      names.add(measuredLength);
      defaults = defaults.isEmpty() ? List.of(measuredLength) : defaults;
    }
    List<String> objectives = reading.choose(names, defaults);
    for (String name : objectives) {
      CostColumn cost = offered.get(name);
      if (cost != null) {
        chosen.add(cost);
      }
    }
    all.forEach(this::explain);
    for (NumberColumn column : attributes.unnamed()) {
      if (column.isNumeric() && isByDefault()) {
        reading.unclear(
            column.name(),
            file.error(
                column.name()
                    + " has numbers but no header, and may be a cost; name it, or pick the costs with "
                    + ReadOptions.OBJECTIVES));
      }
    }
    if (!measuredLength.isEmpty()) {
      explainLength(objectives.contains(measuredLength));
    }
    return objectives;
  }

  /** Says why a column is no objective by default, or returns null if it is one. */
  private @Nullable String objection(CostColumn cost) {
    String name = cost.name();
    NumberColumn values = cost.forward();
    String byName = objectionToName(name);
    if (byName != null || reading.role(name).equals("cost")) {
      return byName;
    } else if (!cost.isNumeric()) {
      return values.isEmpty() ? "empty" : "text";
    } else if (dialect.isCost(name) || cost.isPair() || cost.mayBeNegative()) {
      return null;
    } else if (ColumnKinds.isGrade(name) && (dialect.hasFixedCosts() || values.hasNegative())) {
      return "a grade, which does not add up";
    } else if (name.equalsIgnoreCase("b")
        ? has("power")
        : name.equalsIgnoreCase("power") && has("b")) {
      return "a parameter of a model, by its name";
    } else if (attributes.size() >= MANY_ROWS
        && ColumnKinds.namesNoCost(name)
        && !name.matches("(?i)weight|hops|c\\d+")
        && values.isConstant()) {
      return "the same on every row";
    }
    return !values.isFlawless() && dialect.hasFixedCosts()
        ? "not a cost of " + dialect.label() + ", and some of its values cannot be costs"
        : null;
  }

  private boolean has(String column) {
    return all.stream().anyMatch(cost -> cost.name().equalsIgnoreCase(column));
  }

  private @Nullable String objectionToName(String name) {
    String role = reading.role(name);
    String use = attributes.useOf(name);
    if (role.equals("none") || role.equals("id")) {
      return "by " + ReadOptions.TREAT;
    } else if (role.equals("cost") || dialect.isCost(name)) {
      return null;
    } else if (use != null) {
      return use;
    } else if (dialect.isNoDefault(name) && ColumnKinds.kindOf(name) == null) {
      return "not a default cost of " + dialect.label();
    }
    String kind = ColumnKinds.kindOf(name);
    return kind == null ? null : kind + ", by its name";
  }

  private void explain(CostColumn cost) {
    boolean used = chosen.stream().anyMatch(other -> other.forward().equals(cost.forward()));
    String objection = objection(cost);
    String reason;
    boolean read =
        cost.names().stream()
            .anyMatch(name -> request.usesColumn(name) && !name.equalsIgnoreCase(measuredLength));
    if (!isByDefault() && !used && read) {
      reason = "only a formula uses it";
    } else if (!isByDefault()) {
      reason =
          used
              ? "named in " + ReadOptions.OBJECTIVES
              : Objects.requireNonNullElse(objection, "not named in " + ReadOptions.OBJECTIVES);
    } else if (objection == null) {
      reason =
          dialect.isCost(cost.name())
              ? "a cost of " + dialect.label()
              : "numbers, and its name does not rule out a cost";
    } else {
      reason = objection;
      if (objectionToName(cost.name()) == null
          && !cost.isNumeric()
          && cost.forward().hasDigits()
          && !ColumnKinds.namesNoCost(cost.name())) {
        reading.unclear(
            cost.name(),
            file.error(
                ("%1$s may be a cost, but most of its values are not numbers; correct them, pick the costs with "
                        + ReadOptions.OBJECTIVES
                        + ", or say "
                        + ReadOptions.TREAT
                        + " %1$s=none")
                    .formatted(cost.name())));
      }
    }
    if (!used
        && !read
        && attributes.useOf(cost.name()) == null
        && (cost.isNumeric() || cost.forward().hintsAtNumbers())) {
      reading.leftOut(cost.name());
    }
    reading.column(
        cost.name(), used, reason + (cost.isPair() ? " (from " + cost.columns() + ")" : ""));
  }

  private void explainLength(boolean used) {
    boolean objective = used && (isByDefault() || request.isObjective(measuredLength));
    reading.column(
        measuredLength, objective, "measured along the lines" + (objective ? "" : ", on request"));
    for (CostColumn cost : all) {
      if (used && cost.isNumeric() && cost.name().equalsIgnoreCase(measuredLength)) {
        reading.warn(
            "%s: %s is measured along the lines; the layer's own column is spelled %s"
                .formatted(file.name(), measuredLength, cost.name()));
      }
    }
  }

  private boolean isByDefault() {
    return request.objectives().isEmpty();
  }

  /** What to add to the error of a column that the user did not ask for by name. */
  String advice() {
    return isByDefault()
        ? "; correct it, or pick other columns with " + ReadOptions.OBJECTIVES
        : "";
  }

  List<CostColumn> chosen() {
    return chosen;
  }

  /** Returns the column of an objective, or null for the measured length. */
  @Nullable CostColumn column(String objective) {
    return offered.get(objective);
  }

  /** Returns the pairs that make rows two-way, the one that decides for all objectives first. */
  List<CostColumn> pairs() {
    return all.stream()
        .filter(
            c -> c.isPair() && c.isNumeric() && (c.signed() || objectionToName(c.name()) == null))
        .sorted(Comparator.comparing(c -> !c.name().equalsIgnoreCase("cost")))
        .toList();
  }

  /** Returns a column that seems to be about one direction, and is not part of a cost, or null. */
  @Nullable CostColumn oneSided() {
    return all.stream()
        .filter(
            c ->
                c.isNumeric()
                    && c.names().stream().allMatch(name -> reading.role(name).isEmpty())
                    && (c.isPair() || c.name().matches("(?i)reverse[\\W_].*|ba_.*|.*_ba")))
        .findFirst()
        .orElse(null);
  }

  /** Returns the climbs that are in use, and that would be copied to the way back. */
  List<CostColumn> climbsWithoutDescent() {
    return all.stream()
        .filter(
            c ->
                c.forward().equals(c.backward())
                    && !c.flips()
                    && ColumnKinds.isClimb(c.name())
                    && reading.role(c.name()).isEmpty())
        .filter(
            c ->
                request.usesColumn(c.name())
                    || chosen.stream().anyMatch(other -> other.forward().equals(c.forward())))
        .toList();
  }

  /** Returns the column that is most likely the length of the edges, or null. */
  @Nullable CostColumn statedLength() {
    return all.stream()
        .filter(
            c ->
                c.isNumeric()
                    && ColumnNames.normalized(c.name())
                        .matches(
                            "(length|distance|dist|len|d)?(m|km|ft|mi|miles|met(er|re)s|feet)?"))
        .min(Comparator.comparing(c -> LengthUnit.in(c.name()) == null))
        .orElse(null);
  }
}
