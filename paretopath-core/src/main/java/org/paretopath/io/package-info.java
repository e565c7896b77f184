/** File helpers that the modules share. Not public API. */
@NullMarked
package org.paretopath.io;

import org.jspecify.annotations.NullMarked;
