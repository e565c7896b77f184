/**
 * The language of --cost and --where. It computes with the values that it is given, and no more.
 */
@NullMarked
package org.paretopath.network.formula;

import org.jspecify.annotations.NullMarked;
