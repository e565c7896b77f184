/** The rows of query files, and of lists of sources and targets. */
@NullMarked
package org.paretopath.formats.internal.queries;

import org.jspecify.annotations.NullMarked;
