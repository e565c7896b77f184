package org.paretopath.formats.internal.dimacs;

import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.Words;
import org.paretopath.graph.Graph;

/**
 * Checks a file's ids against its n states. They run from 1 to n or from 0 to n − 1, and in some
 * benchmarks from 0 to n.
 */
final class IdRange {
  /** In place of a count, for a file without a header. */
  static final int UNDECLARED = -1;

  private final InputFile file;
  private final int declared;
  private boolean usesZero;

  /** The highest id, if that is at least the declared count. */
  private int highest;

  IdRange(InputFile file, int declared) {
    this.file = file;
    this.declared = declared;
  }

  int read(Words words, String what) throws InputException {
    return check(words.wholeNumber(what, Graph.MAX_STATES), words.lineNumber());
  }

  int check(long id, long line) throws InputException {
    // Without a header, every id is past the declared count.
    if (id == 0 || id >= declared) {
      checkExtreme(id, line);
    }
    return (int) id;
  }

  private void checkExtreme(long id, long line) throws InputException {
    if (declared != UNDECLARED && id > declared) {
      throw file.error(line, "state " + id + " is past the header's " + declared + " states");
    } else if (id > Graph.MAX_STATES) {
      throw file.error(line, "state " + id + " is past the limit of " + Graph.MAX_STATES);
    }
    usesZero |= id == 0;
    highest = Math.max(highest, (int) id);
  }

  boolean isDeclared() {
    return declared != UNDECLARED;
  }

  /** Whether the file shows which way it numbers its states. */
  boolean isSettled() {
    return usesZero || highest == declared;
  }

  int first() {
    return usesZero ? 0 : 1;
  }

  /** Returns the number of states, if the ids start at {@code first}. */
  int count(int first) {
    return Math.max(declared, highest + 1 - first);
  }
}
