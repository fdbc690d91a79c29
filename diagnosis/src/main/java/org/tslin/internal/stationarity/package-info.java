/** Whether a series needs logs, a difference or a trend before it is tested. */
@NullMarked
package org.tslin.internal.stationarity;

import org.jspecify.annotations.NullMarked;
