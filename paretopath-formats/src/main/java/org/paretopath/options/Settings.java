package org.paretopath.options;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values of some {@link Option}s, as text. Immutable, and the same in JSON, in an HTTP request
 * and on the command line.
 *
 * @param <S> the subclass, of which each {@code with} method returns a changed copy
 */
public abstract class Settings<S extends Settings<S>> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<String, List<String>> texts;

  /** Takes the values by the options' names. */
  protected Settings(Map<String, List<String>> texts) {
    this.texts = texts;
  }

  /** Returns the options that can be set. */
  public abstract List<Option<?>> options();

  /** Returns whether {@link #withAll(String, List)} knows a name. */
  public boolean knows(String name) {
    String spelled = name.replace('_', '-');
    return options().stream()
        .anyMatch(
            option -> option.name().equals(spelled) || option.toString().equals("--" + spelled));
  }

  /** Returns the same kind of settings with these values, or throws if they cannot go together. */
  protected abstract S of(Map<String, List<String>> values);

  /** Returns whether an option has been set, even to its default. */
  public boolean has(Option<?> option) {
    return texts.containsKey(option.name());
  }

  /** Returns an option's value, if it has been set. */
  public <T> Optional<T> get(Option<T> option) {
    return has(option) ? Optional.of(option.parse(texts(option).get(0))) : Optional.empty();
  }

  /** Returns whether a flag is on. */
  public boolean is(Option<Boolean> flag) {
    return get(flag).orElse(flag.form() == Option.Form.NEGATED_FLAG);
  }

  /** Returns all values of an option, in their order. */
  public <T> List<T> all(Option<T> option) {
    List<T> values = new ArrayList<>();
    for (String text : texts(option)) {
      values.add(option.parse(text));
    }
    return values;
  }

  /** Returns an option's values as they were written. */
  public List<String> texts(Option<?> option) {
    return texts.getOrDefault(option.name(), List.of());
  }

  /**
   * Sets an option, or adds to it if it repeats.
   *
   * @throws IllegalArgumentException with a message for the user, if the option cannot take the
   *     value
   */
  public S with(Option<?> option, Object value) {
    List<String> values = new ArrayList<>(option.repeats() ? texts(option) : List.of());
    values.add(value.toString());
    return withAll(option, values);
  }

  /** Replaces all values of an option, likewise. Without any, it has its default again. */
  public S withAll(Option<?> option, List<String> values) {
    if (!options().contains(option)) {
      throw new IllegalArgumentException(option + " does not apply here");
    } else if (values.size() > 1 && !option.repeats()) {
      throw new IllegalArgumentException(option + " is given more than once");
    }
    for (String value : values) {
      option.parse(value);
    }
    Map<String, List<String>> changed = new LinkedHashMap<>(texts);
    changed.put(option.name(), List.copyOf(values));
    if (values.isEmpty()
        || (option.form() == Option.Form.FLAG && option.parse(values.get(0)).equals(false))) {
      changed.remove(option.name());
    }
    return of(changed);
  }

  /**
   * Sets the option of this name, likewise. In the name, _ stands for -, and "no-" negates a flag.
   */
  public S withAll(String name, List<String> values) {
    String spelled = name.replace('_', '-');
    for (Option<?> option : options()) {
      if (option.name().equals(spelled)) {
        return withAll(option, values);
      } else if (option.toString().equals("--" + spelled)) {
        return withAll(
            option,
            values.stream().map(text -> String.valueOf(option.parse(text).equals(false))).toList());
      }
    }
    throw new IllegalArgumentException(
        "there is no option '%s'; there are: %s"
            .formatted(
                name, options().stream().map(Option::name).collect(Collectors.joining(", "))));
  }

  /**
   * Sets the options of a JSON object, likewise. A value is text, a number, true, false, or an
   * array of those. An object such as {@code {"time": 600}} stands for {@code ["time=600"]}.
   */
  public S withJson(String json) {
    S changed = of(texts);
    for (Map.Entry<String, List<String>> member : JsonValues.read(json).entrySet()) {
      changed = changed.withAll(member.getKey(), member.getValue());
    }
    return changed;
  }

  /** Returns what has been set, as {@link #withJson} takes it. */
  public String toJson() {
    return JsonValues.write(texts);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Settings<?> that
        && options().equals(that.options())
        && texts.equals(that.texts);
  }

  @Override
  public final int hashCode() {
    return texts.hashCode();
  }

  @Override
  public String toString() {
    return toJson();
  }
}
