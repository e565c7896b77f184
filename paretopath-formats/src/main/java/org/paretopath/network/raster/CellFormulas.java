package org.paretopath.network.raster;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.formula.Formula;
import org.paretopath.network.formula.FormulaException;
import org.paretopath.network.formula.Numbers;
import org.paretopath.network.formula.Scope;
import org.paretopath.network.formula.Term;
import org.paretopath.network.reading.DecimalColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.Spelling;
import org.paretopath.network.text.Texts;

/**
 * Applies conditions and defined costs to a raster. They see each layer's value in one cell, and a
 * cost is that cell's for each unit of length.
 */
final class CellFormulas implements Scope {
  private static final int CACHE_BITS = 16;

  private final Map<String, RasterFile> files;
  private final Reading reading;
  private final Map<String, Term> defined = new LinkedHashMap<>();
  private final List<Term> conditions = new ArrayList<>();
  private final List<DecimalColumn> inputs = new ArrayList<>();
  private final List<Cost> costs = new ArrayList<>();

  /** By a hash of the inputs: a cell that had them, plus 1. Land cover has few combinations. */
  private final int[] earlier = new int[1 << CACHE_BITS];

  private record Cost(String name, Term term, DecimalColumn values) {}

  /** Only the {@code chosen} costs are computed. */
  CellFormulas(Map<String, RasterFile> files, List<String> chosen, Reading reading)
      throws InputException {
    this.files = files;
    this.reading = reading;
    for (Map.Entry<String, Formula> cost : reading.request().formulas().entrySet()) {
      Term term = bind(cost.getValue());
      defined.put(cost.getKey(), term);
      if (chosen.contains(cost.getKey())) {
        costs.add(new Cost(cost.getKey(), term, new DecimalColumn()));
      }
    }
    for (Formula condition : reading.request().conditions()) {
      conditions.add(bind(condition));
    }
  }

  private Term bind(Formula formula) throws InputException {
    try {
      return formula.bind(this);
    } catch (FormulaException e) {
      throw reading.error(formula.label() + ": " + e.getMessage());
    }
  }

  @Override
  public Term variable(String written) {
    List<String> names =
        Stream.concat(defined.keySet().stream(), files.keySet().stream()).distinct().toList();
    String name = Spelling.among(names, written);
    if (name == null) {
      throw new FormulaException(
          "there is no layer %s; a formula sees one cell of %s. NAME=FILE names a layer"
              .formatted(Texts.quoted(written), String.join(", ", names)));
    } else if (defined.containsKey(name)) {
      return defined.get(name);
    }
    CellValues cells = Objects.requireNonNull(files.get(name)).cells();
    inputs.add(cells.numbers);
    return new Term.Cell(name, cells, "");
  }

  @Override
  public Term tag(String key) {
    return variable(key);
  }

  /** Closes the cells that fail a condition, and returns the defined costs by name. */
  Map<String, DecimalColumn> apply(Georeference place, BitSet closed) throws InputException {
    int cells = costs.isEmpty() && conditions.isEmpty() ? 0 : place.rows() * place.columns();
    for (int cell = 0; cell < cells; cell++) {
      int alike = closed.get(cell) ? cell : earlierWithSameInputs(cell);
      try {
        closed.set(cell, closed.get(alike) || (alike == cell && !meetsConditions(cell)));
        for (Cost cost : costs) {
          add(cost, cell, alike, closed.get(cell));
        }
      } catch (FormulaException e) {
        throw reading.error(
            "cell "
                + cell / place.columns()
                + ":"
                + cell % place.columns()
                + ": "
                + e.getMessage());
      }
    }
    Map<String, DecimalColumn> byName = new HashMap<>();
    costs.forEach(cost -> byName.put(cost.name, cost.values));
    return byName;
  }

  /** Returns the cell itself if none is known. */
  private int earlierWithSameInputs(int cell) {
    long hash = 0;
    for (int i = 0; i < inputs.size(); i++) {
      hash = (hash + inputs.get(i).digits(cell)) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> -CACHE_BITS);
    int other = earlier[slot] - 1;
    boolean same = other >= 0;
    for (int i = 0; i < inputs.size() && same; i++) {
      DecimalColumn input = inputs.get(i);
      same =
          input.digits(cell) == input.digits(other)
              && input.scale(cell) == input.scale(other)
              && input.isInfinite(cell) == input.isInfinite(other);
    }
    earlier[slot] = cell + 1;
    return same ? other : cell;
  }

  /** As with {@code &&}, a condition that closes the cell excuses the failure of another. */
  private boolean meetsConditions(int cell) {
    String fault = null;
    for (int i = 0; i < conditions.size(); i++) {
      try {
        if (!conditions.get(i).truth(cell)) {
          return false;
        }
      } catch (FormulaException e) {
        fault = reading.request().conditions().get(i).label() + ": " + e.getMessage();
      }
    }
    if (fault != null) {
      throw new FormulaException(fault);
    }
    return true;
  }

  private static void add(Cost cost, int cell, int alike, boolean isClosed) {
    DecimalColumn values = cost.values;
    if (isClosed) {
      values.add(0, 0);
    } else if (alike == cell) {
      compute(cost, cell);
    } else if (values.isInfinite(alike)) {
      values.addInfinite();
    } else {
      values.add(values.digits(alike), values.scale(alike));
    }
  }

  private static void compute(Cost cost, int cell) {
    try {
      BigDecimal value = cost.term.number(cell);
      if (Numbers.isInfinite(value)) {
        cost.values.addInfinite();
      } else {
        BigDecimal brief = CellCosts.brief(value);
        cost.values.add(brief.unscaledValue().longValueExact(), brief.scale());
      }
    } catch (FormulaException e) {
      throw new FormulaException(ReadOptions.COST + " " + cost.name + ": " + e.getMessage());
    }
  }
}
