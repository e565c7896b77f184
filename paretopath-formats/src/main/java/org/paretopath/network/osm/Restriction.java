package org.paretopath.network.osm;

import java.util.List;

/**
 * A turn restriction whose members are known to connect.
 *
 * @param id the relation's
 * @param isOnly whether the turn is the only one allowed, rather than forbidden
 * @param from the ways that lead to it; several for {@code no_entry}
 * @param viaNodes the nodes that it passes, in order: one, or all those of its via ways
 * @param viaWays those ways, if any
 * @param to the ways that it leads to; several for {@code no_exit}
 */
record Restriction(
    long id,
    boolean isOnly,
    List<Long> from,
    List<Long> viaNodes,
    List<Long> viaWays,
    List<Long> to) {}
