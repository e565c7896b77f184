/** A query's point heuristic, and the search graph that it leaves of the network. */
@NullMarked
package org.paretopath.internal.engine.heuristic;

import org.jspecify.annotations.NullMarked;
