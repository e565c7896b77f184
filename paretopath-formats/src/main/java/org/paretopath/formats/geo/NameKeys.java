package org.paretopath.formats.geo;

import java.text.Normalizer;
import java.util.Locale;

/** Spells names so that case, accents and punctuation make no difference. */
final class NameKeys {
  private NameKeys() {}

  /** Returns a name's words in plain lower-case letters, each after one space. */
  static String of(String name) {
    String letters =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT)
            .replace("str.", "strasse ");
    var key = new StringBuilder(" ");
    letters.codePoints().forEach(letter -> append(letter, key));
    return key.toString().stripTrailing().replace(" hbf", " hauptbahnhof");
  }

  private static void append(int letter, StringBuilder key) {
    char last = key.charAt(key.length() - 1);
    switch (letter) {
      // Unicode does not take these apart into a letter and an accent.
      case 'ø', 'œ' -> key.append('o');
      case 'æ' -> key.append('a');
      case 'ł' -> key.append('l');
      case 'đ', 'ð' -> key.append('d');
      case 'ħ' -> key.append('h');
      case 'þ' -> key.append("th");
      case 'ς' -> key.append('σ');
      case '·' -> {}
      // People write ä, ö and ü as ae, oe and ue too.
      case 'e' -> key.append("aou".indexOf(last) < 0 ? "e" : "");
      default -> {
        int type = Character.getType(letter);
        if (Character.isLetterOrDigit(letter) || type == Character.COMBINING_SPACING_MARK) {
          key.appendCodePoint(letter);
        } else if (type != Character.NON_SPACING_MARK && last != ' ') {
          key.append(' ');
        }
      }
    }
  }

  /** Returns the {@link #letters} of a name's key. */
  static String lettersOf(String name) {
    return letters(of(name));
  }

  /** Returns a key without its spaces, since people join and split words as they like. */
  static String letters(String key) {
    return key.replace(" ", "");
  }

  /** Returns whether a key has a word that starts like another key, but for one slip of typing. */
  static boolean hasNearly(String key, String wanted) {
    for (int start = 0; start >= 0; start = key.indexOf(' ', start + 1)) {
      int same = 0;
      while (same < wanted.length()
          && start + same < key.length()
          && key.charAt(start + same) == wanted.charAt(same)) {
        same++;
      }
      int at = start + same;
      boolean swapped =
          key.regionMatches(at, wanted, same + 1, 1) && key.regionMatches(at + 1, wanted, same, 1);
      if (goesOn(key, at + 1, wanted, same + 1)
          || goesOn(key, at, wanted, same + 1)
          || goesOn(key, at + 1, wanted, same)
          || (swapped && goesOn(key, at + 2, wanted, same + 2))) {
        return true;
      }
    }
    return false;
  }

  private static boolean goesOn(String key, int at, String wanted, int from) {
    return key.regionMatches(at, wanted, from, wanted.length() - from);
  }
}
