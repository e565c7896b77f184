package org.paretopath.network.reading;

import com.carrotsearch.hppc.LongArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.text.Decimal;
import org.paretopath.network.text.Durations;
import org.paretopath.network.text.LocalNumber;
import org.paretopath.network.text.Texts;

/**
 * A column that may turn out to hold numbers. It takes every cell and remembers the bad ones, which
 * are errors only where an edge needs them.
 */
public final class NumberColumn {
  /** Continues the fault of a negative cost. */
  public static final String NEGATIVE_ADVICE = " without " + ReadOptions.ALLOW_NEGATIVE;

  private static final int MAX_QUANTITY_LENGTH = 32;
  private static final String NO_VALUE = "has no value";
  private static final Set<String> GAPS =
      Set.of("nan", "na", "n/a", "<na>", "null", "\\n", "none", "-", "–", "—", "?");

  /** A number with a unit, a duration, or an amount in an accountant's brackets; no date. */
  private static final Pattern QUANTITY =
      Pattern.compile(
          "(?i)(?!\\d+\\.\\d\\d?\\.)(\\p{Sc}|eur|usd|gbp|chf)? ?[-+(<>~']?\\d[\\d.,]*\\)?\\h?"
              + "(%|\\p{Sc}|k?m|mi|ft|miles?|met(er|re)s?|s|sec|mins?|h|hrs?|kg|k?wh|eur|usd|gbp|chf)?|\\d+(:\\d\\d){1,2}");

  /** The names of columns whose 08:30:00 is a time of day. */
  private static final Pattern CLOCK_NAME =
      Pattern.compile("(?i).*(depart|arriv|start|end|open|clos|from|until|stamp|_at$).*");

  private static final Pattern DATE = Pattern.compile("\\(D\\)|\\d{1,4}[-./]\\d\\d?[-./]\\d");

  private final String name;
  private final Reading reading;
  private final LocalNumber number;
  private final DecimalColumn values = new DecimalColumn();
  private final BitSet gaps = new BitSet();
  private final BitSet faulty = new BitSet();
  private final BitSet filled = new BitSet();
  private final Decimal typed = new Decimal();
  private final Doubts points = new Doubts();
  private final Doubts commas = new Doubts();
  private final LongArrayList faultLines = new LongArrayList();
  private final boolean mayBeDuration;
  private int durationCount;
  private int numberCount;
  private int quantityCount;
  private int wordCount;
  private boolean hasDigits;
  private int placeholderCount;
  private boolean declaredNumeric;
  private char currency;
  private @Nullable Fault firstGap;
  private @Nullable Fault firstBad;
  private @Nullable Fault firstNegative;

  private record Fault(int row, long line, String reason) {}

  /** The cells such as 1.234 that have one kind of mark, and whether another cell explains it. */
  private static final class Doubts {
    final BitSet rows = new BitSet();
    boolean shownAsDecimal;
    long line;
    String example = "";
  }

  public NumberColumn(String name, Reading reading) {
    this.name = name;
    this.reading = reading;
    mayBeDuration = !CLOCK_NAME.matcher(name).matches();
    number =
        new LocalNumber(
            reading.options().get(ReadOptions.DECIMAL_MARK).orElse(LocalNumber.UNKNOWN));
  }

  public String name() {
    return name;
  }

  public String unit() {
    return durationCount > 0 ? "s" : currency == 0 ? "" : String.valueOf(currency);
  }

  public void add(Row row, int cell) {
    String text = row.cell(cell);
    if (!row.isTypedNumber(cell)) {
      add(text, row.lineNumber(cell));
    } else if (typed.parse(text)) {
      addNumber(typed, text, row.lineNumber(cell));
    } else {
      addOther(text, row.lineNumber(cell));
    }
  }

  public void add(String text, long line) {
    if (!number.parse(text)) {
      addOther(text, line);
      return;
    }
    if (number.shownMark() != LocalNumber.UNKNOWN) {
      doubtsOf(number.shownMark()).shownAsDecimal = true;
    } else if (number.doubtfulMark() != LocalNumber.UNKNOWN) {
      Doubts doubts = doubtsOf(number.doubtfulMark());
      if (doubts.rows.isEmpty()) {
        doubts.line = line;
        doubts.example = Texts.quoted(text);
      }
      doubts.rows.set(values.size());
    }
    if (number.currency() != 0 && currency != 0 && currency != number.currency()) {
      firstBad = fault(firstBad, line, text, "is not in " + currency + " as before");
    } else if (number.currency() != 0) {
      currency = number.currency();
    }
    addNumber(number.value(), text, line);
  }

