package org.paretopath.query;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.Lines;

/** Splits a file of options into words as a shell does, but a formula needs no quotes around it. */
final class OptionWords {
  private static final int MAX_CHARACTERS = 1 << 18;

  private static final Pattern GAP = Pattern.compile("[\\h\\v\\p{Cf}]+|\\\\\\h*\n|#.*");
  private static final Pattern FORMULA_OPTION = Pattern.compile("(--cost|--where)(?:=|(?=\\h|\n))");
  private static final Pattern QUOTED_FORMULA = Pattern.compile("(?:\\w+=)?['\"]");
  private static final Pattern FORMULA_END = Pattern.compile("\\h(?:--\\p{L}|#)|\\\\?\n");
  private static final Pattern WORD_END = Pattern.compile("\\h|\\\\?\n");

  private final String file;
  private final String text;
  private int at;

  private OptionWords(String file, String text) {
    this.file = file;
    this.text = text;
  }

  static List<String> read(String file, Consumer<String> warnings) throws InputException {
    var text = new StringBuilder();
    InputFile input = InputFile.of(Path.of(file));
    try (Lines lines = new Lines(input.tableText(ReadOptions.defaults(), warnings), input)) {
      while (lines.next()) {
        text.append(lines.text().stripTrailing()).append('\n');
        if (text.length() > MAX_CHARACTERS) {
          throw lines.error("a file of options can have at most " + MAX_CHARACTERS + " characters");
        }
      }
    }
    return new OptionWords(file, text.toString()).split();
  }

  private List<String> split() throws InputException {
    List<String> words = new ArrayList<>();
    while (skipGaps()) {
      Matcher option = here(FORMULA_OPTION);
      if (!option.lookingAt()) {
        words.add(word());
        continue;
      }
      words.add(option.group(1));
      at = option.end();
      if (skipGaps()) {
        words.add(here(QUOTED_FORMULA).lookingAt() ? word() : bareFormula());
      }
    }
    return words;
  }

  /** Returns whether a word follows. */
  private boolean skipGaps() {
    for (Matcher gap = here(GAP); gap.lookingAt(); gap = here(GAP)) {
      at = gap.end();
    }
    return at < text.length();
  }

  private String word() throws InputException {
    if ("“”„‘’–—".indexOf(text.charAt(at)) >= 0) {
      throw error("an editor has put " + text.charAt(at) + " here; write straight quotes and --");
    }
    var word = new StringBuilder();
    while (!here(WORD_END).lookingAt()) {
      if (isQuote()) {
        word.append(quoted());
      } else {
        word.append(text.charAt(at++));
      }
    }
    return word.toString();
  }

  /** Runs to the end of the line, a comment or the next option, and keeps its quotes. */
  private String bareFormula() throws InputException {
    int start = at;
    while (!here(FORMULA_END).lookingAt()) {
      if (isQuote()) {
        quoted();
      } else {
        at++;
      }
    }
    return text.substring(start, at).stripTrailing();
  }

  /** A backslash escapes only within double quotes, so that a Windows path needs no care. */
  private String quoted() throws InputException {
    int opening = at;
    char quote = text.charAt(at++);
    var inside = new StringBuilder();
    for (; at < text.length() && text.charAt(at) != quote; at++) {
      if (quote == '"' && (text.startsWith("\\\"", at) || text.startsWith("\\\\", at))) {
        at++;
      }
      inside.append(text.charAt(at));
    }
    if (at++ == text.length()) {
      at = opening;
      throw error("a quote opens here and is not closed");
    }
    return inside.toString();
  }

  private boolean isQuote() {
    return text.charAt(at) == '"' || text.charAt(at) == '\'';
  }

  private Matcher here(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length());
  }

  private InputException error(String reason) {
    return new InputException(
        file, 1 + text.chars().limit(at).filter(c -> c == '\n').count(), reason);
  }
}
