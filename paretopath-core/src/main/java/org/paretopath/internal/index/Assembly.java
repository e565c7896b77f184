package org.paretopath.internal.index;

import java.util.Arrays;
import java.util.BitSet;
import org.paretopath.collect.CompactLongs;
import org.paretopath.internal.network.ArcList;
import org.paretopath.internal.network.Bundles;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.Network;
import org.paretopath.internal.network.ShortcutTable;

/** Lays a finished contraction out as a network: the core, then the last removed node first. */
final class Assembly {
  private Assembly() {}

  static Network network(Network plain, PreparationGraph graph, int[] core, IntList removed) {
    int[] nodes = Arrays.copyOf(core, graph.nodeCount());
    for (int i = 0; i < removed.size(); i++) {
      nodes[nodes.length - 1 - i] = removed.get(i);
    }
    int[] numbers = new int[nodes.length];
    for (int number = 0; number < nodes.length; number++) {
      numbers[nodes[number]] = number;
    }
    Bundles bundles = bundles(graph, nodes, numbers, core.length);
    ShortcutTable pieces =
        keepUsed(bundles.pieces, plain.periphery.pieces(), plain.pieces.plainCount, graph.halves);
    int[] departure = renumber(plain.departure, numbers);
    int[] arrival =
        Arrays.equals(plain.departure, plain.arrival)
            ? departure
            : renumber(plain.arrival, numbers);
    return new Network(
        plain.objectiveOf, departure, arrival, core.length, bundles, plain.periphery, pieces);
  }

  private static Bundles bundles(
      PreparationGraph graph, int[] nodes, int[] numbers, int coreCount) {
    int arcs = 0;
    for (int node : nodes) {
      arcs = Math.addExact(arcs, Bundle.arcCount(graph.leaving[node]));
      if (numbers[node] >= coreCount) {
        arcs = Math.addExact(arcs, Bundle.arcCount(graph.entering[node]));
      }
    }
    var writer = new Bundles.Writer(graph.objectives, nodes.length, arcs);
    var list = new ArcList(graph.objectives, 0);
    for (int node : nodes) {
      list.clear();
      for (Bundle bundle : graph.leaving[node]) {
        bundle.addTo(list, numbers[bundle.head]);
      }
      writer.append(list);
      list.clear();
      if (numbers[node] >= coreCount) {
        for (Bundle bundle : graph.entering[node]) {
          bundle.addTo(list, numbers[bundle.tail]);
        }
      }
      writer.append(list);
    }
    return writer.finish();
  }

  private static int[] renumber(int[] nodeOfState, int[] numbers) {
    return Arrays.stream(nodeOfState)
        .map(node -> node == Network.NO_NODE || node >= numbers.length ? node : numbers[node])
        .toArray();
  }

  /** Drops the shortcuts that later ones replaced, and renumbers the arcs' pieces to match. */
  private static ShortcutTable keepUsed(
      int[] arcPieces, CompactLongs morePieces, int edgeCount, CompactLongs halves) {
    var used = new BitSet();
    Arrays.stream(arcPieces).forEach(used::set);
    for (int i = 0; i < morePieces.size(); i++) {
      used.set((int) morePieces.get(i));
    }
    for (int piece = used.length() - 1;
        piece >= edgeCount;
        piece = used.previousSetBit(piece - 1)) {
      used.set((int) halves.get(2 * (piece - edgeCount)));
      used.set((int) halves.get(2 * (piece - edgeCount) + 1));
    }
    int[] numbers = new int[edgeCount + halves.size() / 2];
    var kept = new CompactLongs();
    for (int piece = 0; piece < numbers.length; piece++) {
      numbers[piece] = piece < edgeCount ? piece : edgeCount + kept.size() / 2;
      if (piece >= edgeCount && used.get(piece)) {
        kept.add(numbers[(int) halves.get(2 * (piece - edgeCount))]);
        kept.add(numbers[(int) halves.get(2 * (piece - edgeCount) + 1)]);
      }
    }
    Arrays.setAll(arcPieces, arc -> numbers[arcPieces[arc]]);
    for (int i = 0; i < morePieces.size(); i++) {
      morePieces.set(i, numbers[(int) morePieces.get(i)]);
    }
    return new ShortcutTable(edgeCount, kept);
  }
}
