/** Cells, numbers and names as people write them. */
@NullMarked
package org.paretopath.network.text;

import org.jspecify.annotations.NullMarked;
