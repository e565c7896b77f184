package org.paretopath.network.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.text.Decimal;

/** Decimal arithmetic whose time and memory are bounded. */
public final class Numbers {
  private static final MathContext PRODUCT = MathContext.DECIMAL128;

  /** With 18 digits or more, BigDecimal leaves its path for longs and divides far more slowly. */
  private static final MathContext QUOTIENT = new MathContext(17, RoundingMode.HALF_EVEN);

  /** So many digits of a double are right, which makes sqrt(0.01) exactly 0.1. */
  private static final int DOUBLE_DIGITS = 15;

  private static final int MAX_SCALE = 1000;
  private static final int MAX_EXACT_EXPONENT = 64;
  private static final double LARGEST_POWER = 1e100;

  private Numbers() {}

  /** Returns the number that text such as {@code -12.5e3} or {@code inf} spells, or null. */
  public static @Nullable BigDecimal parse(String text) {
    if (text.isEmpty()) {
      return null;
    }

    var number = new Decimal();
    boolean parsed = number.parse(text);
    boolean mayBeInfinite = parsed ? number.scale() < 0 : "iI+∞".indexOf(text.charAt(0)) >= 0;
    if (mayBeInfinite && Decimal.isInfinite(text)) {
      return Column.INFINITE;
    }
    return parsed ? BigDecimal.valueOf(number.digits(), number.scale()) : null;
  }

  /** Spells a number so that {@link #parse} reads it back. */
  public static String text(BigDecimal number) {
    return isInfinite(number) ? "inf" : number.stripTrailingZeros().toPlainString();
  }

  /** Whether a number is {@link Column#INFINITE}, or was made from it. */
  public static boolean isInfinite(BigDecimal number) {
    return number.signum() > 0 && number.precision() - number.scale() > 200;
  }

  static BigDecimal add(BigDecimal a, BigDecimal b) {
    return a.add(b, PRODUCT);
  }

  static BigDecimal subtract(BigDecimal a, BigDecimal b) {
    if (isInfinite(a) && isInfinite(b)) {
      throw new FormulaException("infinity is subtracted from infinity");
    }
    return a.subtract(b, PRODUCT);
  }

  public static BigDecimal multiply(BigDecimal a, BigDecimal b) {
    return inRange(a.multiply(b, PRODUCT));
  }

  public static BigDecimal divide(BigDecimal a, BigDecimal b) {
    if (b.signum() == 0) {
      throw new FormulaException("division by zero");
    } else if (isInfinite(b)) {
      return isInfinite(a) ? a : BigDecimal.ZERO;
    }
    return inRange(a.divide(b, QUOTIENT));
  }

  static BigDecimal sqrt(BigDecimal x) {
    if (x.signum() < 0) {
      throw new FormulaException("sqrt of the negative number " + text(x));
    }
    return isInfinite(x) ? x : of(Math.sqrt(x.doubleValue()));
  }

  static BigDecimal log(BigDecimal x) {
    if (x.signum() <= 0) {
      throw new FormulaException("log of " + text(x) + ", which is not above 0");
    }
    return isInfinite(x) ? x : of(StrictMath.log(x.doubleValue()));
  }

  static BigDecimal pow(BigDecimal base, BigDecimal exponent) {
    if (isInfinite(base) && exponent.signum() > 0) {
      return base;
    }
    double power = exponent.doubleValue();
    if (power < 0 || power > MAX_EXACT_EXPONENT || power != Math.rint(power)) {
      return of(StrictMath.pow(base.doubleValue(), power));
    }
    BigDecimal exact = inRange(base.pow((int) power, PRODUCT));
    if (exact.signum() != 0 && exact.precision() - exact.scale() > Math.log10(LARGEST_POWER)) {
      throw outOfRange();
    }
    return exact;
  }

  static BigDecimal round(BigDecimal x, BigDecimal decimals) {
    double places = decimals.doubleValue();
    if (Math.abs(places) > 18 || places != Math.rint(places)) {
      throw new FormulaException("round takes a whole number of decimals, from -18 to 18");
    }
    return x.scale() <= places ? x : x.setScale((int) places, RoundingMode.HALF_UP);
  }

  private static BigDecimal of(double value) {
    double size = Math.abs(value);
    if (Double.isNaN(value)) {
      throw new FormulaException("a negative number is raised to a fraction");
    } else if (size > LARGEST_POWER) {
      throw outOfRange();
    } else if (size < 1 / LARGEST_POWER) {
      return BigDecimal.ZERO;
    }
    int scale = DOUBLE_DIGITS - 1 - (int) Math.floor(StrictMath.log10(size));
    return BigDecimal.valueOf(Math.round(value * StrictMath.pow(10, scale)), scale);
  }

  private static BigDecimal inRange(BigDecimal x) {
    if (x.signum() == 0 || x.scale() > MAX_SCALE) {
      return BigDecimal.ZERO;
    } else if (x.scale() < -MAX_SCALE) {
      throw outOfRange();
    }
    return x;
  }

  private static FormulaException outOfRange() {
    return new FormulaException("a result is too large");
  }
}
