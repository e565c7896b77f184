package org.paretopath.network.osm;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.paretopath.network.profile.RoadClass;

/**
 * Decides which roads a barrier on a junction closes. The tag cannot say, but such a barrier is
 * nearly always a side road's gate, drawn on the road that it leaves.
 */
final class JunctionBarriers {
  private static final int FEWEST_ARMS = 3;

  /** A way as it leaves a node. One that passes through the node has two arms there. */
  private record Arm(
      long way, int position, int step, RoadClass roadClass, boolean isUsable, boolean passes) {}

  private final Nodes nodes;
  private final Map<Integer, Set<Arm>> armsByNode = new HashMap<>();
  private final Map<Integer, List<Long>> sideWaysByNode = new HashMap<>();

  JunctionBarriers(Nodes nodes) {
    this.nodes = nodes;
  }

  /** Takes any way, since the gate's own road may be closed to the mode. Repeats do no harm. */
  void add(long way, long[] nodeIds, RoadClass roadClass, boolean isUsable) {
    for (int i = 0; i < nodeIds.length; i++) {
      int node = nodes.find(nodeIds[i]);
      if (node >= 0 && nodes.isBlocked(node)) {
        boolean passes = i > 0 && i + 1 < nodeIds.length;
        Set<Arm> arms = armsByNode.computeIfAbsent(node, absent -> new HashSet<>());
        if (i > 0) {
          arms.add(new Arm(way, i, -1, roadClass, isUsable, passes));
        }
        if (i + 1 < nodeIds.length) {
          arms.add(new Arm(way, i, 1, roadClass, isUsable, passes));
        }
      }
    }
  }

  /** Unblocks each junction whose through road the mode can use. */
  void openThroughRoads() {
    armsByNode.forEach(
        (node, arms) -> {
          List<Arm> through = throughRoad(arms);
          if (through.stream().filter(Arm::isUsable).count() >= 2) {
            nodes.unblock(node);
            List<Long> open = through.stream().map(Arm::way).toList();
            sideWaysByNode.put(
                node, arms.stream().map(Arm::way).filter(way -> !open.contains(way)).toList());
          }
        });
  }

  /** Returns how many barriers were found to stand beside a through road. */
  int count() {
    return sideWaysByNode.size();
  }

  boolean closes(long way, int node) {
    return sideWaysByNode.getOrDefault(node, List.of()).contains(way);
  }

  /** Returns no arms where the barrier stands across the road. */
  private static List<Arm> throughRoad(Set<Arm> arms) {
    if (arms.size() < FEWEST_ARMS || isSingleWay(arms)) {
      return List.of();
    }
    int topTier = arms.stream().mapToInt(arm -> arm.roadClass.tier()).min().orElseThrow();
    RoadClass least =
        arms.stream().map(Arm::roadClass).max(Comparator.naturalOrder()).orElseThrow();
    Predicate<Arm> isTop = arm -> arm.roadClass.tier() == topTier;
    boolean areAlike = arms.stream().allMatch(isTop);
    List<Predicate<Arm>> marks =
        areAlike
            ? List.of(Arm::isUsable, arm -> arm.roadClass != least, Arm::passes)
            : List.of(isTop, Arm::passes);
    for (Predicate<Arm> mark : marks) {
      List<Arm> marked = arms.stream().filter(mark).toList();
      if (marked.size() >= 2 && marked.size() < arms.size()) {
        return marked;
      }
    }
    return areAlike ? List.copyOf(arms) : List.of();
  }

  /** A drive that ends in a loop meets only itself. */
  private static boolean isSingleWay(Set<Arm> arms) {
    return arms.stream().map(Arm::way).distinct().count() == 1;
  }
}
