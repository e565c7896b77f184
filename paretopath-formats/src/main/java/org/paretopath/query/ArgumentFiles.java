package org.paretopath.query;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.paretopath.formats.InputException;

/**
 * Puts the words of a file in the place of {@code @FILE}. picocli's own expansion would take the id
 * in {@code --to @home} for a file, and knows neither byte-order marks nor line numbers.
 */
public final class ArgumentFiles {
  /** Files may name others, so this also ends a circle. */
  private static final int MAX_FILES = 32;

  private final Predicate<String> takesValue;
  private final Predicate<String> repeatable;
  private final Consumer<String> warnings;
  private int files;

  /** The predicates are asked about an option's name, such as {@code --profile}. */
  public ArgumentFiles(
      Predicate<String> takesValue, Predicate<String> repeatable, Consumer<String> warnings) {
    this.takesValue = takesValue;
    // It is a list, but one that the user means as a whole.
    this.repeatable = repeatable.and(option -> !option.equals("--objectives"));
    this.warnings = warnings;
  }

  /**
   * Expands the arguments. An option beside {@code @FILE} replaces the file's, unless it repeats.
   */
  public String[] expand(String... arguments) throws InputException {
    return expand(List.of(arguments), Set.of()).toArray(new String[0]);
  }

  private List<String> expand(List<String> words, Set<String> replaced) throws InputException {
    List<List<String>> groups = group(words);
    Set<String> given = new HashSet<>(replaced);
    for (List<String> group : groups) {
      String name = name(group);
      if (name.startsWith("-") && !repeatable.test(name)) {
        given.add(name);
      }
    }
    List<String> expanded = new ArrayList<>();
    for (List<String> group : groups) {
      if (namesFile(group.get(0))) {
        expanded.addAll(expand(read(group.get(0).substring(1)), given));
      } else if (!replaced.contains(name(group))) {
        expanded.addAll(group);
      }
    }
    return expanded;
  }

  /** Joins each option with its value, and "--" with all that follows it. */
  private List<List<String>> group(List<String> words) {
    List<List<String>> groups = new ArrayList<>();
    int start = 0;
    while (start < words.size()) {
      String word = words.get(start);
      int length = word.equals("--") ? words.size() : takesValue.test(word) ? 2 : 1;
      groups.add(words.subList(start, Math.min(words.size(), start + length)));
      start += length;
    }
    return groups;
  }

  private static String name(List<String> group) {
    String word = group.get(0);
    int equals = word.indexOf('=');
    return equals < 0 ? word : word.substring(0, equals);
  }

  /** A graph whose own name starts with @ stays a graph. */
  private static boolean namesFile(String word) {
    return word.length() > 1 && word.startsWith("@") && !new File(word).exists();
  }

  private List<String> read(String file) throws InputException {
    if (++files > MAX_FILES) {
      throw new InputException(
          file, "options can come from at most " + MAX_FILES + " files; does one name itself?");
    }
    return OptionWords.read(file, warnings);
  }
}
