/** Makes a network of lines that have no ids at their ends. */
@NullMarked
package org.paretopath.network.noding;

import org.jspecify.annotations.NullMarked;
