package org.paretopath.internal.network;

import java.util.Arrays;

/**
 * The part of a network that a query can use: the core, what lies upward of its start, and what
 * lies upward of its goals. Core nodes keep their numbers, and the others get the next ones.
 *
 * <p>A link names its bundle by an id, which for a bundle of {@link Connectors} is inverted.
 */
public final class QueryGraph {
  private static final byte RISES = 1;
  private static final byte FALLS = 2;
  private static final int SPARE_NODES = 256;

  private final Network network;
  private final Direction forward;
  private final Direction backward;

  /** By contracted node: its number in this scope, if it is in one of the cones. */
  private int[] numbers;

  private byte[] cones;
  private final IntList members = new IntList();
  private final IntList stack = new IntList();
  private final IntList tails = new IntList();
  private final IntList heads = new IntList();
  private final IntList bundles = new IntList();
  private Bundles connectors;

  /** The links in one direction: the core's, which all queries share, and this query's own. */
  private final class Direction {
    private final Links[] parts;
    private final IntList owners;
    private final IntList others;
    private int[] spans = new int[2];

    Direction(Links core, IntList owners, IntList others) {
      this.owners = owners;
      this.others = others;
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

  public QueryGraph(Network network, Links coreForward, Links coreBackward) {
    this.network = network;
    numbers = new int[network.bundles.nodeCount() + 2 - network.coreCount];
    connectors = network.bundles;
    cones = new byte[numbers.length];
    forward = new Direction(coreForward, tails, heads);
    backward = new Direction(coreBackward, heads, tails);
  }

  public Bundles bundles() {
    return network.bundles;
  }

  /** Returns the bundles that hold the one with this id, at its {@link Bundles#indexOf index}. */
  public Bundles holderOf(int id) {
    return id < 0 ? connectors : network.bundles;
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
    return networkNode(node) > networkNode(other);
  }

  private int networkNode(int node) {
    return node < network.coreCount
        ? node
        : network.coreCount + members.get(node - network.coreCount);
  }

  /** Makes this the scope of the routes between some nodes of the network. */
  public void open(int[] starts, int[] goals) {
    clear();
    for (int start : starts) {
      climb(start, RISES);
    }
    for (int goal : goals) {
      climb(goal, FALLS);
    }
    forward.listOwnLinks();
    backward.listOwnLinks();
  }

  /** Gives the scopes that are opened from now on these ends, as nodes after the network's. */
  public void attach(Connectors own) {
    connectors = own.bundles(network);
    int size = network.bundles.nodeCount() + connectors.nodeCount() - network.coreCount;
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
    tails.clear();
    heads.clear();
    bundles.clear();
  }

  private void addLink(int tail, int head, int id) {
    tails.add(numberOf(tail));
    heads.add(numberOf(head));
    bundles.add(id);
  }

  private void climb(int from, byte cone) {
    enter(from, cone);
    while (!stack.isEmpty()) {
      listBundles(stack.pop(), cone);
    }
  }

  private void listBundles(int node, byte cone) {
    int own = node - network.bundles.nodeCount();
    Bundles all = own < 0 ? network.bundles : connectors;
    int owner = own < 0 ? node : own;
    int list = cone == RISES ? Bundles.leaving(owner) : Bundles.entering(owner);
    for (int bundle = all.firstBundle[list]; bundle < all.firstBundle[list + 1]; bundle++) {
      int upper = all.otherEnd[bundle];
      enter(upper, cone);
      addLink(
          cone == RISES ? node : upper, cone == RISES ? upper : node, own < 0 ? bundle : ~bundle);
    }
  }

  private void enter(int node, byte cone) {
    int member = node - network.coreCount;
    if (member >= 0 && (cones[member] & cone) == 0) {
      if (cones[member] == 0) {
        numbers[member] = size();
        members.add(member);
      }
      cones[member] |= cone;
      stack.add(node);
    }
  }
}
