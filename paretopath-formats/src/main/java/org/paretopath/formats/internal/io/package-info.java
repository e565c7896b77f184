/** What all readers share: files, their text, and shapes in WKT and WKB. */
@NullMarked
package org.paretopath.formats.internal.io;

import org.jspecify.annotations.NullMarked;
