package org.paretopath.query;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.paretopath.Route;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;

/**
 * Sums the routes and the trips on each edge, and in each cell of a raster, in memory that does not
 * grow with the routes. A route counts once on each edge that it takes any part of, and in each
 * cell that it crosses. Not safe to share between threads.
 */
public final class Usage {
  final Counts edges;
  final Counts cells;

  private final Graph graph;
  private long routeCount;

  /** The answers so far, and the sum of their weights. */
  private long answers;

  private double weights;

  /** Kept in pages, since routes touch little of a large graph. */
  static final class Counts {
    private static final int PAGE = 256;

    private final @Nullable Page[] pages;

    private static final class Page {
      private final long[] routes = new long[PAGE];
      private final double[] trips = new double[PAGE];

      /** The last route that was counted there. */
      private final long[] lastRoute = new long[PAGE];
    }

    private Counts(int size) {
      pages = new Page[size / PAGE + 1];
    }

    private Page page(int item) {
      Page page = pages[item / PAGE];
      if (page == null) {
        page = new Page();
        pages[item / PAGE] = page;
      }
      return page;
    }

    private void count(int item, long route, double share) {
      long[] lastRoute = page(item).lastRoute;
      if (lastRoute[item % PAGE] != route) {
        lastRoute[item % PAGE] = route;
        add(item, 1, share);
      }
    }

    private void add(int item, long routes, double trips) {
      Page page = page(item);
      page.routes[item % PAGE] += routes;
      page.trips[item % PAGE] += trips;
    }

    long routes(int item) {
      Page page = pages[item / PAGE];
      return page == null ? 0 : page.routes[item % PAGE];
    }

    double trips(int item) {
      Page page = pages[item / PAGE];
      return page == null ? 0 : page.trips[item % PAGE];
    }
  }

  /** Starts with no route on any edge of a graph. */
  public Usage(Graph graph) {
    this.graph = graph;
    edges = new Counts(graph.edgeCount());
    cells = new Counts(graph.stateCount());
  }

  /**
   * Returns a query with the paths that counting needs, or throws if its routes cannot be counted.
   */
  public static Query needing(Query query) {
    if (query.is(Query.ALL_PATHS)) {
      throw new IllegalArgumentException("--all-paths cannot take --usage");
    }
    return query.with(Query.PATHS, true);
  }

  /** Counts the routes that an answer returns, which share its weight equally. */
  public void add(Answer answer, double weight) {
    List<Route> returned = answer.result().routes();
    double share = weight / returned.size();
    Grid grid = graph.grid().orElse(null);
    IntConsumer inCell = cell -> cells.count(cell, routeCount, share);
    answers++;
    weights += weight;
    for (Route route : returned) {
      routeCount++;
      if (grid != null) {
        inCell.accept(graph.state(answer.from().id()));
      }
      for (int edge : route.edges()) {
        edges.count(edge, routeCount, share);
        if (grid != null) {
          grid.crossed(edge, inCell);
        }
      }
    }
  }

  /** Adds to an edge what was counted elsewhere. */
  public void add(int edge, long moreRoutes, double moreTrips) {
    edges.add(edge, moreRoutes, moreTrips);
  }

  /** Returns how many routes take an edge of the graph. */
  public long routes(int edge) {
    return edges.routes(edge);
  }

  /** Returns the sum of their shares. */
  public double trips(int edge) {
    return edges.trips(edge);
  }

  /** Returns whether the trips say more than the routes do, which for one trip they do not. */
  boolean weighsTrips() {
    return answers > 1 || weights != answers;
  }
}
