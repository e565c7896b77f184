package org.paretopath.network.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.network.formula.Column;

/** The text of each row's cell. Cells that are alike share one string. */
public final class TextColumn implements Column {
  private static final int MOST_SHARED = 1 << 16;

  private final List<String> texts = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();
  private @Nullable InputException undecodable;

  /** Adds a cell. One in an unknown code page stays empty, and {@link #undecodable} tells. */
  public void add(Row row, int cell) {
    try {
      add(row.text(cell));
    } catch (InputException e) {
      undecodable = undecodable == null ? e : undecodable;
      add("");
    }
  }

  public void add(String text) {
    String known = shared.size() < MOST_SHARED ? shared.putIfAbsent(text, text) : shared.get(text);
    texts.add(known == null ? text : known);
  }

  /** Returns the fault of the first cell that could not be decoded, or null. */
  public @Nullable InputException undecodable() {
    return undecodable;
  }

  public boolean anyMatch(Predicate<String> test) {
    return texts.stream().anyMatch(test);
  }

  @Override
  public String text(int row) {
    return texts.get(row);
  }

  /** Returns these texts with the numbers that the file's own conventions make of them. */
  public Column with(NumberColumn numbers) {
    return new Column() {
      @Override
      public String text(int row) {
        return texts.get(row);
      }

      @Override
      public @Nullable BigDecimal number(int row) {
        return numbers.number(row);
      }
    };
  }
}
