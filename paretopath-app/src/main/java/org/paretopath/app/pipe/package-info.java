/** The child process of the Python package, which talks JSON over standard input and output. */
@NullMarked
package org.paretopath.app.pipe;

import org.jspecify.annotations.NullMarked;
