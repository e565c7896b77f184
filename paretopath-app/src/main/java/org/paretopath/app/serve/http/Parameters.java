package org.paretopath.app.serve.http;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paretopath.options.JsonValues;
import org.paretopath.options.Settings;

/**
 * A request's query string and JSON body. Whatever is wrong with them is an {@link
 * IllegalArgumentException}.
 */
public final class Parameters {
  private static final int LONGEST_QUERY = 8192;

  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private final Set<String> known = new LinkedHashSet<>();
  private final Set<String> taken = new HashSet<>();

  Parameters(URI address, @Nullable String body) {
    if (body != null) {
      JsonValues.read(body).forEach((name, texts) -> values.put(name, new ArrayList<>(texts)));
    }
    String query = Objects.requireNonNullElse(address.getRawQuery(), "");
    if (query.length() > LONGEST_QUERY) {
      throw new IllegalArgumentException(
          "the query is longer than " + LONGEST_QUERY + " characters; POST it as JSON");
    }
    for (String pair : query.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        // The plus sign of a budget such as time=+25% arrives as a space, unless it is escaped.
        values
            .computeIfAbsent(decoded(parts[0]), name -> new ArrayList<>())
            .add(parts.length == 2 ? decoded(parts[1]).replaceFirst("= (?=[^=+]*%$)", "=+") : "");
      }
    }
  }

  /** Returns settings with those of their options that the request has. */
  public <S extends Settings<S>> S into(S settings) {
    S changed = settings;
    settings.options().forEach(option -> known.add(option.name()));
    for (Map.Entry<String, List<String>> given : values.entrySet()) {
      if (settings.knows(given.getKey())) {
        taken.add(given.getKey());
        changed = changed.withAll(given.getKey(), given.getValue());
      }
    }
    return changed;
  }

  public <T> List<T> all(String name, Function<String, T> parser) {
    known.add(name);
    try {
      return values.getOrDefault(name, List.of()).stream().map(parser).toList();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage());
    }
  }

  public <T> Optional<T> optional(String name, Function<String, T> parser) {
    List<T> given = all(name, parser);
    if (given.size() > 1) {
      throw new IllegalArgumentException(name + " is given more than once");
    }
    return given.stream().findFirst();
  }

  public <T> T required(String name, Function<String, T> parser) {
    return optional(name, parser)
        .orElseThrow(() -> new IllegalArgumentException(name + " is missing"));
  }

  /** Refuses what nobody has asked for, since a mistyped budget must not pass in silence. */
  public void refuseOthers() {
    for (String name : values.keySet()) {
      if (!known.contains(name) && !taken.contains(name)) {
        throw new IllegalArgumentException(
            "there is no parameter '" + name + "'; there are: " + String.join(", ", known));
      }
    }
  }

  private static String decoded(String text) {
    return URLDecoder.decode(text, StandardCharsets.UTF_8);
  }
}
