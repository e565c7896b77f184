package org.paretopath.network.osm;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.paretopath.network.elements.Elements;
import org.paretopath.network.elements.Member;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.profile.Conditions;
import org.paretopath.network.profile.Mode;
import org.paretopath.network.profile.RoadClass;
import org.paretopath.network.profile.TurnRule;

/** Collects the relations that restrict a mode's turns, and checks that their members connect. */
final class Restrictions {
  /** Real ones have a handful. Ordering the via ways takes time that grows with their square. */
  private static final int MOST_MEMBERS = 200;

  private record Relation(TurnRule rule, List<Member> members) {
    List<Long> ids(String role, Member.Type type) {
      return members.stream()
          .filter(member -> member.type() == type && member.role().equals(role))
          .map(Member::id)
          .distinct()
          .toList();
    }
  }

  private final Mode mode;
  private final Map<Long, Relation> relations = new TreeMap<>();
  private final Map<Long, List<Long>> nodesByWay = new HashMap<>();
  private final Set<Long> inFile = new HashSet<>();
  private final Conditions conditions;
  private boolean fileHasAny;

  Restrictions(Mode mode, Conditions conditions) {
    this.conditions = conditions;
    this.mode = mode;
  }

  Elements relationPass() {
    return new Elements() {
      @Override
      public boolean wantsRelations() {
        return true;
      }

      @Override
      public void relation(long id, List<Member> members, Tags tags) {
        if (TurnRule.isRestriction(tags)) {
          fileHasAny = true;
          relations.put(id, new Relation(TurnRule.of(tags, mode, conditions), members));
        }
      }
    };
  }

  /** Takes roads that are closed to the mode too: an only_* turn may lead into one. */
  Elements memberPass(LongPredicate isUsable) {
    var wanted = new LongHashSet();
    for (Relation relation : relations.values()) {
      relation.members.forEach(member -> wanted.add(member.id()));
    }
    return new Elements() {
      @Override
      public void way(long id, long[] nodeIds, Tags tags) {
        if (wanted.contains(id) && nodeIds.length > 1) {
          inFile.add(id);
          if (RoadClass.of(tags) != null || isUsable.test(id)) {
            nodesByWay.put(id, Arrays.stream(nodeIds).boxed().toList());
          }
        }
      }
    };
  }

  /** Returns whether the file has a restriction for anyone. */
  boolean fileHasAny() {
    return fileHasAny;
  }

  /** Returns the ids of the relations that have one of these rules. */
  List<Long> ids(TurnRule... rules) {
    return relations.entrySet().stream()
        .filter(entry -> List.of(rules).contains(entry.getValue().rule))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns nothing if a member is missing, or does not meet the next. */
  Optional<Restriction> connect(long id) {
    Relation relation = Objects.requireNonNull(relations.get(id));
    List<Long> from = relation.ids("from", Member.Type.WAY);
    List<Long> listed = relation.ids("to", Member.Type.WAY);
    // A prescribed turn bans the others, even where it leads out of the extract.
    List<Long> to =
        listed.stream()
            .filter(way -> relation.rule != TurnRule.ONLY || inFile.contains(way))
            .toList();
    List<Long> viaWays = relation.ids("via", Member.Type.WAY);
    List<Long> viaNodes = relation.ids("via", Member.Type.NODE);
    boolean isWhole =
        !from.isEmpty()
            && !listed.isEmpty()
            && viaNodes.size() == (viaWays.isEmpty() ? 1 : 0)
            && relation.members.size() <= MOST_MEMBERS
            && Stream.of(from, viaWays, to).allMatch(nodesByWay.keySet()::containsAll);
    if (!isWhole) {
      return Optional.empty();
    }
    List<List<Long>> paths =
        (viaWays.isEmpty() ? Stream.of(viaNodes) : chains(viaWays))
            .filter(path -> allPass(from, path.get(0)) && allPass(to, last(path)))
            .toList();
    return paths.size() == 1
        ? Optional.of(
            new Restriction(id, relation.rule == TurnRule.ONLY, from, paths.get(0), viaWays, to))
        : Optional.empty();
  }

  /** Returns whether a way goes on beyond a node, where the mapper should have split it. */
  boolean runsThrough(long way, long node) {
    return !ends(way).contains(node);
  }

  private boolean allPass(List<Long> ways, long node) {
    return ways.stream().allMatch(way -> nodes(way).contains(node));
  }

  /** Returns the lines that take all these ways from end to end, whatever their order. */
  private Stream<List<Long>> chains(List<Long> ways) {
    return ways.stream()
        .flatMap(way -> ends(way).stream())
        .distinct()
        .flatMap(start -> chain(start, ways).stream());
  }

  private Optional<List<Long>> chain(long start, List<Long> ways) {
    List<Long> path = new ArrayList<>(List.of(start));
    for (List<Long> left = new ArrayList<>(ways); !left.isEmpty(); ) {
      Long end = last(path);
      Optional<Long> next = left.stream().filter(way -> ends(way).contains(end)).findFirst();
      if (next.isEmpty()) {
        return Optional.empty();
      }
      left.remove(next.get());
      List<Long> nodes = new ArrayList<>(nodes(next.get()));
      if (!nodes.get(0).equals(end)) {
        Collections.reverse(nodes);
      }
      // A node that a way lists twice in a row is passed once.
      for (Long node : nodes) {
        if (!node.equals(last(path))) {
          path.add(node);
        }
      }
    }
    return Optional.of(path);
  }

  private List<Long> nodes(long way) {
    return Objects.requireNonNull(nodesByWay.get(way));
  }

  private List<Long> ends(long way) {
    return List.of(nodes(way).get(0), last(nodes(way)));
  }

  private static Long last(List<Long> nodes) {
    return nodes.get(nodes.size() - 1);
  }
}
