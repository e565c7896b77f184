/** Distances on the globe, nearest points and connectivity. */
@NullMarked
package org.paretopath.network.geo;

import org.jspecify.annotations.NullMarked;
