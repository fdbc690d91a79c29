/** The columns that tell the time, and the order of the rows. */
@NullMarked
package org.tslin.internal.input.dates;

import org.jspecify.annotations.NullMarked;
