/** OpenStreetMap's nodes, ways and relations, as a decoder hands them over. */
@NullMarked
package org.paretopath.network.elements;

import org.jspecify.annotations.NullMarked;
