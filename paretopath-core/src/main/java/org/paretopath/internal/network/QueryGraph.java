package org.paretopath.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;

/**
 * The part of a network that a query can use: the core, what lies upward of its start, and what
 * lies upward of its goals. Core nodes keep their numbers, and the others get the next ones.
 *
 * <p>A link names its bundle by an id, which for one of the query's {@link OwnBundles} is inverted.
 */
public final class QueryGraph {
  private static final byte RISES = 1;
  private static final byte FALLS = 2;
  private static final int SPARE_NODES = 256;
  private static final BitSet NONE_CLOSED = new BitSet();

  private final Network network;
  private final Direction forward;
  private final Direction backward;

  /** By contracted node: its number in this scope, if it is in one of the cones. */
  private int[] numbers;

  private byte[] cones;
  private final IntList members = new IntList();

  /**
   * The nodes to climb from, each with its cone. The lowest comes first, so all ways up to it are
   * known.
   */
  private final MinHeap pending = new MinHeap();

  private final Meeting meeting;
  private boolean onePair;
  private final OwnBundles own;
  private final ArcList arcs;
  private Connectors connectors = Connectors.NONE;
  private @Nullable Closure closure;

  /** The links in one direction: the core's, which all queries share, and this query's own. */
  private final class Direction {
    private final Links[] parts;
    private final Links core;
    private final IntList owners = new IntList();
    private final IntList others = new IntList();
    private final IntList bundles = new IntList();
    private int[] spans = new int[2];

    Direction(Links core) {
      this.core = core;
      parts = new Links[] {core, core};
      if (network.isContracted()) {
        spans = new int[2 * network.coreCount + 2 * SPARE_NODES];
      }
      listOwnLinks();
    }

    void clear() {
      for (int i = 0; i < owners.size(); i++) {
        spans[2 * owners.get(i)] = 0;
        spans[2 * owners.get(i) + 1] = 0;
      }
      owners.clear();
      others.clear();
      bundles.clear();
    }

    void add(int owner, int other, int id) {
      owners.add(numberOf(owner));
      others.add(numberOf(other));
      bundles.add(id);
    }

    void listOwnLinks() {
      if (!owners.isEmpty() && spans.length < 2 * size() + 2) {
        spans = new int[2 * (size() + members.size() + SPARE_NODES)];
      }
      parts[1] =
          new Links(spans, owners, others, bundles)
              .withCostsOf(network.objectives(), QueryGraph.this::holderOf);
    }
  }

  public QueryGraph(Graph graph, Network network, Links coreForward, Links coreBackward) {
    this.network = network;
    numbers = new int[network.nodeCount() + 2 - network.coreCount];
    cones = new byte[numbers.length];
    own = new OwnBundles(graph, network);
    meeting = new Meeting(network.objectives());
    arcs = new ArcList(network.objectives(), 0);
    forward = new Direction(coreForward);
    backward = new Direction(coreBackward);
  }

  /** Keeps the scopes that are opened from now on off some edges, or off none. */
  public QueryGraph avoiding(@Nullable Closure closed) {
    closure = closed;
    forward.parts[0] = closed == null ? forward.core : closed.forward;
    backward.parts[0] = closed == null ? backward.core : closed.backward;
    return this;
  }

  /** Returns the bundles that hold the one with this id, at its {@link Bundles#indexOf index}. */
  public Bundles holderOf(int id) {
    return id < 0 ? own.bundles() : network.bundles;
  }

  public double arcsPerCoreLink() {
    int links = network.bundles.firstBundle[Bundles.leaving(network.coreCount)];
    return links == 0 ? 1 : (double) network.bundles.firstArc[links] / links;
  }

  int coreCount() {
    return network.coreCount;
  }

  /** Returns the links that leave each node, in two parts: the core's, and the others. */
  public Links[] forward() {
    return forward.parts;
  }

  /** Returns the links that enter each node, likewise. */
  public Links[] backward() {
    return backward.parts;
  }

  public int size() {
    return network.coreCount + members.size();
  }

  /** Returns a network node's number here. The node must be in the scope. */
  public int numberOf(int node) {
    return node < network.coreCount ? node : numbers[node - network.coreCount];
  }

  /** Returns whether, of two nodes of the scope, the first has the higher number in the network. */
  boolean isBelow(int node, int other) {
    // Around closed edges, routes follow the graph and not the hierarchy.
    return closure == null && networkNode(node) > networkNode(other);
  }

  private int networkNode(int node) {
    return node < network.coreCount
        ? node
        : network.coreCount + members.get(node - network.coreCount);
  }

