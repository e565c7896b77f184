/** Single-objective searches on the cells of a raster, without any arc in memory. */
@NullMarked
package org.paretopath.internal.engine.grid;

import org.jspecify.annotations.NullMarked;
