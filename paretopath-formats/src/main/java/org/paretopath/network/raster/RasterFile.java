package org.paretopath.network.raster;

import org.paretopath.network.reading.Source;

/** One file of a raster: what its layer is called, where it lies, and its cells. */
public record RasterFile(Source source, String name, Georeference place, CellValues cells) {}