  /** Makes this the scope of the routes between some nodes of the network. */
  public void open(int[] starts, int[] goals) {
    clear();
    onePair = starts.length == 1 && goals.length == 1 && closure == null;
    if (closure != null) {
      reopen(closure);
    }
    for (int start : starts) {
      begin(start, RISES);
    }
    if (!onePair) {
      climb();
    }
    for (int goal : goals) {
      begin(goal, FALLS);
    }
    climb();
    forward.listOwnLinks();
    backward.listOwnLinks();
  }

  /** Gives the scopes that are opened from now on these ends, as nodes after the network's. */
  public void attach(Connectors ends) {
    connectors = ends;
    int size = network.nodeCount() + ends.endCount() - network.coreCount;
    if (size > numbers.length) {
      numbers = Arrays.copyOf(numbers, size);
      cones = Arrays.copyOf(cones, size);
    }
  }

  private void clear() {
    while (!members.isEmpty()) {
      int member = members.pop();
      cones[member] = 0;
    }
    forward.clear();
    backward.clear();
    own.clear();
    meeting.clear();
  }

  private void reopen(Closure closed) {
    closed.reopened.get(0, network.coreCount).stream().forEach(node -> listBundles(node, RISES));
    Links entering = backward.core;
    for (int head = closed.heads.nextSetBit(0);
        head >= 0;
        head = closed.heads.nextSetBit(head + 1)) {
      for (int link = entering.first(head); link < entering.end(head); link++) {
        if (!closed.reopened.get(entering.others[link])) {
          backward.add(head, entering.others[link], entering.ids[link]);
        }
      }
    }
  }

  private void addLink(int node, int upper, byte cone, int id) {
    int tail = cone == RISES ? node : upper;
    int head = cone == RISES ? upper : node;
    forward.add(tail, head, id);
    backward.add(head, tail, id);
    if (onePair && upper >= network.coreCount) {
      meeting.follow(
          memberOf(node), memberOf(upper), cone == RISES, holderOf(id), Bundles.indexOf(id));
    }
  }

  private int memberOf(int node) {
    return numberOf(node) - network.coreCount;
  }

  private void begin(int end, byte cone) {
    enter(end, cone);
    if (onePair && end >= network.coreCount) {
      meeting.begin(memberOf(end), cone == RISES);
    }
  }

  private void climb() {
    while (!pending.isEmpty()) {
      int node = (int) -pending.leastKey();
      byte cone = (byte) pending.pop();
      if (!onePair || meeting.roomFrom(memberOf(node), cone == RISES, own.useless)) {
        listBundles(node, cone);
      }
    }
  }

  private void listBundles(int node, byte cone) {
    Bundles all = network.bundles;
    if (closure != null || node >= all.nodeCount()) {
      listOwnBundles(node, cone);
      return;
    }
    int list = cone == RISES ? Bundles.leaving(node) : Bundles.entering(node);
    for (int bundle = all.firstBundle[list]; bundle < all.firstBundle[list + 1]; bundle++) {
      enter(all.otherEnd[bundle], cone);
      addLink(node, all.otherEnd[bundle], cone, bundle);
    }
  }

  private void listOwnBundles(int node, byte cone) {
    arcs.clear();
    boolean isConnector = node >= network.nodeCount();
    if (isConnector) {
      connectors.list(network, node - network.nodeCount(), cone == RISES, arcs);
    } else if (closure != null && cone == RISES && closure.reopened.get(node)) {
      own.listOpen(node, closure.closed, arcs);
    } else {
      own.listUpward(node, cone == RISES, closure == null ? NONE_CLOSED : closure.closed, arcs);
    }
    arcs.tidy();
    for (int from = 0, to = 1; from < arcs.size(); to++) {
      int upper = arcs.other(from);
      if (to == arcs.size() || arcs.other(to) != upper) {
        // The climb from a reopened node finds the ways down from it.
        if (isConnector || cone == RISES || closure == null || !closure.reopened.get(upper)) {
          enter(upper, cone);
          addLink(node, upper, cone, ~own.add(arcs, from, to));
        }
        from = to;
      }
    }
  }

  private void enter(int node, byte cone) {
    int member = node - network.coreCount;
    if (member >= 0 && (cones[member] & cone) == 0) {
      if (cones[member] == 0) {
        if (onePair) {
          meeting.add(members.size());
        }
        numbers[member] = size();
        members.add(member);
      }
      cones[member] |= cone;
      pending.push(-node, cone);
    }
  }
}
