package org.paretopath.internal.index;

import java.util.Arrays;
import org.paretopath.collect.CompactLongs;
import org.paretopath.internal.network.ArcList;
import org.paretopath.internal.network.Bundles;
import org.paretopath.internal.network.Network;

/**
 * The nodes that are not contracted yet and the bundles between them. A node that is removed keeps
 * the bundles that it had then. Any number of threads may read while none changes it.
 */
final class PreparationGraph {
  private static final Bundle[] NONE = {};

  final int objectives;
  final Bundle[][] leaving;
  final Bundle[][] entering;

  /** The two pieces of each shortcut that was ever added. */
  final CompactLongs halves;

  private final int edgeCount;
  private final ArcList merged;

  PreparationGraph(Network plain) {
    objectives = plain.objectives();
    edgeCount = plain.pieces.plainCount;
    halves = plain.pieces.halves;
    merged = new ArcList(objectives, 0);
    leaving = new Bundle[plain.coreCount][];
    entering = new Bundle[plain.coreCount][];
    int[] inDegrees = new int[plain.coreCount];
    for (int node = 0; node < leaving.length; node++) {
      leaving[node] = bundlesOf(plain.bundles, node);
      for (Bundle bundle : leaving[node]) {
        inDegrees[bundle.head]++;
      }
    }
    Arrays.setAll(entering, node -> inDegrees[node] == 0 ? NONE : new Bundle[inDegrees[node]]);
    for (Bundle[] bundles : leaving) {
      for (Bundle bundle : bundles) {
        entering[bundle.head][--inDegrees[bundle.head]] = bundle;
      }
    }
  }

  private Bundle[] bundlesOf(Bundles all, int node) {
    int first = all.firstBundle[Bundles.leaving(node)];
    Bundle[] bundles = new Bundle[all.firstBundle[Bundles.leaving(node) + 1] - first];
    for (int i = 0; i < bundles.length; i++) {
      merged.clear();
      for (int arc = all.firstArc[first + i]; arc < all.firstArc[first + i + 1]; arc++) {
        merged.add(all.otherEnd[first + i], all.costs, arc * objectives, all.pieces[arc]);
      }
      bundles[i] = new Bundle(node, merged, 0, merged.size(), objectives);
    }
    return bundles;
  }

  int nodeCount() {
    return leaving.length;
  }

  /** Returns the position among a node's leaving bundles of the one to {@code head}, or -1. */
  int find(int tail, int head) {
    Bundle[] bundles = leaving[tail];
    int at = bundles.length - 1;
    while (at >= 0 && bundles[at].head != head) {
      at--;
    }
    return at;
  }

  void remove(int node) {
    for (Bundle bundle : leaving[node]) {
      entering[bundle.head] = without(entering[bundle.head], bundle);
    }
    for (Bundle bundle : entering[node]) {
      leaving[bundle.tail] = without(leaving[bundle.tail], bundle);
    }
  }

  /** Adds shortcuts, each of whose pieces is still its two halves in one long. */
  void add(Bundle shortcuts) {
    int tail = shortcuts.tail;
    int head = shortcuts.head;
    merged.clear();
    shortcuts.addTo(merged, head);
    for (int arc = 0; arc < shortcuts.size; arc++) {
      merged.setPiece(arc, Math.addExact(edgeCount, halves.size() / 2));
      int first = (int) (shortcuts.piece(arc) >>> Integer.SIZE);
      int second = (int) shortcuts.piece(arc);
      halves.add(first);
      halves.add(second);
    }
    int at = find(tail, head);
    if (at < 0) {
      var bundle = new Bundle(tail, merged, 0, merged.size(), objectives);
      leaving[tail] = with(leaving[tail], bundle);
      entering[head] = with(entering[head], bundle);
    } else {
      Bundle old = leaving[tail][at];
      old.addTo(merged, head);
      merged.tidy();
      var bundle = new Bundle(tail, merged, 0, merged.size(), objectives);
      leaving[tail][at] = bundle;
      entering[head][indexOf(entering[head], old)] = bundle;
    }
  }

  private static Bundle[] with(Bundle[] bundles, Bundle added) {
    Bundle[] longer = Arrays.copyOf(bundles, bundles.length + 1);
    longer[bundles.length] = added;
    return longer;
  }

  private static Bundle[] without(Bundle[] bundles, Bundle removed) {
    Bundle[] shorter = Arrays.copyOf(bundles, bundles.length - 1);
    int at = indexOf(bundles, removed);
    if (at < shorter.length) {
      shorter[at] = bundles[shorter.length];
    }
    return shorter;
  }

  private static int indexOf(Bundle[] bundles, Bundle bundle) {
    return Arrays.asList(bundles).indexOf(bundle);
  }
}
