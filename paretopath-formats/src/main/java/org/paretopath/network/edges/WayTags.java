package org.paretopath.network.edges;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.profile.Conditions;
import org.paretopath.network.profile.Direction;
import org.paretopath.network.profile.Mode;
import org.paretopath.network.profile.OneWay;
import org.paretopath.network.profile.Road;
import org.paretopath.network.profile.RoadClass;
import org.paretopath.network.profile.RoadRules;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.text.Texts;

/** Reads the rows of a layer as OpenStreetMap's ways, by the same rules as an extract. */
final class WayTags {

  private final List<String> keys = new ArrayList<>();
  private final Dialect dialect;
  private final Reading reading;
  private final Tags tags = new Tags();
  private final Map<Mode, RoadRules> rules = new EnumMap<>(Mode.class);
  private final Map<Mode, BitSet> destinationOnly = new EnumMap<>(Mode.class);
  private final Conditions conditions;
  private int size;
  private int highways;
  private int knownHighways;
  private @Nullable InputException oddDirection;

  WayTags(List<String> header, Dialect dialect, Reading reading) {
    this.dialect = dialect;
    this.reading = reading;
    conditions = Conditions.of(Mode.CAR, reading.options());
    for (String name : header) {
      keys.add(reading.role(name).isEmpty() ? key(name.toLowerCase(Locale.ROOT)) : "");
    }
    for (Mode mode : Mode.values()) {
      rules.put(mode, new RoadRules(mode, Conditions.of(mode, reading.options())));
      destinationOnly.put(mode, new BitSet());
    }
  }

  /** A Shapefile cuts names to ten letters, and GDAL writes _ for a colon. */
  private static String key(String name) {
    return switch (name) {
      case "fclass" -> "highway";
      case "motor_vehi" -> "motor_vehicle";
      case "oneway_bic", "oneway:bic", "oneway_bicycle" -> "oneway:bicycle";
      default -> name.replaceFirst("_(conditional|forward|backward)$", ":$1");
    };
  }

  void read(Row row) {
    tags.clear();
    size++;
    for (int cell = 0; cell < row.count(); cell++) {
      String value = row.cell(cell);
      if (keys.get(cell).equals("other_tags")) {
        tags.putAll(value);
      } else if (!NumberColumn.isGap(value)) {
        tags.put(keys.get(cell), Texts.members(value).get(0));
      }
    }
    if (dialect == Dialect.GEOFABRIK) {
      tags.put(
          "highway", tags.get("highway").replaceFirst("_grade\\d$", "").replace("unknown", "road"));
    }
    highways += tags.get("highway").isEmpty() ? 0 : 1;
    knownHighways += RoadClass.of(tags) == null ? 0 : 1;
    String oneway = tags.get("oneway");
    if (!oneway.isEmpty()) {
      Travel travel = DirectionColumn.ofOneWayTag(oneway, dialect);
      oddDirection =
          travel == null && oddDirection == null
              ? row.error(DirectionColumn.notUnderstood("oneway", oneway))
              : oddDirection;
      tags.put(
          "oneway",
          travel == null
              ? ""
              : switch (travel) {
                case FORWARD -> "yes";
                case BACKWARD -> "-1";
                case BOTH -> "no";
                case CLOSED -> "reversible";
              });
    }
  }

  /**
   * Returns where a traveller may go on the last row. Without one, any road is open but for its
   * one-way tags.
   */
  Travel travel(@Nullable Mode mode) {
    if (mode == null) {
      boolean isRoad = RoadClass.of(tags) != null || RoadRules.isFerry(tags);
      return Travel.of(
          isRoad && OneWay.allows(tags, Mode.CAR, Direction.FORWARD, conditions),
          isRoad && OneWay.allows(tags, Mode.CAR, Direction.BACKWARD, conditions));
    }
    Road road = Objects.requireNonNull(rules.get(mode)).read(tags);
    if (road == null) {
      return Travel.CLOSED;
    }
    Objects.requireNonNull(destinationOnly.get(mode))
        .set(size - 1, road.forward().destinationOnly() || road.backward().destinationOnly());
    return Travel.of(road.forward().isOpen(), road.backward().isOpen());
  }

  /** A column "highway" may as well hold the numbers of roads. */
  boolean areRoads() {
    return knownHighways > 0 && 2 * knownHighways >= highways;
  }

  /** Returns the rows that take no through traffic. */
  BitSet finish(@Nullable Mode mode) {
    if (oddDirection != null && !reading.options().is(ReadOptions.UNDIRECTED)) {
      reading.unclear("oneway", oddDirection);
    }
    return destinationOnly.getOrDefault(mode, new BitSet());
  }
}
