/** One run of a reader: what was asked for, the columns so far, and what there is to tell. */
@NullMarked
package org.paretopath.network.reading;

import org.jspecify.annotations.NullMarked;
