package org.paretopath.network.osm;

import com.carrotsearch.hppc.LongHashSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongToDoubleFunction;
import org.paretopath.network.elements.Elements;
import org.paretopath.network.elements.Member;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.profile.RoadRules;

/** The ferries that are mapped as relations, whose tags and duration hold for all their ways. */
final class Ferries implements Elements {
  /** A member of a relation, or a ferry's own way. */
  record Leg(long[] nodeIds, Map<String, String> tags) {}

  private record Crossing(Map<String, String> tags, List<Long> ways, double seconds) {}

  private final Map<Long, Leg> legs = new HashMap<>();
  private final LongHashSet untagged = new LongHashSet();
  private final Set<Long> members = new TreeSet<>();
  private final Map<Long, Crossing> crossings = new TreeMap<>();

  @Override
  public boolean wantsRelations() {
    return true;
  }

  @Override
  public void way(long id, long[] nodeIds, Tags tags) {
    if (RoadRules.isFerry(tags) || (tags.isEmpty() && members.contains(id))) {
      legs.put(id, new Leg(nodeIds, tags.toMap()));
    } else if (tags.isEmpty()) {
      untagged.add(id);
    }
  }

  @Override
  public void relation(long id, List<Member> listed, Tags tags) {
    if (RoadRules.isFerry(tags)) {
      List<Long> ways =
          listed.stream()
              .filter(
                  member ->
                      member.type() == Member.Type.WAY
                          && !member.role().matches("(platform|stop).*"))
              .map(Member::id)
              .distinct()
              .toList();
      crossings.put(id, new Crossing(tags.toMap(), ways, RoadRules.seconds(tags)));
      members.addAll(ways);
    }
  }

  /** Whether the file must be read again, for ways that only their relation makes a ferry. */
  boolean lacksWays() {
    return members.stream().anyMatch(way -> untagged.contains(way) && !legs.containsKey(way));
  }

  /** Hands over each member with the tags of a relation that lets the traveller on, if one does. */
  void describe(RoadRules rules, Elements receiver) {
    Map<Long, Tags> chosen = new TreeMap<>();
    for (Crossing crossing : crossings.values()) {
      for (long way : crossing.ways) {
        Leg leg = legs.get(way);
        if (leg != null && (!chosen.containsKey(way) || rules.read(chosen.get(way)) == null)) {
          var tags = new Tags();
          crossing.tags.forEach(tags::put);
          tags.put("duration", "");
          leg.tags.forEach(tags::put);
          chosen.put(way, tags);
        }
      }
    }
    chosen.forEach(
        (way, tags) -> receiver.way(way, Objects.requireNonNull(legs.get(way)).nodeIds, tags));
  }

  /**
   * Returns, by way, the metres and the seconds of a whole crossing that it belongs to. {@code
   * metres} gives a way's length, or NaN.
   */
  Map<Long, double[]> timetables(LongToDoubleFunction metres) {
    Map<Long, double[]> timetables = new HashMap<>();
    for (Crossing crossing : crossings.values()) {
      double[] whole = {
        crossing.ways.stream().mapToDouble(metres::applyAsDouble).sum(), crossing.seconds
      };
      if (!Double.isNaN(whole[0] + whole[1])) {
        crossing.ways.forEach(way -> timetables.putIfAbsent(way, whole));
      }
    }
    return timetables;
  }
}
