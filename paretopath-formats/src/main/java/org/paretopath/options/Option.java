package org.paretopath.options;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Something that a user can set. Its value is text, which every interface hands to the same parser.
 *
 * @param <T> what the text is parsed to
 */
public final class Option<T> {
  /** How an option is given. */
  public enum Form {
    /** Off unless it is given. */
    FLAG,
    /** On unless it is given with "no-" before its name. */
    NEGATED_FLAG,
    /** One value. */
    SINGLE,
    /** A value each time that it is given. */
    REPEATED,
    /** Likewise, and the command line also takes several with commas between them. */
    LIST
  }

  private final String name;
  private final Form form;
  private final String label;
  private final Function<String, T> parser;
  private final String help;
  private final List<String> choices;

  /**
   * Declares an option.
   *
   * @param label what its help calls the value
   * @param parser throws {@link IllegalArgumentException} with a message for the user
   */
  public Option(String name, Form form, String label, Function<String, T> parser, String help) {
    this(name, form, label, parser, help, List.of());
  }

  private Option(
      String name,
      Form form,
      String label,
      Function<String, T> parser,
      String help,
      List<String> choices) {
    this.choices = choices;
    this.name = name;
    this.form = form;
    this.label = label;
    this.parser = parser;
    this.help = help;
  }

  /** Declares an option with one value. */
  public static <T> Option<T> single(
      String name, String label, Function<String, T> parser, String help) {
    return new Option<>(name, Form.SINGLE, label, parser, help);
  }

  /** Declares an option that may be given several times. */
  public static <T> Option<T> repeated(
      String name, String label, Function<String, T> parser, String help) {
    return new Option<>(name, Form.REPEATED, label, parser, help);
  }

  /** Declares an option that is off by default. */
  public static Option<Boolean> flag(String name, String help) {
    return new Option<>(name, Form.FLAG, "", Quantities::truth, help);
  }

  /** Declares an option that is on by default. Its help is about turning it off. */
  public static Option<Boolean> negatedFlag(String name, String help) {
    return new Option<>(name, Form.NEGATED_FLAG, "", Quantities::truth, help);
  }

  /** Declares an option that takes one of some values, as they print. */
  public static <T> Option<T> choice(String name, String label, List<T> values, String help) {
    return new Option<>(
        name,
        Form.SINGLE,
        label,
        text -> Quantities.oneOf(text, values),
        help,
        values.stream().map(Object::toString).toList());
  }

  /** Returns the values that it takes, or none if they cannot be listed. */
  public List<String> choices() {
    return choices;
  }

  /** Returns the name in JSON and in an HTTP request. */
  public String name() {
    return name;
  }

  /** Returns how it is given. */
  public Form form() {
    return form;
  }

  /** Returns whether it may have several values. */
  public boolean repeats() {
    return form == Form.REPEATED || form == Form.LIST;
  }

  /** Returns what the help calls its value. */
  public String label() {
    return label;
  }

  /** Returns a sentence for the user. */
  public String help() {
    return help;
  }

  /** Parses a value, or throws {@link IllegalArgumentException} with this option's name. */
  public T parse(String text) {
    return blaming(() -> parser.apply(text));
  }

  /** Runs a step, and puts this option's name before the message with which it refuses. */
  public <R> R blaming(Supplier<R> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(this + " ")
          ? e
          : new IllegalArgumentException(this + ": " + message, e);
    }
  }

  /** Returns the flag of the command line, by which messages name an option. */
  @Override
  public String toString() {
    return (form == Form.NEGATED_FLAG ? "--no-" : "--") + name;
  }
}
