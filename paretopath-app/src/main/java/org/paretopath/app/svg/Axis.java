package org.paretopath.app.svg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A labelled range that starts and ends on round ticks. */
public final class Axis {
  private static final int STEPS = 5;

  // Ticks closer than this share of their size would be the same double.
  private static final double FINEST_SPAN = 1e-12;

  private final String label;
  private final List<BigDecimal> ticks;

  private Axis(String label, List<BigDecimal> ticks) {
    this.label = label;
    this.ticks = ticks;
  }

  /** Returns an axis that holds both values, which may be equal. */
  public static Axis of(String label, double min, double max) {
    double low = min;
    double high = max;
    if (high - low <= Math.abs(high) * FINEST_SPAN) {
      double margin = high == 0 ? 1 : Math.abs(high) / 10;
      low = low == 0 ? 0 : low - margin;
      high += margin;
    }
    BigDecimal step = roundStep((high - low) / STEPS);
    BigDecimal tick = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.FLOOR).multiply(step);
    List<BigDecimal> ticks = new ArrayList<>(List.of(tick));
    while (tick.doubleValue() < high) {
      tick = tick.add(step);
      ticks.add(tick);
    }
    return new Axis(label, ticks);
  }

  private static BigDecimal roundStep(double least) {
    int exponent = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, exponent);
    int digit = leading <= 1.2 ? 1 : leading <= 2.4 ? 2 : leading <= 6 ? 5 : 10;
    return BigDecimal.valueOf(digit, -exponent).stripTrailingZeros();
  }

  /** Returns the first tick. */
  public double min() {
    return ticks.get(0).doubleValue();
  }

  /** Returns the last tick. */
  public double max() {
    return ticks.get(ticks.size() - 1).doubleValue();
  }

  String label() {
    return label;
  }

  List<BigDecimal> ticks() {
    return ticks;
  }

  static String text(BigDecimal tick) {
    return String.format(Locale.ROOT, "%,." + Math.max(0, tick.scale()) + "f", tick);
  }

  /** Returns the characters in the longest tick. */
  int tickLength() {
    return Math.max(text(ticks.get(0)).length(), text(ticks.get(ticks.size() - 1)).length());
  }

  /** Returns where a value lies, from 0 at the first tick to 1 at the last. */
  double share(double value) {
    return (value - min()) / (max() - min());
  }
}
