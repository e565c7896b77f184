package org.paretopath.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.paretopath.collect.CompactLongs;
import org.paretopath.graph.Graph;

/**
 * Lays a graph out as a network, with its states of low degree in the periphery and neighbours
 * close in memory.
 *
 * <p>The graph is cut into blocks that are contracted side by side. A second round, with other
 * blocks, takes the nodes on the first one's borders. Until they get their numbers, nodes are known
 * by their states, and the nodes at which routes arrive at terminals come after all those.
 */
public final class NetworkBuilder {
  /** For each pass: how many more arcs a contraction may add than it removes. */
  private static final int[] THOROUGH = {-2, -1, 0, 1, 2, 4};

  private static final int[] QUICK = {-1};
  private static final int[] QUICK_IF_LARGE = {-2, 0};

  private static final int BLOCK_NODES = 1 << 15;
  private static final int CLUSTER_NODES = 128;

  /** From here on, a second pass costs less than it saves the one query. */
  private static final int LARGE_EDGES = 2_000_000;

  /** The heap that a quick network needs for each edge, with room to search it. */
  private static final long QUICK_BYTES_PER_EDGE = 200;

  private final Graph graph;
  private final IntPredicate closed;
  private final int[] order;
  private final long[] ceiling;

  /** By state: the node at which routes to it end. */
  private final int[] arrivals;

  private final int nodeCount;

  /** The nodes that have edges, and have not been removed. */
  private final BitSet left = new BitSet();

  private final CompactLongs removed = new CompactLongs();
  private final CompactLongs firstPiece = CompactLongs.of(1, first -> 0);
  private final CompactLongs pieces = new CompactLongs();
  private final CompactLongs halves = new CompactLongs();

  /** The edges as arcs, without a copy. */
  private final class Edges implements Arcs {
    @Override
    public int count() {
      return graph.edgeCount();
    }

    @Override
    public int tail(int arc) {
      return graph.tail(arc);
    }

    @Override
    public int head(int arc) {
      return arrivals[graph.head(arc)];
    }

    @Override
    public long cost(int arc, int column) {
      return graph.scaledCost(arc, order[column]);
    }

    @Override
    public int piece(int arc) {
      return arc;
    }
  }

