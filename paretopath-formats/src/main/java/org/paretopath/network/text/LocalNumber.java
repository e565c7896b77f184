package org.paretopath.network.text;

/**
 * Reads numbers as spreadsheets show them: with a decimal point or comma, grouped thousands or a
 * currency sign. It tells what each one shows about the decimal mark, since 1.234 and 1,234 alone
 * could be either a fraction or a thousand and more.
 */
public final class LocalNumber {
  /** Stands for a decimal mark that is not known. */
  public static final char UNKNOWN = 0;

  private static final int MAX_LENGTH = 400;
  private static final String CURRENCIES = "$€£¥￥₹";
  private static final String GROUPERS = " '’\u00A0\u202F\u2009";

  private final Decimal value = new Decimal();

  private final char statedMark;
  private char shownMark;
  private char doubtfulMark;
  private char currency;

  public LocalNumber(char statedMark) {
    this.statedMark = statedMark;
  }

  /** The number, taking a doubtful mark as the decimal one. */
  public Decimal value() {
    return value;
  }

  /** The decimal mark that the number proves, or {@link #UNKNOWN}. */
  public char shownMark() {
    return shownMark;
  }

  /** The mark in a number such as 1.234, or {@link #UNKNOWN} if the number is plain to read. */
  public char doubtfulMark() {
    return doubtfulMark;
  }

  /** The currency sign, or 0. */
  public char currency() {
    return currency;
  }

  /** Returns whether the text is a number. */
  public boolean parse(String text) {
    shownMark = UNKNOWN;
    doubtfulMark = UNKNOWN;
    currency = 0;
    if (statedMark != ',' && value.parse(text)) {
      if (statedMark == UNKNOWN && value.scale() > 0) {
        weighPoint(text);
      }
      return true;
    }
    return !text.isEmpty()
        && !Character.isLetter(text.charAt(0))
        && text.length() <= MAX_LENGTH
        && parseText(text);
  }

  private void weighPoint(String text) {
    int first = Decimal.isDigit(text.charAt(0)) ? 0 : 1;
    int point = text.length() - 4;
    if (value.scale() == 3
        && point > first
        && point - first <= 3
        && text.charAt(point) == '.'
        && text.charAt(first) != '0') {
      doubtfulMark = '.';
    } else {
      shownMark = '.';
    }
  }

  private boolean parseText(String written) {
    String text = withoutCurrency(narrowed(Texts.trimmed(written)));
    int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
    int end = exponent < 0 ? text.length() : exponent;
    char mark = statedMark == UNKNOWN ? markOf(text) : statedMark;
    int point = mark == UNKNOWN || text.indexOf(mark) < 0 ? end : text.indexOf(mark);
    if (!isWellGrouped(text, first, point)) {
      return false;
    }
    var plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i == point && c == mark) {
        plain.append('.');
      } else if (i >= point && (c > '~' || c == '.')) {
        return false;
      } else if (i < first || i >= point || Decimal.isDigit(c)) {
        plain.append(c);
      }
    }
    if (!value.parse(plain.toString())) {
      return false;
    }
    if (statedMark == UNKNOWN && mark != UNKNOWN) {
      boolean ungrouped = plain.length() == text.length();
      boolean couldGroup = text.length() - point == 4 && point > first && point - first <= 3;
      if (ungrouped && couldGroup && exponent < 0 && text.charAt(first) != '0') {
        doubtfulMark = mark;
      } else {
        shownMark = mark;
      }
    }
    return true;
  }

  /** Turns the typographic minus, and the full-width forms of East Asian keyboards, into ASCII. */
  private static String narrowed(String text) {
    char[] chars = text.replace('−', '-').toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= '！' && chars[i] <= '～') {
        chars[i] = (char) (chars[i] - '！' + '!');
      }
    }
    return new String(chars);
  }

  private String withoutCurrency(String text) {
    int last = text.length() - 1;
    int first = text.startsWith("-") ? 1 : 0;
    for (int at : new int[] {first, last}) {
      if (last > first && CURRENCIES.indexOf(text.charAt(at)) >= 0) {
        currency = text.charAt(at);
        return Texts.trimmed(text.substring(0, at)) + Texts.trimmed(text.substring(at + 1));
      }
    }
    return text;
  }

  /** The last of two marks is the decimal one, and a mark that repeats is not. */
  private static char markOf(String text) {
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last < 0) {
      return UNKNOWN;
    }
    char mark = text.charAt(last);
    if (text.indexOf(mark) == last) {
      return mark;
    }
    return mark == '.' ? ',' : '.';
  }

  /** Groups have three digits; with commas, those before the last may have two, as in India. */
  private static boolean isWellGrouped(String text, int start, int end) {
    char grouper = 0;
    int run = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (Decimal.isDigit(c)) {
        run++;
        continue;
      }
      boolean fits =
          grouper == 0
              ? run >= 1 && run <= 3 && text.charAt(start) != '0'
              : c == grouper && (run == 3 || (run == 2 && c == ','));
      if (!fits || (c != '.' && c != ',' && GROUPERS.indexOf(c) < 0)) {
        return false;
      }
      grouper = c;
      run = 0;
    }
    return grouper == 0 || run == 3;
  }
}
