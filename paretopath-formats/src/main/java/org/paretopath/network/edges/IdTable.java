package org.paretopath.network.edges;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.paretopath.formats.InputException;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Row;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.Texts;
import org.paretopath.network.text.WholeNumbers;

/** Numbers a table's ids by their spelling, so that each is checked only once. */
final class IdTable {
  private static final Pattern LOST_BY_SPREADSHEET =
      Pattern.compile("\\d([.,]\\d{1,5})?E\\+\\d\\d|#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!)");
  private static final Set<String> MISSING_NUMBERS = Set.of("-1", "-99", "-999", "-9999", "-99999");

  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final LongArrayList firstLines = new LongArrayList();
  private final IntArrayList bySmallNumber = new IntArrayList();
  private long characters;
  private boolean allWhole = true;

  /** Returns the number of the id in a cell, which {@code column} names in messages. */
  int number(Row row, int cell, String column) throws InputException {
    String id = row.cell(cell);
    // Most ids are small numbers, which an array finds without a hash or a boxed value.
    int small = smallNumber(id);
    int number =
        small >= 0
            ? (small < bySmallNumber.size() ? bySmallNumber.get(small) - 1 : -1)
            : numbers.getOrDefault(id, -1);
    if (number < 0) {
      number = ids.size();
      ids.add(checked(row, cell, column));
      firstLines.add(row.lineNumber());
      allWhole &= wholeLength(ids.get(number)) > 0;
      if (small < 0) {
        numbers.put(id, number);
      } else {
        bySmallNumber.resize(Math.max(bySmallNumber.size(), small + 1));
        bySmallNumber.set(small, number + 1);
      }
    }
    return number;
  }

  /** Returns the number of up to seven digits that prints as this id, or -1. */
  private static int smallNumber(String id) {
    int number = id.isEmpty() || id.length() > 7 || id.charAt(0) == '0' ? -1 : 0;
    for (int i = 0; i < id.length() && number >= 0; i++) {
      int digit = id.charAt(i) - '0';
      number = digit < 0 || digit > 9 ? -1 : 10 * number + digit;
    }
    return number;
  }

  private String checked(Row cells, int cell, String column) throws InputException {
    String id = WholeNumbers.withoutExponent(cells.text(cell));
    characters += id.length();
    if (id.isEmpty()) {
      throw cells.error(column + " is empty; every row below the header must be an edge");
    }
    if ((id.startsWith("#") || id.contains("E+")) && LOST_BY_SPREADSHEET.matcher(id).matches()) {
      throw cells.error(
          "%s %s is what a spreadsheet left of an id; save the column as text"
              .formatted(column, Texts.quoted(id)));
    }
    if (ids.size() == Graph.MAX_STATES || characters > 1 << 30) {
      throw cells.error("a table can have at most " + Graph.MAX_STATES + " ids, of 1 GB in all");
    }
    return id;
  }

  int size() {
    return ids.size();
  }

  boolean areWholeNumbers() {
    return allWhole;
  }

  /** Adds the states, and returns that of each id's number. */
  int[] addTo(GraphBuilder builder) {

    int[] states = new int[ids.size()];
    for (int i = 0; i < states.length; i++) {
      String id = ids.get(i);
      states[i] = builder.addState(allWhole ? id.substring(0, wholeLength(id)) : id);
    }
    return states;
  }

  /** pandas writes 12 as 12.0 in a column of floats. Returns the length of the 12, or else 0. */
  private static int wholeLength(String id) {
    int length = id.startsWith("-") ? 1 : 0;
    while (length < id.length() && id.charAt(length) >= '0' && id.charAt(length) <= '9') {
      length++;
    }
    return length == id.length() || (length + 2 == id.length() && id.endsWith(".0")) ? length : 0;
  }

  /**
   * Finds an id that would join what does not meet, or part what does. {@code remedy} ends its
   * message.
   */
  Optional<InputException> doubt(Source file, String remedy) {
    List<String> negative =
        ids.stream().filter(id -> id.startsWith("-")).limit(2).map(WholeNumbers::plain).toList();
    // NA is Namibia among codes of two capitals.
    boolean codes =
        ids.stream().allMatch(id -> id.length() == 2 && Character.isUpperCase(id.charAt(0)));

    Map<String, String> byLooks = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      String id = ids.get(i);
      if (allWhole
          ? negative.size() == 1 && MISSING_NUMBERS.contains(WholeNumbers.plain(id))
          : !codes && NumberColumn.isGap(id)) {
        return Optional.of(
            file.error(
                firstLines.get(i),
                Texts.quoted(id)
                    + " looks like a missing id, at which all such rows would meet; mend them"
                    + remedy));
      }
      String other =
          !allWhole && (id.length() > 2 || Character.isDigit(id.charAt(0)))
              ? byLooks.put(looks(id), id)
              : null;
      if (other != null && !other.equals(id)) {
        return Optional.of(
            file.error(
                firstLines.get(i),
                "%s and %s look alike, and may be one state; spell them the same%s"
                    .formatted(Texts.quoted(other), Texts.quoted(id), remedy)));
      }
    }
    return Optional.empty();
  }

  private static String looks(String id) {
    String plain = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
  }
}
