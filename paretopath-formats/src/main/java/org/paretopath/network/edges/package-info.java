/** Makes a graph of rows with attributes, whichever format they came in. */
@NullMarked
package org.paretopath.network.edges;

import org.jspecify.annotations.NullMarked;
