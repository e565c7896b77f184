package org.paretopath.network.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import org.paretopath.network.formula.Term.Choice;
import org.paretopath.network.formula.Term.Condition;
import org.paretopath.network.formula.Term.Constant;
import org.paretopath.network.formula.Term.Quantity;
import org.paretopath.network.formula.Term.Text;

/** What the operators mean. */
final class Operators {
  private Operators() {}

  static Term prefix(String operator, Term x) {
    return switch (operator) {
      case "!" -> new Condition(edge -> !x.truth(edge));
      case "-" -> new Quantity(edge -> x.number(edge).negate(), x.unit());
      default -> new Quantity(x::number, x.unit());
    };
  }

  static Term infix(String operator, Term a, Term b) {
    return switch (operator) {
      case "+" -> arithmetic(a, b, Numbers::add, commonUnit(List.of(a, b)));
      case "-" -> arithmetic(a, b, Numbers::subtract, commonUnit(List.of(a, b)));
      case "*" -> arithmetic(a, b, Numbers::multiply, "");
      case "/" -> arithmetic(a, b, Numbers::divide, "");
      case "==" -> new Condition(edge -> areEqual(a, b, edge));
      case "!=" -> new Condition(edge -> !areEqual(a, b, edge));
      case "<" -> comparison(a, b, order -> order < 0);
      case "<=" -> comparison(a, b, order -> order <= 0);
      case ">" -> comparison(a, b, order -> order > 0);
      case ">=" -> comparison(a, b, order -> order >= 0);
      case "&&" -> new Condition(edge -> !either(false, a, b, edge));
      case "||" -> new Condition(edge -> either(true, a, b, edge));
      default -> throw new AssertionError(operator);
    };
  }

  private static Term arithmetic(Term a, Term b, BinaryOperator<BigDecimal> step, String unit) {
    return new Quantity(edge -> step.apply(a.number(edge), b.number(edge)), unit);
  }

  private static Term comparison(Term a, Term b, IntPredicate ofOrder) {
    return new Condition(edge -> ofOrder.test(a.number(edge).compareTo(b.number(edge))));
  }

  /** A side that decides the answer excuses a failure of the other, whichever comes first. */
  private static boolean either(boolean decisive, Term a, Term b, int edge) {
    try {
      if (a.truth(edge) == decisive) {
        return true;
      }
    } catch (FormulaException failure) {
      if (b.truth(edge) == decisive) {
        return true;
      }
      throw failure;
    }
    return b.truth(edge) == decisive;
  }

  /** Beside text in quotes a cell is text, beside true or false a truth, and else a number. */
  static boolean areEqual(Term left, Term right, int edge) {
    Term a = chosen(left, edge);
    Term b = chosen(right, edge);
    if (a instanceof Text || b instanceof Text) {
      return a.text(edge).equals(b.text(edge));
    } else if (a instanceof Condition || b instanceof Condition) {
      Boolean truth = a.truthIfAny(edge);
      return truth != null && truth.equals(b.truthIfAny(edge));
    }
    BigDecimal x = a.numberIfAny(edge);
    BigDecimal y = b.numberIfAny(edge);
    if (x == null && y == null) {
      return a.text(edge).equals(b.text(edge));
    }
    return x != null && y != null && x.compareTo(y) == 0;
  }

  /** Returns the branch that an {@code if} takes on an edge, or any other term as it is. */
  static Term chosen(Term term, int edge) {
    return term instanceof Choice choice ? choice.chosen().apply(edge) : term;
  }

  /** Returns the unit that some terms share, or an empty one. A constant fits any. */
  static String commonUnit(List<Term> terms) {
    List<String> units =
        terms.stream().filter(t -> !(t instanceof Constant)).map(Term::unit).distinct().toList();
    return units.size() == 1 ? units.get(0) : "";
  }
}