  private void addNumber(Decimal value, String text, long line) {
    if (durationCount > 0 && durationCount != numberCount + 1) {
      firstBad =
          fault(firstBad, line, text, "stands among durations with a unit and numbers without one");
    }
    numberCount++;
    String fault = value.costFault();
    if (fault != null && value.digits() < 0) {
      firstNegative = fault(firstNegative, line, text, fault);
    } else if (fault != null) {
      if (Decimal.isInfinite(text)) {
        values.addInfinite();
        return;
      }
      firstBad = fault(firstBad, line, text, fault);
      values.add(0, 0);
      return;
    }
    values.add(value);
  }

  private void addOther(String text, long line) {

    if (!text.isEmpty() && "iI+∞".indexOf(text.charAt(0)) >= 0 && Decimal.isInfinite(text)) {
      placeholderCount++;
      values.addInfinite();
      return;
    }
    // A spreadsheet's errors start with "#", as #N/A and #DIV/0! do.
    if (text.isEmpty() || text.startsWith("#") || isGap(text)) {
      placeholderCount += text.isEmpty() ? 0 : 1;
      // A gap can mean a closed direction, a ban or 0. An error must not.
      gaps.set(values.size(), isGap(text));
      String reason = text.isEmpty() ? NO_VALUE : "is not a number";
      firstGap = fault(firstGap, line, text, reason);
    } else {
      BigDecimal seconds =
          mayBeDuration && mayBeQuantity(text) && !text.matches("[\\d.]+ ?m")
              ? Durations.seconds(text)
              : null;
      if (seconds != null && typed.parse(seconds.toPlainString())) {
        durationCount++;
        addNumber(typed, text, line);
        return;
      } else if (mayBeQuantity(text) && QUANTITY.matcher(text).matches()) {
        quantityCount++;
      } else {
        wordCount++;
        hasDigits = hasDigits || (mayBeQuantity(text) && !DATE.matcher(text).lookingAt());
      }
      firstBad = fault(firstBad, line, text, "is not a number");
    }
    values.add(0, 0);
  }

  /** Whether text is one of the ways in which programs write that a value is missing. */
  public static boolean isGap(String text) {
    return text.isEmpty()
        || (text.length() <= "#n/a".length() && GAPS.contains(text.toLowerCase(Locale.ROOT)));
  }

  /** Marks the coming row as no cost. Only the first fault of each kind keeps its text. */
  private Fault fault(@Nullable Fault first, long line, String text, String reason) {
    if (!faulty.get(values.size())) {
      faulty.set(values.size());
      faultLines.add(line);
    }
    return first != null
        ? first
        : new Fault(
            values.size(), line, text.isEmpty() ? reason : Texts.quoted(text) + " " + reason);
  }

