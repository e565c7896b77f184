package org.paretopath.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** A graph's connected components. Nothing recurses, so long chains cannot overflow the stack. */
public final class Components {
  private static final int NONE = -1;

  private final int[] componentOf;
  private final int[] sizes;

  private Components(int[] componentOf, int count) {
    this.componentOf = componentOf;
    sizes = new int[count];
    for (int component : componentOf) {
      sizes[component]++;
    }
  }

  /** Returns the sets of states that all reach each other (Kosaraju's two passes). */
  public static Components strong(Graph graph) {
    return strong(graph, edge -> true);
  }

  /** Returns the same for some of the edges. */
  public static Components strong(Graph graph, IntPredicate usable) {
    return flood(graph, latestFinishedFirst(graph, usable), false, usable);
  }

  /** Returns the sets of states that hang together when directions are ignored. */
  public static Components weak(Graph graph) {
    int[] states = new int[graph.stateCount()];
    Arrays.setAll(states, state -> state);
    return flood(graph, states, true, edge -> true);
  }

  /** Returns the number of components. */
  public int count() {
    return sizes.length;
  }

  /** Returns the number of a state's component. */
  public int of(int state) {
    return componentOf[state];
  }

  /** Returns how many states share a state's component. */
  public int sizeAt(int state) {
    return sizes[componentOf[state]];
  }

  /** Returns the states that some others reach by usable edges, or else those that reach them. */
  public static BitSet reach(Graph graph, BitSet sources, boolean forward, IntPredicate usable) {
    var found = (BitSet) sources.clone();
    var waiting = new ArrayDeque<>(sources.stream().boxed().toList());
    while (!waiting.isEmpty()) {
      int state = waiting.pop();
      for (int i = 0; i < (forward ? graph.outDegree(state) : graph.inDegree(state)); i++) {
        int edge = forward ? graph.outEdge(state, i) : graph.inEdge(state, i);
        int other = forward ? graph.head(edge) : graph.tail(edge);
        if (!found.get(other) && usable.test(edge)) {
          found.set(other);
          if (!graph.isTerminal(other)) {
            waiting.push(other);
          }
        }
      }
    }
    return found;
  }

  /** Returns the states of the largest component. */
  public BitSet largest() {
    int largest = 0;
    for (int component = 1; component < sizes.length; component++) {
      if (sizes[component] > sizes[largest]) {
        largest = component;
      }
    }
    BitSet states = new BitSet(componentOf.length);
    for (int state = 0; state < componentOf.length; state++) {
      states.set(state, componentOf[state] == largest);
    }
    return states;
  }

  private static int[] latestFinishedFirst(Graph graph, IntPredicate usable) {
    int remaining = graph.stateCount();
    int[] order = new int[remaining];
    int[] stack = new int[remaining];
    int[] nextEdge = new int[remaining];
    boolean[] seen = new boolean[remaining];
    for (int root = 0; root < order.length; root++) {
      int depth = 0;
      if (!seen[root]) {
        seen[root] = true;
        stack[depth++] = root;
      }
      while (depth > 0) {
        int state = stack[depth - 1];
        if (graph.isTerminal(state) || nextEdge[state] == graph.outDegree(state)) {
          order[--remaining] = stack[--depth];
          continue;
        }
        int edge = graph.outEdge(state, nextEdge[state]++);
        int head = graph.head(edge);
        if (!seen[head] && usable.test(edge)) {
          seen[head] = true;
          stack[depth++] = head;
        }
      }
    }
    return order;
  }

  /** Labels what reaches each root. No route passes through a terminal, so it joins nothing. */
  private static Components flood(Graph graph, int[] roots, boolean bothWays, IntPredicate usable) {
    int[] componentOf = new int[roots.length];
    Arrays.fill(componentOf, NONE);
    int[] stack = new int[roots.length];
    int count = 0;
    for (int root : roots) {
      if (componentOf[root] != NONE) {
        continue;
      }
      int depth = 0;
      stack[depth++] = root;
      componentOf[root] = count;
      while (depth > 0) {
        int state = stack[--depth];
        int incoming = graph.inDegree(state);
        int degree = incoming + (bothWays ? graph.outDegree(state) : 0);
        for (int i = 0; i < degree; i++) {
          int edge = i < incoming ? graph.inEdge(state, i) : graph.outEdge(state, i - incoming);
          int other = i < incoming ? graph.tail(edge) : graph.head(edge);
          if (componentOf[other] == NONE
              && usable.test(edge)
              && (bothWays || !graph.isTerminal(other))) {
            componentOf[other] = count;
            stack[depth++] = other;
          }
        }
      }
      count++;
    }
    return new Components(componentOf, count);
  }
}
