package org.paretopath.network.reading;

import java.util.Arrays;
import org.paretopath.graph.Objective;

/**
 * Chooses how many decimals an objective keeps, from its values. Nine are enough for lengths and
 * times, whose further digits are the noise of floating point, but not for risks such as 2e-10.
 */
public final class Resolution {
  /** Programs print a computed double with 15 to 17 digits. Fewer were meant as they stand. */
  private static final int MAX_DELIBERATE_DIGITS = 14;

  /** A rounded value should keep this many digits. */
  private static final int ENOUGH_DIGITS = 6;

  /** What is this much smaller than the largest value is a 0 that a subtraction missed. */
  private static final double RESIDUE = 1e-15;

  private static final int FINEST = Objective.FINEST_DECIMALS;

  /** For each number of decimals, the smallest value that has them; the last for all beyond. */
  private final double[] smallest = new double[FINEST + 2];

  private boolean computed;

  public Resolution(DecimalColumn... columns) {
    Arrays.fill(smallest, Double.POSITIVE_INFINITY);
    for (DecimalColumn column : columns) {
      if (!column.isWhole()) {
        survey(column);
      }
    }
  }

  private void survey(DecimalColumn column) {
    double largest = 0;
    for (int row = 0; row < column.size(); row++) {
      largest = Math.max(largest, Math.abs(column.toDouble(row)));
    }
    long manyDigits = (long) Math.pow(10, MAX_DELIBERATE_DIGITS);
    for (int row = 0; row < column.size(); row++) {
      long digits = Math.abs(column.digits(row));
      int scale = column.scale(row);
      for (; digits > 0 && digits % 10 == 0; digits /= 10) {
        scale--;
      }
      double value = Math.abs(column.toDouble(row));
      computed |= digits >= manyDigits;
      if (digits > 0 && scale > 0 && (digits < manyDigits || value > largest * RESIDUE)) {
        int slot = Math.min(scale, FINEST + 1);
        smallest[slot] = Math.min(smallest[slot], value);
      }
    }
  }

  /** Returns the decimals to keep; {@code shared} leaves room for fractions of the values. */
  public int decimals(boolean shared) {
    int decimals = Objective.MAX_DECIMALS;
    if (computed && losesDigits(decimals)) {
      decimals = decimalsFor(smallestBeyond(decimals), 2 * ENOUGH_DIGITS);
    }
    while (!computed && decimals < FINEST && smallestBeyond(decimals) < Double.POSITIVE_INFINITY) {
      decimals++;
    }
    return shared ? Math.max(decimals, decimalsFor(smallestBeyond(0), ENOUGH_DIGITS)) : decimals;
  }

  /** Whether rounding to so many decimals changes a value enough to change a choice of route. */
  public boolean losesDigits(int decimals) {
    return smallestBeyond(decimals) < Math.pow(10, ENOUGH_DIGITS - 1.0 - decimals);
  }

  private static int decimalsFor(double value, int digits) {
    return (int) Math.max(0, Math.min(FINEST, digits - 1 - Math.floor(Math.log10(value))));
  }

  private double smallestBeyond(int decimals) {
    double least = Double.POSITIVE_INFINITY;
    for (int slot = decimals + 1; slot < smallest.length; slot++) {
      least = Math.min(least, smallest[slot]);
    }
    return least;
  }
}
