package org.paretopath.network.profile;

import ch.poole.conditionalrestrictionparser.Condition;
import ch.poole.conditionalrestrictionparser.ConditionalRestrictionParseException;
import ch.poole.conditionalrestrictionparser.ConditionalRestrictionParser;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.formula.Measures;

/**
 * Decides which of the tags for certain hours, seasons or vehicles bind. A route has no date, so it
 * must be legal whenever it is taken. Not for several threads.
 */
public final class Conditions {
  /** An ordinary car's measures in metres and tonnes, under the names that tags have for them. */
  static final Map<String, Double> CAR =
      Map.of(
          "width",
          1.8,
          "height",
          1.5,
          "length",
          4.5,
          "weight",
          1.5,
          "weightrating",
          2.0,
          "axleload",
          1.0);

  private static final Pattern OTHER_VEHICLES =
      Pattern.compile("(?i)hgv|goods|bus|psv|coach|hazmat.*|trailer|caravan|articulated");
  private static final List<String> SEASONAL_KEYS =
      List.of("seasonal", "ice_road", "winter_road", "tidal");
  private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
  private static final Pattern YEAR = Pattern.compile("\\b20\\d\\d\\b");
  private static final Pattern DAY =
      Pattern.compile(
          "\\b(?:("
              + MONTHS.replace(' ', '|')
              + ")[a-z]*\\.?(?: ?(\\d\\d?)(?![\\d:]))?(?: ?- ?(\\d\\d?)(?![\\d:]))?|(?<=\\d{4}-)(\\d\\d)-(\\d\\d)\\b)");
  private static final Pattern OPEN_ENDED =
      Pattern.compile("[+>]|\\b(from|since|after|ab|seit)\\b|- *$|\\b[01]\\d{3}\\b");

  private final Mode mode;
  private final boolean ignored;
  private final LocalDate today;
  private final Map<String, List<String>> known = new HashMap<>();

  Conditions(Mode mode, boolean ignored, LocalDate today) {
    this.mode = mode;
    this.ignored = ignored;
    this.today = today;
  }

  public static Conditions of(Mode mode, ReadOptions options) {
    return new Conditions(
        mode, options.is(ReadOptions.IGNORE_CONDITIONAL), LocalDate.now(ZoneOffset.UTC));
  }

  /** Returns the values that a key has at some times, besides its plain one. */
  List<String> values(Tags tags, String key) {
    return tags.hasConditions() ? binding(tags.get(key + ":conditional")) : List.of();
  }

  /** Returns the values of those rules such as "no @ (22:00-06:00)" that can still hold. */
  List<String> binding(String rules) {
    return rules.isEmpty() || ignored ? List.of() : known.computeIfAbsent(rules, this::parse);
  }

  boolean areIgnored() {
    return ignored;
  }

  /** Whether a way or a gate is there, or open, for only a part of the day or the year. */
  boolean closesAtTimes(Tags tags, boolean hasTimetable) {
    String hours = hasTimetable ? "" : tags.get("opening_hours");
    return !ignored
        && (SEASONAL_KEYS.stream().anyMatch(tags::isSet)
            || !(hours.isEmpty() || hours.matches("24/7|(Mo-Su )?00:00-24:00")));
  }

  private List<String> parse(String rules) {
    try {
      return new ConditionalRestrictionParser(new StringReader(rules))
          .restrictions().stream()
              .filter(rule -> rule.getConditions().stream().allMatch(this::canHold))
              .map(rule -> rule.getValue().strip())
              .toList();
    } catch (ConditionalRestrictionParseException | RuntimeException unreadable) {
      return List.of(rules.split("@", -1)[0].strip());
    }
  }

  private boolean canHold(Condition condition) {
    String term = condition.term1().strip().toLowerCase(Locale.ROOT);
    if (!condition.isExpression()) {
      return !OTHER_VEHICLES.matcher(term).matches()
          && !Arrays.stream(term.split(";")).allMatch(this::isPast);
    }
    Double own = CAR.get(term.replaceFirst("^max", ""));
    BigDecimal limit = Measures.parse(condition.term2());
    if (own == null || limit == null) {
      return true;
    }
    int order = Double.compare(mode == Mode.CAR ? own : 0, limit.doubleValue());
    return switch (condition.operator()) {
      case GT -> order > 0;
      case GTEQ -> order >= 0;
      case LT -> order < 0;
      case LTEQ -> order <= 0;
      case EQ -> order == 0;
    };
  }

  /**
   * Mappers write dates in many ways, so this only looks for the last year and the days after it.
   */
  private boolean isPast(String dates) {
    MatchResult year = YEAR.matcher(dates).results().reduce((first, next) -> next).orElse(null);
    if (year == null || OPEN_ENDED.matcher(dates).find()) {
      return false;
    }
    List<Integer> days =
        DAY.matcher(dates)
            .results()
            .filter(day -> day.start() >= year.end())
            .map(Conditions::monthAndDay)
            .toList();
    int last = days.isEmpty() ? 1231 : days.get(days.size() - 1);
    int lastYear = Integer.parseInt(year.group()) + (!days.isEmpty() && last < days.get(0) ? 1 : 0);
    return lastYear < today.getYear()
        || (lastYear == today.getYear()
            && last < 100 * today.getMonthValue() + today.getDayOfMonth());
  }

  /** Returns such as 1231. */
  private static int monthAndDay(MatchResult day) {
    return day.group(1) == null
        ? Integer.parseInt(day.group(4) + day.group(5))
        : 100 * (1 + MONTHS.indexOf(day.group(1)) / 4)
            + Integer.parseInt(
                Objects.toString(day.group(3), Objects.toString(day.group(2), "31")));
  }
}
