/** The parts of a chart, drawn as SVG. */
@NullMarked
package org.paretopath.app.svg;

import org.jspecify.annotations.NullMarked;
