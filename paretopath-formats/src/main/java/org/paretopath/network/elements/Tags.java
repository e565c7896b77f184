package org.paretopath.network.elements;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The tags of one element. A missing tag reads as the empty string. */
public final class Tags {
  private static final Set<String> YES = Set.of("yes", "true", "1");
  private static final Set<String> NO = Set.of("", "no", "false", "0");

  private static final Pattern PAIR =
      Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\" *=> *\"((?:[^\"\\\\]|\\\\.)*+)\"");

  private final Map<String, String> values = new HashMap<>();

  private boolean hasConditions;

  public void put(String key, String value) {
    hasConditions |= key.endsWith(":conditional");
    values.put(key, value.strip());
  }

  /** Takes the tags that GDAL gathers in its column other_tags. */
  public Tags putAll(String pairs) {
    PAIR.matcher(pairs).results().forEach(tag -> put(tag.group(1), tag.group(2)));
    return this;
  }

  public void clear() {
    values.clear();
    hasConditions = false;
  }

  /** Whether some key ends in ":conditional". */
  public boolean hasConditions() {
    return hasConditions;
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** Returns a copy that outlasts the element. */
  public Map<String, String> toMap() {
    return new TreeMap<>(values);
  }

  public String get(String key) {
    return values.getOrDefault(key, "");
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
