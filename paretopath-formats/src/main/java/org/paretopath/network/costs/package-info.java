/** Applies --cost, --where and --allow-negative to a graph that has been read. */
@NullMarked
package org.paretopath.network.costs;

import org.jspecify.annotations.NullMarked;
