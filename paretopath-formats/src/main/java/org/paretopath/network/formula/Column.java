package org.paretopath.network.formula;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A cell for each edge or row. A cell is text, which may also spell a number. */
@FunctionalInterface
public interface Column {
  /** Stands for an infinite cell. It is beyond all that a formula can compute from others. */
  BigDecimal INFINITE = BigDecimal.valueOf(1, -300);

  /** Returns a cell as it is written; empty if it is missing. */
  String text(int index);

  /** Returns a cell's number, or null if it is none. */
  default @Nullable BigDecimal number(int index) {
    return Numbers.parse(text(index));
  }

  /** Returns a cell with all its members, where {@link #text} is one of a list. */
  default String whole(int index) {
    return text(index);
  }
}
