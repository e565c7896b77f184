package org.paretopath.network.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a user meant. */
public final class Spelling {
  private static final int SUGGESTIONS = 3;

  /** Longer names are compared by their start, which bounds the work. */
  private static final int COMPARED = 64;

  private Spelling() {}

  /** Returns a name as it is spelled among some, or null. Case counts only where it must. */
  public static @Nullable String among(Collection<String> names, String name) {
    if (names.contains(name)) {
      return name;
    }
    for (String candidate : names) {
      if (candidate.equalsIgnoreCase(name)) {
        return candidate;
      }
    }
    return null;
  }

  /** Returns the few names that are the fewest edits away from one, the nearest first. */
  public static List<String> nearest(Collection<String> names, String name) {
    record Candidate(String name, int edits) {}
    return names.stream()
        .distinct()
        .map(other -> new Candidate(other, edits(compared(name), compared(other))))
        .sorted(Comparator.comparingInt(Candidate::edits))
        .limit(SUGGESTIONS)
        .map(Candidate::name)
        .toList();
  }

  private static String compared(String name) {
    return name.substring(0, Math.min(COMPARED, name.length())).toLowerCase(Locale.ROOT);
  }

  /** The Levenshtein distance, a row of its table at a time. */
  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
      }
    }
    return row[b.length()];
  }
}
