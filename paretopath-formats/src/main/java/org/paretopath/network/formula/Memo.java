package org.paretopath.network.formula;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the last edge's value or failure. Without it, formulas that each use the one before
 * twice would take exponential time. Not for several threads.
 */
final class Memo<T> implements IntFunction<T> {
  private final IntFunction<T> function;
  private final Scope scope;
  private long lastVersion;
  private int lastEdge = -1;
  private @Nullable T value;
  private @Nullable FormulaException failure;

  private Memo(IntFunction<T> function, Scope scope) {
    this.scope = scope;
    this.function = function;
  }

  static Term of(Term term, Scope scope) {
    if (term instanceof Term.Quantity quantity) {
      return new Term.Quantity(new Memo<>(quantity.value(), scope), term.unit());
    } else if (term instanceof Term.Choice choice) {
      return new Term.Choice(new Memo<>(choice.chosen(), scope), term.unit());
    } else if (term instanceof Term.Condition) {
      return new Term.Condition(new Memo<Boolean>(term::truth, scope)::apply);
    }
    return term;
  }

  @Override
  public T apply(int edge) {
    boolean again = edge == lastEdge && scope.version() == lastVersion;
    if (again && failure != null) {
      throw failure;
    } else if (again && value != null) {
      return value;
    }
    lastEdge = edge;
    lastVersion = scope.version();
    failure = null;
    try {
      value = function.apply(edge);
      return value;
    } catch (FormulaException e) {
      failure = e;
      throw e;
    }
  }
}