  private NetworkBuilder(Graph graph, IntPredicate closed) {
    this.graph = graph;
    this.closed = closed;
    order = ObjectiveOrder.of(graph);
    ceiling = Arrays.stream(order).mapToLong(graph::scaledPathBound).toArray();
    arrivals = new int[graph.stateCount()];
    int count = arrivals.length;
    for (int state = 0; state < arrivals.length; state++) {
      arrivals[state] = graph.isTerminal(state) ? count++ : state;
    }
    nodeCount = count;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (!closed.test(edge)) {
        left.set(graph.tail(edge));
        left.set(graph.head(edge));
      }
    }
  }

  /** Returns a network for many queries. */
  public static Network thorough(Graph graph) {
    return of(graph, THOROUGH, BLOCK_NODES);
  }

  /**
   * Returns one that leaves several times as much to search, and is built in a third of the time.
   */
  public static Network quick(Graph graph) {
    if (graph.edgeCount() < LARGE_EDGES) {
      return of(graph, QUICK, BLOCK_NODES);
    }
    boolean fits = graph.edgeCount() * QUICK_BYTES_PER_EDGE < Runtime.getRuntime().maxMemory();
    return of(graph, fits ? QUICK_IF_LARGE : THOROUGH, BLOCK_NODES);
  }

  /**
   * Returns a network of either kind without some edges. It can have no further {@link Closure}.
   */
  public static Network without(Graph graph, IntPredicate closed, boolean thorough) {
    return of(graph, closed, thorough ? THOROUGH : QUICK, BLOCK_NODES);
  }

  /** Tests choose small blocks, so that graphs which brute force can take have several. */
  public static Network of(Graph graph, int[] allowances, int blockNodes) {
    return of(graph, edge -> false, allowances, blockNodes);
  }

  private static Network of(Graph graph, IntPredicate closed, int[] allowances, int blockNodes) {
    var builder = new NetworkBuilder(graph, closed);
    Arcs arcs = builder.contractEdges(allowances, blockNodes);
    if (graph.stateCount() > blockNodes && allowances.length > 2) {
      arcs = builder.contract(arcs, builder.byTail(arcs), allowances, blockNodes);
    }
    return builder.build(arcs);
  }

  private Arcs.ByNode byTail(Arcs arcs) {
    return Arcs.ByNode.of(arcs.count(), nodeCount, arcs::tail);
  }

  private Arcs contractEdges(int[] allowances, int blockNodes) {
    Arcs edges = new Edges();
    Arcs.ByNode owned =
        Arcs.ByNode.of(
            edges.count(),
            nodeCount,
            edge ->
                graph.tail(edge) == graph.head(edge) || closed.test(edge)
                    ? -1
                    : graph.isTerminal(graph.head(edge)) && !graph.isTerminal(graph.tail(edge))
                        ? edges.head(edge)
                        : graph.tail(edge));
    // No route passes a terminal, so its two nodes need no shortcuts.
    for (int state = 0; state < arrivals.length; state++) {
      if (graph.isTerminal(state)) {
        removeEnd(state, owned);
      }
    }
    for (int node = arrivals.length; node < nodeCount; node++) {
      removeEnd(node, owned);
    }
    return contract(edges, owned, allowances, blockNodes);
  }

  private void removeEnd(int node, Arcs.ByNode owned) {
    int before = pieces.size();
    for (int i = owned.first()[node]; i < owned.first()[node + 1]; i++) {
      pieces.add(owned.arcs()[i]);
    }
    firstPiece.add(node < arrivals.length ? pieces.size() : before);
    firstPiece.add(pieces.size());
    removed.add(node);
    left.clear(node);
  }

  /** Runs one round, and returns the arcs that it leaves. */
  private Arcs contract(Arcs arcs, Arcs.ByNode leaving, int[] allowances, int blockNodes) {
    int[] positions = new int[nodeCount];
    int[] nodes = cluster(arcs, leaving, blockNodes, positions);
    var remaining = new Arcs.Table(order.length);
    var border = new BitSet();
    long[] row = new long[order.length];
    for (int position = 0; position < nodes.length; position++) {
      int start = position - position % blockNodes;
      for (int i = leaving.first()[nodes[position]];
          i < leaving.first()[nodes[position] + 1];
          i++) {
        int arc = leaving.arcs()[i];
        int other = positions[arcs.head(arc)];
        if (other < start || other >= start + blockNodes) {
          border.set(position);
          border.set(other);
          remaining.add(nodes[position], nodes[other], arcs.piece(arc), costs(arcs, arc, row), 0);
        }
      }
    }
    // A few blocks at a time, since each holds a copy of its arcs.
    int wave = 2 * Runtime.getRuntime().availableProcessors();
    int blockCount = (nodes.length + blockNodes - 1) / blockNodes;
    for (int first = 0; first < blockCount; first += wave) {
      IntStream indexes = IntStream.range(first, Math.min(blockCount, first + wave));
      List<BlockContraction> blocks =
          (blockCount > 1 ? indexes.parallel() : indexes)
              .mapToObj(
                  index -> {
                    int start = index * blockNodes;
                    int size = Math.min(blockNodes, nodes.length - start);
                    var block = new BlockContraction(size, ceiling);
                    for (int node = 0; node < size; node++) {
                      copyArcs(arcs, leaving, nodes[start + node], positions, start, size, block);
                    }
                    border.get(start, start + size).stream().forEach(block::pin);
                    block.contract(allowances);
                    return block;
                  })
              .toList();
      for (int i = 0; i < blocks.size(); i++) {
        int start = (first + i) * blockNodes;
        merge(blocks.get(i), node -> nodes[start + node], remaining);
      }
    }
    return remaining;
  }

  private static void copyArcs(
      Arcs arcs,
      Arcs.ByNode leaving,
      int node,
      int[] positions,
      int start,
      int size,
      BlockContraction block) {
    for (int i = leaving.first()[node]; i < leaving.first()[node + 1]; i++) {
      int head = positions[arcs.head(leaving.arcs()[i])] - start;
      if (head >= 0 && head < size) {
        block.add(positions[node] - start, head, arcs, leaving.arcs()[i]);
      }
    }
  }

  private static long[] costs(Arcs arcs, int arc, long[] row) {
    for (int k = 0; k < row.length; k++) {
      row[k] = arcs.cost(arc, k);
    }
    return row;
  }

  /**
   * Lists the nodes that are left in breadth-first clusters of this size, and fills in each one's
   * position.
   */
  private int[] cluster(Arcs arcs, Arcs.ByNode leaving, int size, int[] positions) {
    int[] nodes = new int[left.cardinality()];
    Arrays.fill(positions, Network.NO_NODE);
    // A cluster leaves the nodes around it as seeds for the next ones.
    var seeds = new IntList();
    for (int count = 0, scanned = 0, next = 0; count < nodes.length; ) {
      if (scanned == count) {
        int seed = seeds.isEmpty() ? left.nextSetBit(next) : seeds.pop();
        next = seed == left.nextSetBit(next) ? seed + 1 : next;
        if (positions[seed] == Network.NO_NODE) {
          positions[seed] = count;
          nodes[count++] = seed;
        }
        continue;
      }
      int end = scanned - scanned % size + size;
      int node = nodes[scanned++];
      for (int i = leaving.first()[node]; i < leaving.first()[node + 1]; i++) {
        int head = arcs.head(leaving.arcs()[i]);
        if (positions[head] == Network.NO_NODE && count < end) {
          positions[head] = count;
          nodes[count++] = head;
        } else if (positions[head] == Network.NO_NODE) {
          seeds.add(head);
        }
      }
    }
    return nodes;
  }

  private void merge(BlockContraction block, IntUnaryOperator nodes, Arcs.Table remaining) {
    int firstShortcut = graph.edgeCount() + halves.size() / 2;
    IntUnaryOperator numbers = piece -> piece < 0 ? firstShortcut + ~piece : piece;
    for (int i = 0; i < block.halves.size(); i++) {
      halves.add(numbers.applyAsInt(block.halves.get(i)));
    }
    for (int i = 0; i < block.listEnds.size(); i++) {
      firstPiece.add(pieces.size() + block.listEnds.get(i));
    }
    for (int i = 0; i < block.removedPieces.size(); i++) {
      pieces.add(numbers.applyAsInt(block.removedPieces.get(i)));
    }
    for (int i = 0; i < block.removed.size(); i++) {
      int node = nodes.applyAsInt(block.removed.get(i));
      removed.add(node);
      left.clear(node);
    }
    block.addRemaining(remaining, nodes, numbers);
  }

  private Network build(Arcs arcs) {
    Arcs.ByNode leaving = byTail(arcs);
    int[] numbers = new int[nodeCount];
    int[] core = cluster(arcs, leaving, CLUSTER_NODES, numbers);
    for (int i = 0; i < removed.size(); i++) {
      numbers[(int) removed.get(i)] = core.length + removed.size() - 1 - i;
    }
    var writer = new Bundles.Writer(order.length, core.length, arcs.count());
    var list = new ArcList(order.length, 0);
    long[] row = new long[order.length];
    for (int node : core) {
      for (int i = leaving.first()[node]; i < leaving.first()[node + 1]; i++) {
        int arc = leaving.arcs()[i];
        list.add(numbers[arcs.head(arc)], costs(arcs, arc, row), 0, arcs.piece(arc));
      }
      writer.append(list);
      list.clear();
      writer.append(list);
    }
    int[] departure =
        nodeCount == arrivals.length ? numbers : Arrays.copyOf(numbers, arrivals.length);
    int[] arrival =
        nodeCount == arrivals.length
            ? numbers
            : Arrays.stream(arrivals).map(node -> numbers[node]).toArray();
    return new Network(
        order,
        departure,
        arrival,
        core.length,
        writer.finish(),
        new Periphery(firstPiece, pieces),
        new ShortcutTable(graph.edgeCount(), halves));
  }
}
