/** How roads rise and fall, given the ground's heights. */
@NullMarked
package org.paretopath.network.elevation;

import org.jspecify.annotations.NullMarked;
