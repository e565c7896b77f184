package org.paretopath.network.formula;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.text.Texts;

/**
 * A formula, or a part of one, with its names bound: a value for each edge. The value is converted
 * to what its place in the formula needs, or else a {@link FormulaException} says why it cannot be.
 */
public sealed interface Term {
  String text(int edge);

  @Nullable BigDecimal numberIfAny(int edge);

  default @Nullable Boolean truthIfAny(int edge) {
    return switch (text(edge).toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y" -> true;
      case "false", "f", "no", "n", "" -> false;
      default -> {
        BigDecimal number = numberIfAny(edge);
        yield number == null ? null : number.signum() != 0;
      }
    };
  }

  default BigDecimal number(int edge) {
    BigDecimal number = numberIfAny(edge);
    if (number == null) {
      String fault = text(edge).isEmpty() ? " has no value" : " is not a number";
      throw new FormulaException(shown(edge) + fault + "; number(…, 0) would put 0 in its place");
    }
    return number;
  }

  default boolean truth(int edge) {
    Boolean truth = truthIfAny(edge);
    if (truth == null) {
      throw new FormulaException(shown(edge) + " is neither true nor false; compare it with ==");
    }
    return truth;
  }

  /** Names the value in a message. */
  default String shown(int edge) {
    return Texts.quoted(text(edge));
  }

  /** The unit of the number, where that is certain, and otherwise empty. */
  default String unit() {
    return "";
  }

  /** A number in the formula's own text. */
  record Constant(BigDecimal value) implements Term {
    @Override
    public String text(int edge) {
      return Numbers.text(value);
    }

    @Override
    public BigDecimal numberIfAny(int edge) {
      return value;
    }
  }

  /** A computed number. */
  record Quantity(IntFunction<BigDecimal> value, String unit) implements Term {
    @Override
    public String text(int edge) {
      return Numbers.text(value.apply(edge));
    }

    @Override
    public BigDecimal numberIfAny(int edge) {
      return value.apply(edge);
    }

    @Override
    public Boolean truthIfAny(int edge) {
      return value.apply(edge).signum() != 0;
    }
  }

  /** True or false, which count as 1 and 0. */
  record Condition(IntPredicate holds) implements Term {
    @Override
    public String text(int edge) {
      return String.valueOf(holds.test(edge));
    }

    @Override
    public BigDecimal numberIfAny(int edge) {
      return holds.test(edge) ? BigDecimal.ONE : BigDecimal.ZERO;
    }

    @Override
    public Boolean truthIfAny(int edge) {
      return holds.test(edge);
    }
  }

  /** Text in quotes. */
  record Text(String value) implements Term {
    @Override
    public String text(int edge) {
      return value;
    }

    @Override
    public @Nullable BigDecimal numberIfAny(int edge) {
      return Numbers.parse(value);
    }
  }

  /** A column, an attribute or a tag. */
  record Cell(String name, Column column, String unit) implements Term {
    @Override
    public String text(int edge) {
      return column.text(edge);
    }

    @Override
    public @Nullable BigDecimal numberIfAny(int edge) {
      BigDecimal number = column.number(edge);
      if (number != null) {
        return number;
      }
      String text = column.text(edge);
      if (text.equalsIgnoreCase("true")) {
        return BigDecimal.ONE;
      }
      return text.equalsIgnoreCase("false") ? BigDecimal.ZERO : null;
    }

    @Override
    public String shown(int edge) {
      return text(edge).isEmpty() ? name : name + " " + Texts.quoted(text(edge));
    }
  }

  /** The result of {@code if}, whose kind may differ from edge to edge. */
  record Choice(IntFunction<Term> chosen, String unit) implements Term {
    @Override
    public String text(int edge) {
      return chosen.apply(edge).text(edge);
    }

    @Override
    public @Nullable BigDecimal numberIfAny(int edge) {
      return chosen.apply(edge).numberIfAny(edge);
    }

    @Override
    public @Nullable Boolean truthIfAny(int edge) {
      return chosen.apply(edge).truthIfAny(edge);
    }

    @Override
    public String shown(int edge) {
      return chosen.apply(edge).shown(edge);
    }
  }
}