  /** Spares most text the pattern: a quantity has a digit soon after any currency and sign. */
  private static boolean mayBeQuantity(String text) {
    for (int i = 0;
        text.length() <= MAX_QUANTITY_LENGTH && i < Math.min(text.length(), "EUR -0".length());
        i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private Doubts doubtsOf(char mark) {
    return mark == '.' ? points : commas;
  }

  /** Whether the column is meant to be numbers, however many of its cells are gaps. */
  public boolean isNumeric() {
    return declaredNumeric ? !isEmpty() : numberCount + quantityCount >= Math.max(1, wordCount);
  }

  /** Takes the file's word that the values are numbers. */
  public void declareNumeric() {
    declaredNumeric = true;
  }

  /** Whether there is a sign that a column which is not numeric was meant to be. */
  public boolean hintsAtNumbers() {
    return numberCount + quantityCount > 0 || (placeholderCount > 0 && wordCount == 0);
  }

  /** Whether a cell is a number, or text with one near its start. */
  public boolean hasDigits() {
    return hasDigits || numberCount + quantityCount > 0;
  }

  public boolean isEmpty() {
    return numberCount + quantityCount + wordCount + placeholderCount == 0;
  }

  public boolean isFlawless() {
    return faulty.isEmpty();
  }

  /** Whether every row has the same number. */
  public boolean isConstant() {
    return isFlawless()
        && IntStream.range(0, values.size())
            .allMatch(row -> values.toDouble(row) == values.toDouble(0));
  }

  public boolean hasGap(int row) {
    return gaps.get(row);
  }

  /** Puts a number in a gap. */
  public void fill(int row, long digits, int scale) {
    filled.set(row);
    values.set(row, digits, scale);
  }

  public boolean hasNegative() {
    return firstNegative != null;
  }

  /** Returns the numbers, with 0 for each cell that is none. */
  public DecimalColumn values() {
    return values;
  }

  /** Returns the one decimal mark that the numeric columns show, if there is just one. */
  public static char shownMark(Iterable<NumberColumn> columns) {
    boolean point = false;
    boolean comma = false;
    for (NumberColumn column : columns) {
      point |= column.isNumeric() && column.points.shownAsDecimal;
      comma |= column.isNumeric() && column.commas.shownAsDecimal;
    }
    if (point == comma) {
      return LocalNumber.UNKNOWN;
    }
    return point ? '.' : ',';
  }

  /** Fails on the first cell that is needed and is no cost. */
  public void checkCosts(Source file, IntPredicate isNeeded, String advice) throws InputException {
    check(file, isNeeded, advice, advice);
  }

  /** The same for the costs of edges, where {@code signed} tells that the user allows a minus. */
  public void checkCosts(Source file, IntPredicate isNeeded, boolean signed, String advice)
      throws InputException {
    IntPredicate mustBeCost = signed ? isNeeded.and(row -> !values.isNegative(row)) : isNeeded;
    check(file, mustBeCost, advice, NEGATIVE_ADVICE + advice);
  }

  private void check(Source file, IntPredicate isNeeded, String advice, String ifNegative)
      throws InputException {
    int index = 0;
    for (int row = faulty.nextSetBit(0); row >= 0; row = faulty.nextSetBit(row + 1), index++) {
      if (!filled.get(row) && isNeeded.test(row)) {
        String remedy = values.isNegative(row) ? ifNegative : advice;
        throw file.error(faultLines.get(index), name + " " + reason(row) + remedy);
      }
    }
  }

  private String reason(int row) {
    for (Fault first : Arrays.asList(firstGap, firstBad, firstNegative)) {
      if (first != null && first.row == row) {
        return first.reason;
      }
    }
    if (values.isNegative(row)) {
      return "is negative, which a cost cannot be";
    }
    return gaps.get(row) ? NO_VALUE : "is not a number that a cost can be";
  }

  /**
   * Decides what cells such as 1.234 mean: by the column's other cells, else by those of the file.
   *
   * @param pointIsUsual whether a point is a decimal point unless the file shows otherwise
   */
  public void settleMarks(Source file, char markInFile, boolean pointIsUsual)
      throws InputException {
    char own = shownMark(Set.of(this));
    boolean mixed = points.shownAsDecimal && commas.shownAsDecimal;
    for (char mark : new char[] {'.', ','}) {
      Doubts doubts = doubtsOf(mark);
      char decimal = own;
      if (own == LocalNumber.UNKNOWN && !mixed) {
        boolean usual = mark == '.' && pointIsUsual && markInFile == LocalNumber.UNKNOWN;
        decimal = usual ? mark : markInFile;
      }
      if (decimal == LocalNumber.UNKNOWN && !doubts.rows.isEmpty()) {
        throw file.error(
            doubts.line,
            ("%s %s is ambiguous: the '%c' may mark decimals or thousands;"
                    + " say which with "
                    + ReadOptions.DECIMAL_MARK
                    + " . or "
                    + ReadOptions.DECIMAL_MARK
                    + " ,")
                .formatted(name, doubts.example, mark));
      }
      if (decimal != mark && !doubts.rows.isEmpty()) {
        reading.warn(
            ("%s: %s %s is read as thousands, since '%c' marks decimals elsewhere; see "
                    + ReadOptions.DECIMAL_MARK)
                .formatted(file.at(doubts.line), name, doubts.example, decimal));
        doubts.rows.stream().forEach(values::dropDecimalMark);
      }
      doubts.rows.clear();
    }
  }

  /** Checks that the column holds coordinates, in which gaps are allowed. */
  public void checkCoordinates(Source file) throws InputException {
    if (firstBad != null) {
      throw file.error(firstBad.line, name + " " + firstBad.reason);
    }
    boolean bothMarks = !points.rows.isEmpty() && !commas.rows.isEmpty();
    char only = commas.rows.isEmpty() ? '.' : ',';
    settleMarks(file, bothMarks ? LocalNumber.UNKNOWN : only, false);
  }

  /** Returns a row's number, or null if it has none. */
  public @Nullable BigDecimal number(int row) {
    boolean number = !faulty.get(row) || filled.get(row) || values.isNegative(row);
    return number ? values.number(row) : null;
  }

  /** Returns a row's number, or NaN if it has none. */
  public double coordinate(int row) {
    boolean number = !values.isInfinite(row) && (!faulty.get(row) || values.isNegative(row));
    return number ? values.toDouble(row) : Double.NaN;
  }
}
