package org.paretopath.network.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tidies the text of cells and messages. */
public final class Texts {
  private static final int MAX_SHOWN = 60;
  private static final Set<String> YES = Set.of("1", "1.0", "true", "t", "yes", "y", "x");
  private static final Set<String> NO = Set.of("0", "0.0", "false", "f", "no", "n");
  private static final Pattern MEMBER = Pattern.compile(" *(?:'[^']*+'|\"[^\"]*+\"|[^,]++)");

  private Texts() {}

  /** Returns text with composed accents, as keyboards type them. */
  public static String composed(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  /** Drops the blanks around text, also the unbreakable and invisible ones that pasting brings. */
  public static String trimmed(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /** Quotes a user's text for a message: short, and with no character that steers a terminal. */
  public static String quoted(String text) {
    var shown = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), MAX_SHOWN); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return shown.append(text.length() > MAX_SHOWN ? "...'" : "'").toString();
  }

  /** Whether a cell says yes. */
  public static boolean isYes(String cell) {
    return YES.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell says no. */
  public static boolean isNo(String cell) {
    return NO.contains(cell.toLowerCase(Locale.ROOT));
  }

  /**
   * Returns the members of a list as OSMnx writes one, such as ['footway', 'steps'], or else the
   * text alone.
   */
  public static List<String> members(String cell) {
    if (!cell.startsWith("[") || !cell.endsWith("]") || cell.length() < 3) {
      return List.of(cell);
    }
    List<String> members =
        MEMBER
            .matcher(cell)
            .region(1, cell.length() - 1)
            .results()
            .map(member -> member.group().strip().replaceAll("^['\"]|['\"]$", ""))
            .toList();
    return members.isEmpty() ? List.of(cell) : members;
  }
}
