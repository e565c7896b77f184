package org.paretopath.query;

import org.jspecify.annotations.Nullable;
import org.paretopath.formats.geo.Place;

/** Where a route ends, with the user's own name for that place if it has one. */
public record Target(Place place, @Nullable String label) {}
