package org.paretopath.formats.internal.dimacs;

import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.Words;

/** What arc files and coordinate files have in common: comments and a letter before each line. */
final class DimacsLines {
  private DimacsLines() {}

  /** Moves to the next line that is neither blank nor a comment. */
  static boolean next(Words words) throws InputException {
    while (words.nextLine()) {
      if (!isComment(words.initial())) {
        return true;
      }
    }
    return false;
  }

  static boolean isComment(int initial) {
    return initial == 'c' || initial == 'C' || initial == '#' || initial == '%';
  }

  /** Passes the current word if it is this letter, in either case. */
  static boolean skipLetter(Words words, char letter) {
    if (words.length() != 1 || (words.initial() | 0x20) != letter) {
      return false;
    }
    words.next();
    return true;
  }
}
