package org.paretopath.network.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An element of a coordinate system in well-known text, such as {@code UNIT["metre",1]}. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
  private static final int MAX_NESTING = 20;
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|[\\[\\]()]|[^\\[\\](),\"\\s]++");

  static Wkt parse(String text) {
    List<String> tokens = TOKEN.matcher(text).results().map(token -> token.group()).toList();
    var rest = new ArrayDeque<>(tokens);
    return element(rest.remove(), rest, 0);
  }

  private static Wkt element(String keyword, Deque<String> rest, int depth) {
    if (depth > MAX_NESTING) {
      throw new IllegalArgumentException("WKT can be nested at most " + MAX_NESTING + " deep");
    }
    var element = new Wkt(keyword.toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
    rest.poll();
    for (String token = rest.poll(); token != null; token = rest.poll()) {
      if (token.equals("]") || token.equals(")")) {
        return element;
      } else if ("[".equals(rest.peek()) || "(".equals(rest.peek())) {
        element.children.add(element(token, rest, depth + 1));
      } else {
        element.values.add(token.replace("\"", ""));
      }
    }
    throw new IllegalArgumentException("the WKT of the coordinate system is cut short");
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    try {
      return Double.parseDouble(index < values.size() ? values.get(index) : "");
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(keyword + " " + name() + " lacks a number", e);
    }
  }

  @Nullable Wkt child(String... keywords) {
    List<String> wanted = List.of(keywords);
    return children.stream().filter(c -> wanted.contains(c.keyword)).findFirst().orElse(null);
  }

  /** Returns a code such as EPSG:32633, or an empty string. */
  String code() {
    Wkt id = child("AUTHORITY", "ID");
    return id == null || id.values.size() < 2
        ? ""
        : id.name().toUpperCase(Locale.ROOT) + ":" + id.values.get(1);
  }

  /** Returns the system without the heights that a compound one adds. */
  Wkt horizontalPart() {
    boolean wraps = List.of("COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS").contains(keyword);
    return wraps && !children.isEmpty() ? children.get(0).horizontalPart() : this;
  }
}
