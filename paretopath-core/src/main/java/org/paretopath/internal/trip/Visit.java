package org.paretopath.internal.trip;

import java.util.List;
import org.paretopath.graph.EdgeSpan;

/**
 * One way of being at a waypoint. Any of its arrivals may be followed by any of its departures.
 *
 * @param open the stretches of closed edges that the waypoint may still use
 */
public record Visit(List<Access> arrivals, List<Access> departures, List<EdgeSpan> open) {}
