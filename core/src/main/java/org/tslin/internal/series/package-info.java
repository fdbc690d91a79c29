/** A series as it was read, and the changes that it may be advised. */
@NullMarked
package org.tslin.internal.series;

import org.jspecify.annotations.NullMarked;
