/** Bound sets: lower bounds from weighted sums, and upper bounds from known routes. */
@NullMarked
package org.paretopath.internal.engine.bounds;

import org.jspecify.annotations.NullMarked;
