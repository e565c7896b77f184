/** Options by name, and the parsers of their values, for every interface alike. */
@NullMarked
package org.paretopath.options;

import org.jspecify.annotations.NullMarked;
