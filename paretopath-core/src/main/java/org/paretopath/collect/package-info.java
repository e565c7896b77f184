/** Collections that the core and the readers share. */
@NullMarked
package org.paretopath.collect;

import org.jspecify.annotations.NullMarked;
