package org.paretopath.query;

import java.util.List;
import org.paretopath.Route;
import org.paretopath.graph.Graph;

/**
 * Sums the routes and the trips on each edge, in memory that does not grow with the routes. A route
 * counts once on each edge that it takes any part of. Not safe to share between threads.
 */
public final class Usage {
  private final long[] routes;
  private final double[] trips;

  /** By edge: the last route that was counted there. */
  private final long[] lastRoute;

  private long routeCount;

  /** Starts with no route on any edge of a graph. */
  public Usage(Graph graph) {
    routes = new long[graph.edgeCount()];
    trips = new double[routes.length];
    lastRoute = new long[routes.length];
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
    for (Route route : returned) {
      routeCount++;
      for (int edge : route.edges()) {
        if (lastRoute[edge] != routeCount) {
          lastRoute[edge] = routeCount;
          add(edge, 1, share);
        }
      }
    }
  }

  /** Adds to an edge what was counted elsewhere. */
  public void add(int edge, long moreRoutes, double moreTrips) {
    routes[edge] += moreRoutes;
    trips[edge] += moreTrips;
  }

  /** Returns how many routes take an edge of the graph. */
  public long routes(int edge) {
    return routes[edge];
  }

  /** Returns the sum of their shares. */
  public double trips(int edge) {
    return trips[edge];
  }
}
