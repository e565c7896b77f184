package org.paretopath.network.reading;

import org.jspecify.annotations.Nullable;
import org.paretopath.network.text.ColumnNames;

/** The units in which files give the lengths of edges. */
public enum LengthUnit {
  METRE("m", 1, "m|met(er|re)s?"),
  KILOMETRE("km", 1000, "kms?|kilomet(er|re)s?"),
  FOOT("ft", 0.3048, "ft|foot|feet"),
  MILE("mi", 1609.344, "mi|miles?");

  public final String symbol;
  public final double metres;
  private final String spellings;

  LengthUnit(String symbol, double metres, String spellings) {
    this.symbol = symbol;
    this.metres = metres;
    this.spellings = spellings;
  }

  /** Finds the unit in text such as "mile" or "length_km". */
  public static @Nullable LengthUnit in(String text) {
    for (String word : ColumnNames.words(text)) {
      for (LengthUnit unit : values()) {
        if (word.matches(unit.spellings)) {
          return unit;
        }
      }
    }
    return null;
  }

  /** Whether edges are about as long as their ends are apart, given the ratio in this unit. */
  public boolean fits(double lengthPerMetre) {
    return lengthPerMetre * metres > 0.25 && lengthPerMetre * metres < 4;
  }
}
