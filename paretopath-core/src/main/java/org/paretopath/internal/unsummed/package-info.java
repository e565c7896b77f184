/** The search for costs that do not add up: worst edges and a battery, beside any sums. */
@NullMarked
package org.paretopath.internal.unsummed;

import org.jspecify.annotations.NullMarked;
