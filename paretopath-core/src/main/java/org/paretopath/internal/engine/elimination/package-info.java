/** Takes states out of a search graph, and keeps only the shortcuts that the bounds allow. */
@NullMarked
package org.paretopath.internal.engine.elimination;

import org.jspecify.annotations.NullMarked;
