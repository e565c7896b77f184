package org.paretopath.internal.trip;

import org.jspecify.annotations.Nullable;
import org.paretopath.graph.EdgeSpan;

/**
 * A way between a waypoint and a state of the split graph.
 *
 * @param span the part of an edge that it takes; absent if the waypoint is at that state
 * @param beyond the state that the whole of that edge leads to, which tells its copies apart
 * @param cost scaled, with that of any turn into the edge
 */
public record Access(int state, @Nullable EdgeSpan span, int beyond, long[] cost) {}
