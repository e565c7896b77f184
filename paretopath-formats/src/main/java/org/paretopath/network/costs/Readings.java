package org.paretopath.network.costs;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.formula.Column;
import org.paretopath.network.formula.FormulaException;
import org.paretopath.network.formula.Numbers;
import org.paretopath.network.text.Texts;

/**
 * Steps through the ways in which one edge can be read. An edge may be several ways joined, whose
 * cells then list all their values, as in ['footway', 'steps'].
 */
final class Readings {
  private static final int MOST = 10_000;
  private static final Pattern RANGE =
      Pattern.compile("(\\d[\\d.,]*+) ?(?:-|–|\\.\\.) ?(\\d[\\d.,]*+)( ?[a-z%°]{0,3})");

  private final boolean ofOpenStreetMap;
  private final Set<String> quoted;

  /** By name, the lists that this edge has shown so far, each turned to its current member. */
  private final Map<String, Wheel> wheels = new LinkedHashMap<>();

  private long version;
  private int count;

  private static final class Wheel {
    final List<String> members;
    int at;

    Wheel(List<String> members) {
      this.members = members;
    }
  }

  /** A cell that a formula has in quotes, as a whole, is no list. */
  Readings(boolean ofOpenStreetMap, Set<String> quoted) {
    this.ofOpenStreetMap = ofOpenStreetMap;
    this.quoted = quoted;
  }

  /** Returns a column as the current reading has it. */
  Column of(String name, Column cells) {
    return new Column() {
      @Override
      public String text(int edge) {
        Wheel wheel = wheel(name, cells.text(edge));
        return wheel == null ? cells.text(edge) : wheel.members.get(wheel.at);
      }

      @Override
      public @Nullable BigDecimal number(int edge) {
        BigDecimal number = cells.number(edge);
        return number != null || wheel(name, cells.text(edge)) == null
            ? number
            : Numbers.parse(text(edge));
      }

      @Override
      public String whole(int edge) {
        return cells.text(edge);
      }
    };
  }

  private @Nullable Wheel wheel(String name, String cell) {
    boolean mayList =
        cell.startsWith("[")
            || (ofOpenStreetMap
                && (cell.contains(";")
                    || (cell.length() > 2
                        && Character.isDigit(cell.charAt(0))
                        && RANGE.matcher(cell).matches())));
    return !mayList || quoted.contains(cell)
        ? null
        : wheels.computeIfAbsent(
            name,
            any ->
                new Wheel(Texts.members(cell).stream().flatMap(this::parts).distinct().toList()));
  }

  private Stream<String> parts(String member) {
    Matcher range = RANGE.matcher(member);
    if (!ofOpenStreetMap) {
      return Stream.of(member);
    }
    return range.matches()
        ? Stream.of(range.group(1) + range.group(3), range.group(2) + range.group(3))
        : Arrays.stream(member.split(";", -1)).map(String::strip);
  }

  /** Starts over, on an edge that has shown no list yet. */
  void start() {
    wheels.clear();
    count = 0;
    change();
  }

  /** Moves to the next combination of members, and returns whether there is one. */
  boolean next() {
    for (Wheel wheel : wheels.values()) {
      wheel.at = (wheel.at + 1) % wheel.members.size();
      if (wheel.at > 0) {
        if (++count > MOST) {
          throw new FormulaException("its lists of values make over " + MOST + " combinations");
        }
        change();
        return true;
      }
    }
    return false;
  }

  /** Says that values which formulas have computed no longer hold. */
  void change() {
    version++;
  }

  long version() {
    return version;
  }
}
