package org.paretopath.network.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;

/** A table with a header, whichever format it came in. */
public interface Rows {
  Source source();

  /** The columns' names; an empty one for a column that has none. */
  List<String> header();

  /** Returns the next row, which is valid until the one after, or null at the end. */
  @Nullable Row next() throws InputException;

  /** Whether a point is a decimal point unless the file shows otherwise. */
  boolean pointIsUsual();
}
