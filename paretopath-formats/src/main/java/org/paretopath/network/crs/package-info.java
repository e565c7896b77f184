/** Coordinate reference systems, and the way from them to WGS 84. */
@NullMarked
package org.paretopath.network.crs;

import org.jspecify.annotations.NullMarked;
