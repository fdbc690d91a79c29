/** What dates say: their spacing, their season, and the row that one names. Not API. */
@NullMarked
package org.tslin.internal.calendar;

import org.jspecify.annotations.NullMarked;
