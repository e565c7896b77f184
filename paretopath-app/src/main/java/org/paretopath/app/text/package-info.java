/** Numbers and names as text and as JSON. */
@NullMarked
package org.paretopath.app.text;

import org.jspecify.annotations.NullMarked;
