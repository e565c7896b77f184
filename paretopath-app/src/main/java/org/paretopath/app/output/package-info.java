/** Writers of results: JSON, CSV, GeoJSON, a table and a plot. */
@NullMarked
package org.paretopath.app.output;

import org.jspecify.annotations.NullMarked;
