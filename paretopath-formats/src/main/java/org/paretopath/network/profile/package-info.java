/** What the tags of one node or way mean for a car, a bike or a walker. */
@NullMarked
package org.paretopath.network.profile;

import org.jspecify.annotations.NullMarked;
