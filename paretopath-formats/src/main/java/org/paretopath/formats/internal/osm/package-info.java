/** Decoders of OpenStreetMap PBF and XML, which know nothing of roads. */
@NullMarked
package org.paretopath.formats.internal.osm;

import org.jspecify.annotations.NullMarked;
