package org.paretopath.query;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.geo.Pin;

/** A start or a goal as it was written, and its pin or else why it has none. */
public final class End {
  final String text;
  final @Nullable String label;
  final @Nullable Pin pin;
  final String problem;

  End(String text, @Nullable String label, @Nullable Pin pin, String problem) {
    this.text = text;
    this.label = label;
    this.pin = pin;
    this.problem = problem;
  }

  /** Returns whether results give it a label: its own, or the name by which it was found. */
  public boolean hasLabel() {
    return label != null;
  }

  /** Returns why no route can start or end at this place, if it was found and none can. */
  public Optional<String> obstacle() {
    return pin == null ? Optional.empty() : pin.obstacle();
  }

  Pin pin() {
    if (pin == null) {
      throw new IllegalArgumentException(problem);
    }
    return pin;
  }

  /** Returns a trip's own labels, with those of its ends where it has none. */
  public static Map<String, String> labels(End from, End to, Map<String, String> own) {
    Map<String, String> labels = new HashMap<>(own);
    labels.computeIfAbsent(QueryRow.FROM_LABEL, absent -> from.label);
    labels.computeIfAbsent(QueryRow.TO_LABEL, absent -> to.label);
    return labels;
  }
}
