package org.paretopath.network.elements;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A function of tags that remembers its results. Most ways differ only in tags that no rule looks
 * up, such as their names. Not for several threads.
 */
public final class TagRule<T> {
  private static final int MOST_KNOWN = 100_000;

  private final Function<Tags, Optional<T>> rule;
  private final Set<String> keys = new HashSet<>();
  private final Map<List<String>, Optional<T>> known = new HashMap<>();

  /** The rule must depend on nothing but the tags that it looks up by key. */
  public TagRule(Function<Tags, Optional<T>> rule) {
    this.rule = rule;
  }

  public Optional<T> apply(Tags tags) {
    Optional<T> result = known.get(tags.seenThrough(keys));
    if (result == null) {
      int keysBefore = keys.size();
      result = rule.apply(tags.noting(keys));
      if (keys.size() > keysBefore || known.size() == MOST_KNOWN) {
        known.clear();
      }
      known.put(tags.seenThrough(keys), result);
    }
    return result;
  }
}
