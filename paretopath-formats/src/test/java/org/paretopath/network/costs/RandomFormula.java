package org.paretopath.network.costs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** A formula's text, and what it means on a row, worked out without the product's code. */
record RandomFormula<T>(String text, Function<Map<String, String>, T> meaning) {
  static final List<String> KINDS = List.of("road", "path", "");

  T on(Map<String, String> row) {
    return meaning.apply(row);
  }

  /** Draws a number that is never negative, from the columns a and b. */
  static RandomFormula<BigDecimal> number(Random random, int depth) {
    if (depth == 0) {
      String column = random.nextBoolean() ? "a" : "b";
      BigDecimal constant = BigDecimal.valueOf(random.nextInt(30), 1);
      return random.nextInt(3) == 0
          ? new RandomFormula<>(constant.toString(), row -> constant)
          : new RandomFormula<>(column, row -> new BigDecimal(row.get(column)));
    }
    var x = number(random, depth - 1);
    var y = number(random, random.nextInt(depth));
    return switch (random.nextInt(7)) {
      case 0 -> join("(%s + %s)", x, y, BigDecimal::add);
      case 1 -> join("%s * %s", x, y, BigDecimal::multiply);
      case 2 -> join("abs(%s - %s)", x, y, (p, q) -> p.subtract(q).abs());
      case 3 -> join("(%s / 2 + %s)", x, y, (p, q) -> p.multiply(new BigDecimal("0.5")).add(q));
      case 4 -> join("min(%s, %s)", x, y, BigDecimal::min);
      case 5 -> join("max(%s, %s)", x, y, BigDecimal::max);
      default -> {
        var test = condition(random, depth - 1);
        yield new RandomFormula<>(
            "if(%s, %s, %s)".formatted(test.text, x.text, y.text),
            row -> (test.on(row) ? x : y).on(row));
      }
    };
  }

  /** Draws a condition on those columns, and on kind and lit. */
  static RandomFormula<Boolean> condition(Random random, int depth) {
    if (depth == 0) {
      String kind = KINDS.get(random.nextInt(KINDS.size()));
      return switch (random.nextInt(5)) {
        case 0 -> new RandomFormula<>("lit", row -> row.get("lit").equals("true"));
        case 1 ->
            new RandomFormula<>("kind != \"" + kind + "\"", row -> !kind.equals(row.get("kind")));
        case 2 -> compare(random, "<=", order -> order <= 0);
        case 3 -> compare(random, ">", order -> order > 0);
        default -> compare(random, "!=", order -> order != 0);
      };
    }
    var x = condition(random, depth - 1);
    var y = condition(random, depth - 1);
    return switch (random.nextInt(3)) {
      case 0 -> join("%s && %s", x, y, Boolean::logicalAnd);
      case 1 -> join("(%s || %s)", x, y, Boolean::logicalOr);
      default -> join("!(%s && %s)", x, y, (p, q) -> !(p && q));
    };
  }

  private static RandomFormula<Boolean> compare(Random random, String sign, IntPredicate holds) {
    var x = number(random, 0);
    var y = number(random, 0);
    return new RandomFormula<>(
        x.text + sign + y.text, row -> holds.test(x.on(row).compareTo(y.on(row))));
  }

  private static <T> RandomFormula<T> join(
      String pattern, RandomFormula<T> x, RandomFormula<T> y, BinaryOperator<T> operator) {
    return new RandomFormula<>(
        pattern.formatted(x.text, y.text), row -> operator.apply(x.on(row), y.on(row)));
  }
}
