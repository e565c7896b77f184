package org.paretopath.network.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The tags of one element. A missing tag reads as the empty string. */
public final class Tags {
  private static final Set<String> YES = Set.of("yes", "true", "1");
  private static final Set<String> NO = Set.of("", "no", "false", "0");

  private static final Pattern PAIR =
      Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\" *=> *\"((?:[^\"\\\\]|\\\\.)*+)\"");

  /** Key, value, key, value, …. An element has too few tags for a hash table to pay. */
  private final List<String> pairs = new ArrayList<>();

  /** Hears of each key that is looked up. */
  private Consumer<String> listener = key -> {};

  private boolean hasConditions;

  public void put(String key, String value) {
    hasConditions |= key.endsWith(":conditional");
    pairs.add(key);
    pairs.add(value);
  }

  /** Takes the tags that GDAL gathers in its column other_tags. */
  public Tags putAll(String text) {
    PAIR.matcher(text).results().forEach(tag -> put(tag.group(1), tag.group(2)));
    return this;
  }

  public void clear() {
    pairs.clear();
    hasConditions = false;
  }

  /** Whether some key ends in ":conditional". */
  public boolean hasConditions() {
    return hasConditions;
  }

  public boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** Returns a copy that outlasts the element. */
  public Map<String, String> toMap() {
    Map<String, String> map = new TreeMap<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      map.put(pairs.get(i), pairs.get(i + 1).strip());
    }
    return map;
  }

  public String get(String key) {
    listener.accept(key);
    for (int i = pairs.size() - 2; i >= 0; i -= 2) {
      if (pairs.get(i).equals(key)) {
        return pairs.get(i + 1).strip();
      }
    }
    return "";
  }

  /** Returns all that a rule can see of these tags, if it looks up only these keys. */
  List<String> seenThrough(Set<String> keys) {
    List<String> seen = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      if (keys.contains(pairs.get(i))) {
        seen.add(pairs.get(i));
        seen.add(pairs.get(i + 1));
      }
    }
    seen.add(String.valueOf(hasConditions));
    return seen;
  }

  /** Returns a copy that adds each key that is looked up to a set. */
  Tags noting(Set<String> keys) {
    var copy = new Tags();
    copy.pairs.addAll(pairs);
    copy.hasConditions = hasConditions;
    copy.listener = keys::add;
    return copy;
  }

  /** Returns the value of the first of these keys that has one. */
  public String first(List<String> keys) {
    for (String key : keys) {
      if (!get(key).isEmpty()) {
        return get(key);
      }
    }
    return "";
  }

  public boolean isYes(String key) {
    return YES.contains(get(key));
  }

  /** Returns whether a tag says anything but no, as in {@code bridge=viaduct}. */
  public boolean isSet(String key) {
    return !NO.contains(get(key));
  }
}
