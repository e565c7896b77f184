package org.paretopath.network.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.formula.Formula;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Spelling;
import org.paretopath.network.text.Texts;

/** The costs and conditions that the user asked for, and what a reader must keep for them. */
public final class CostRequest {
  private final ReadOptions options;
  private final Map<String, Formula> formulas = new LinkedHashMap<>();
  private final List<Formula> conditions = new ArrayList<>();
  private final Set<String> variables = new LinkedHashSet<>();
  private final Set<String> tags = new LinkedHashSet<>();
  private final Set<String> texts = new LinkedHashSet<>();
  private final Set<String> kept = new HashSet<>();
  private final boolean keepsAttributes;
  private final @Nullable String battery;
  private final List<String> signed;
  private final Map<String, Boolean> worst = new ConcurrentHashMap<>();

  CostRequest(ReadOptions options) {
    this.options = options;
    keepsAttributes = options.is(ReadOptions.DETAILS);
    battery = options.get(ReadOptions.BATTERY).map(Map.Entry::getKey).orElse(null);
    signed =
        Stream.concat(options.all(ReadOptions.ALLOW_NEGATIVE).stream(), Stream.ofNullable(battery))
            .toList();
    for (Map.Entry<String, String> cost : options.all(ReadOptions.COST)) {
      formulas.put(
          cost.getKey(),
          survey(Formula.parse(ReadOptions.COST + " " + cost.getKey(), cost.getValue())));
    }
    for (String condition : options.texts(ReadOptions.WHERE)) {
      conditions.add(
          survey(Formula.parse(ReadOptions.WHERE + " " + Texts.quoted(condition), condition)));
    }
  }

  private Formula survey(Formula formula) {
    formula.variables().stream().filter(v -> !formulas.containsKey(v)).forEach(variables::add);
    tags.addAll(formula.tags());
    texts.addAll(formula.texts());
    return formula;
  }

  /** Returns the formulas of the defined costs by name, in their order. */
  public Map<String, Formula> formulas() {
    return formulas;
  }

  public List<Formula> conditions() {
    return conditions;
  }

  public boolean hasFormulas() {
    return !formulas.isEmpty() || !conditions.isEmpty();
  }

  /** Returns the objectives that are named or else defined; empty for the file's default ones. */
  public List<String> objectives() {
    List<String> named =
        new ArrayList<>(
            options.has(ReadOptions.OBJECTIVES)
                ? options.all(ReadOptions.OBJECTIVES)
                : formulas.keySet());
    // A battery limits the routes even where it is no objective.
    if (battery != null && !named.isEmpty() && Spelling.among(named, battery) == null) {
      named.add(battery);
    }
    return named;
  }

  /** Returns an input's own objectives, the defined ones, and those others whose names are free. */
  public List<String> addedTo(List<String> own, List<String> others) {
    Set<String> all = new LinkedHashSet<>(own);
    all.addAll(formulas.keySet());
    for (String name : others) {
      if (Spelling.among(all, name) == null) {
        all.add(name);
      }
    }
    return List.copyOf(all);
  }

  /** Returns the names that the formulas take from the input. */
  Set<String> variables() {
    return variables;
  }

  /** Whether one of the input's own costs or columns is asked for as an objective. */
  public boolean isObjective(String name) {
    return Spelling.among(objectives(), name) != null && !formulas.containsKey(name);
  }

  /** Whether a formula uses one of the input's own costs or columns by its bare name. */
  public boolean isVariable(String name) {
    return Spelling.among(variables, name) != null;
  }

  /** Whether a formula uses a column, by its bare name or as a tag. */
  public boolean usesColumn(String name) {
    return isVariable(name)
        || Spelling.among(tags, name) != null
        || (name.equals("other_tags") && !tags.isEmpty());
  }

  /** Whether each piece of a line that is split has all of this cost, and not its share. */
  public boolean isWorst(String name) {
    return worst.computeIfAbsent(
        name, any -> Spelling.among(options.all(ReadOptions.WORST), name) != null);
  }

  public boolean allowsNegative(String name) {
    return Spelling.among(signed, name) != null;
  }

  /** Whether a cell below 0 may turn out to be allowed, left out, or no cost. */
  public boolean mayAcceptNegative() {
    return hasFormulas() || !signed.isEmpty();
  }

  /** Returns the texts that the formulas have in quotes. */
  public Set<String> texts() {
    return texts;
  }

  /** Has a column kept as an attribute of the edges. */
  public void keepAttribute(String name) {
    kept.add(ColumnNames.normalized(name));
  }

  public boolean keepsAttribute(String name) {
    return keepsAttributes || kept.contains(ColumnNames.normalized(name));
  }

  public boolean keepsAttributes() {
    return keepsAttributes || !kept.isEmpty();
  }

  /** Whether the edges must be traced back to their rows or ways. */
  public boolean needsRows() {
    return keepsAttributes() || mayAcceptNegative();
  }

  /**
   * Whether a way's tag must become an attribute of its edges. No trip starts in a tunnel or on a
   * ferry.
   */
  public boolean keepsTag(String key) {
    return keepsAttributes || tags.contains(key) || key.equals("tunnel") || key.equals("route");
  }
}
