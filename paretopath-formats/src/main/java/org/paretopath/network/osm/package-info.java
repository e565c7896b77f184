/** OpenStreetMap: file, then roads by profile, then segments between junctions, then graph. */
@NullMarked
package org.paretopath.network.osm;

import org.jspecify.annotations.NullMarked;
