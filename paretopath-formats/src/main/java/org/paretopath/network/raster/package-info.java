/** From the numbers in a raster's cells to a graph, and from a point to its cell. */
@NullMarked
package org.paretopath.network.raster;

import org.jspecify.annotations.NullMarked;
