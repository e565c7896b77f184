/** Grids of values: GeoTIFF files and SRTM tiles. */
@NullMarked
package org.paretopath.formats.internal.raster;

import org.jspecify.annotations.NullMarked;
