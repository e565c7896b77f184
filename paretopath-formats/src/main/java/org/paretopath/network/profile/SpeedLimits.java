package org.paretopath.network.profile;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paretopath.network.elements.Tags;

/** Reads a way's speed limit, whether it is a number or the name of a country's rule. */
final class SpeedLimits {
  private static final double KM_PER_MILE = 1.609344;
  private static final double KM_PER_NAUTICAL_MILE = 1.852;

  /** What is driven where there is no limit. */
  private static final double UNLIMITED_KMH = 130;

  private static final Pattern NUMBER =
      Pattern.compile("(?:zone:?)?(\\d{1,3}(?:\\.\\d+)?) *(km/h|kmh|kph|mph|knots)?");
  private static final Set<String> SIGNED_IN_MILES = Set.of("gb", "uk", "us");

  /** Keys that name the rule in force, for ways whose {@code maxspeed} says nothing. */
  private static final List<String> RULE_KEYS =
      List.of("zone:maxspeed", "maxspeed:type", "source:maxspeed", "zone:traffic");

  /** By "country:rule", and by the rule alone for all other countries. */
  private static final Map<String, Double> KMH_BY_RULE = new HashMap<>();

  static {
    rule("none", UNLIMITED_KMH);
    rule("walk", 7);
    rule("urban", 50);
    rule("urban", 30, "be-bru");
    rule("urban", 40, "al ar bo pa pe ph ve");
    rule("urban", 60, "am az by eg ge kg kz mn na ru za");
    rule("urban", 70, "in uz");
    rule("urban", 30 * KM_PER_MILE, "gb uk");
    rule("rural", 90);
    rule("rural", 60, "ad jp kr pe");
    rule("rural", 70, "be-bru be-vlg cn in se");
    rule("rural", 80, "al ba ca-ab ca-bc ca-on ch cy dk fi fr id ie il is li mt mx nl no ph rs");
    rule("rural", 100, "at au br cl de na nz uz za");
    rule("rural", 110, "ar kz");
    rule("rural", 60 * KM_PER_MILE, "gb uk");
    rule("trunk", 110);
    rule("trunk", 90, "es");
    rule("trunk", 100, "at ba ch nl pt ro rs");
    rule("expressway", 120, "pl");
    rule("motorway", 130);
    rule("motorway", 100, "cy jp ph");
    rule("motorway", 110, "al am az by ge il kg no ru se");
    rule("motorway", 120, "be ch cn es fi ie in pt tr za");
    rule("motorway", 140, "bg kz pl");
    rule("motorway", 70 * KM_PER_MILE, "gb uk");
    rule("living_street", 20);
    rule("living_street", 7, "at ba de hr no se");
    rule("living_street", 10, "is nz rs si");
    rule("living_street", 15, "dk nl");
    rule("bicycle_road", 30);
    rule("cyclestreet", 30);
    rule("nsl_restricted", 30 * KM_PER_MILE);
    rule("nsl_restricted", 20 * KM_PER_MILE, "gb-wls");
    rule("nsl_single", 60 * KM_PER_MILE);
    rule("nsl_dual", 70 * KM_PER_MILE);
  }

  private SpeedLimits() {}

  private static void rule(String name, double kmh) {
    KMH_BY_RULE.put(name, kmh);
  }

  private static void rule(String name, double kmh, String countries) {
    for (String country : countries.split(" ", -1)) {
      rule(country + ":" + name, kmh);
    }
  }

  /** Returns the limit in km/h, or NaN if no tag gives one. */
  static double kmh(Tags way, Direction direction) {
    double limit = lowest(way.first(List.of("maxspeed" + direction.suffix, "maxspeed")));
    for (String key : RULE_KEYS) {
      if (!Double.isNaN(limit)) {
        break;
      }
      String value = way.first(List.of(key + direction.suffix, key));
      // As a source, "none" means that there is no sign.
      limit = value.equals("none") ? Double.NaN : lowest(value);
    }
    return limit;
  }

  private static double lowest(String list) {
    double lowest = Double.NaN;
    if (!list.isEmpty()) {
      for (String part : list.toLowerCase(Locale.ROOT).split("[;|]", -1)) {
        double speed = single(part.strip());
        if (speed > 0 && (Double.isNaN(lowest) || speed < lowest)) {
          lowest = speed;
        }
      }
    }
    return lowest;
  }

  /** Reads such as "50", "30 mph", "de:zone30" or "be-vlg:rural". */
  private static double single(String value) {
    int colon = value.indexOf(':');
    String rule = value.substring(colon + 1);
    String country = value.substring(0, Math.max(colon, 0)).replaceFirst("-.*", "");
    Matcher number = NUMBER.matcher(rule);
    if (!number.matches()) {
      double usual = KMH_BY_RULE.getOrDefault(rule, Double.NaN);
      return KMH_BY_RULE.getOrDefault(value, KMH_BY_RULE.getOrDefault(country + ":" + rule, usual));
    }
    String localUnit = SIGNED_IN_MILES.contains(country) ? "mph" : "km/h";
    double speed = Double.parseDouble(number.group(1));
    return switch (Objects.requireNonNullElse(number.group(2), localUnit)) {
      case "mph" -> speed * KM_PER_MILE;
      case "knots" -> speed * KM_PER_NAUTICAL_MILE;
      default -> speed;
    };
  }
}
