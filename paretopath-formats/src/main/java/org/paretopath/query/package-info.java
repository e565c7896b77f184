/**
 * What a user can ask, and the one way to answer it. The command line, the server and Spark only
 * bind to this.
 */
@NullMarked
package org.paretopath.query;

import org.jspecify.annotations.NullMarked;
