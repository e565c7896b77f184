/** Internal: what the paper's searches need on an explicit graph. It may change in any release. */
@NullMarked
package org.paretopath.paper;

import org.jspecify.annotations.NullMarked;
