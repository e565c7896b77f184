package org.paretopath.network.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import org.paretopath.network.formula.Term.Choice;
import org.paretopath.network.formula.Term.Condition;
import org.paretopath.network.formula.Term.Quantity;

/** The functions that a formula can call. */
enum Builtin {
  IF(3, 3),
  MIN(2, Integer.MAX_VALUE),
  MAX(2, Integer.MAX_VALUE),
  ABS(1, 1),
  SQRT(1, 1),
  LOG(1, 1),
  POW(2, 2),
  ROUND(1, 2),
  NUMBER(2, 2),
  ONEOF(2, Integer.MAX_VALUE),
  CONTAINS(2, 2),
  TAG(1, 1);

  private final int fewest;
  private final int most;

  Builtin(int fewest, int most) {
    this.fewest = fewest;
    this.most = most;
  }

  static Builtin named(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  void checkCount(int count) {
    if (count < fewest || count > most) {
      String more = most == Integer.MAX_VALUE ? " or more" : " or " + most;
      throw new FormulaException(
          "%s takes %d%s argument%s, not %d"
              .formatted(label(), fewest, fewest == most ? "" : more, most == 1 ? "" : "s", count));
    }
  }

  Term call(List<Term> arguments, Scope scope) {
    Term x = arguments.get(0);
    Term last = arguments.get(arguments.size() - 1);
    List<Term> rest = arguments.subList(1, arguments.size());
    return switch (this) {
      case IF -> choice(x, arguments.get(1), last);
      case MIN -> fold(arguments, BigDecimal::min);
      case MAX -> fold(arguments, BigDecimal::max);
      case ABS -> new Quantity(edge -> x.number(edge).abs(), x.unit());
      case SQRT -> new Quantity(edge -> Numbers.sqrt(x.number(edge)), "");
      case LOG -> new Quantity(edge -> Numbers.log(x.number(edge)), "");
      case POW -> new Quantity(edge -> Numbers.pow(x.number(edge), last.number(edge)), "");
      case ROUND -> round(x, rest.isEmpty() ? new Term.Constant(BigDecimal.ZERO) : last);
      case NUMBER -> new Quantity(edge -> measure(x, last, edge), last.unit());
      case ONEOF -> oneOf(Memo.of(x, scope), rest.toArray(Term[]::new));
      case CONTAINS ->
          new Condition(
              edge ->
                  (x instanceof Term.Cell cell ? cell.column().whole(edge) : x.text(edge))
                      .contains(last.text(edge)));
      case TAG -> scope.tag(((Term.Text) x).value());
    };
  }

  private static Term choice(Term condition, Term then, Term otherwise) {
    return new Choice(
        edge -> Operators.chosen(condition.truth(edge) ? then : otherwise, edge),
        Operators.commonUnit(List.of(then, otherwise)));
  }

  private static Term fold(List<Term> arguments, BinaryOperator<BigDecimal> better) {
    Term[] terms = arguments.toArray(Term[]::new);
    return new Quantity(
        edge -> {
          BigDecimal best = terms[0].number(edge);
          for (int i = 1; i < terms.length; i++) {
            best = better.apply(best, terms[i].number(edge));
          }
          return best;
        },
        // What is compared with seconds is in seconds.
        Operators.commonUnit(arguments.stream().filter(term -> !term.unit().isEmpty()).toList()));
  }

  private static Term round(Term x, Term decimals) {
    return new Quantity(edge -> Numbers.round(x.number(edge), decimals.number(edge)), x.unit());
  }

  private static BigDecimal measure(Term x, Term fallback, int edge) {
    BigDecimal number = x.numberIfAny(edge);
    number = number == null ? Measures.parse(x.text(edge)) : number;
    if (number == null && Measures.startsAsOne(x.text(edge))) {
      throw new FormulaException(
          x.shown(edge) + " is no measure that number can read; test for it with if or ||");
    }
    return number == null ? fallback.number(edge) : number;
  }

  private static Term oneOf(Term x, Term[] options) {
    return new Condition(
        edge -> {
          for (Term option : options) {
            if (Operators.areEqual(x, option, edge)) {
              return true;
            }
          }
          return false;
        });
  }
}
