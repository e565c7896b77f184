package org.paretopath.internal.trip;

import java.util.List;
import org.paretopath.Status;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.Request;

/**
 * The routes of a leg or a trip.
 *
 * @param epsilon the proven bound: 0 for the whole front, infinite if there is none
 */
public record Walks(Status status, List<Walk> routes, double epsilon, Effort effort) {
  public static Walks none(Status status, Effort effort) {
    return new Walks(
        status, List.of(), status.stoppedEarly() ? Double.POSITIVE_INFINITY : 0, effort);
  }

  /** Returns the answer of a search that has found all that was asked for. */
  public static Walks ended(List<Walk> routes, Request request, Effort effort) {
    Status status = request.epsilon == 0 ? Status.COMPLETE : Status.APPROXIMATE;
    return new Walks(status, routes, request.epsilon, effort);
  }
}
