/** Turn bans and turn costs for a graph of any format: from a table, or from its coordinates. */
@NullMarked
package org.paretopath.network.turns;

import org.jspecify.annotations.NullMarked;
