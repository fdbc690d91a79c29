/** Means of two regimes: threshold and smooth-transition autoregressions. */
@NullMarked
package org.tslin.internal.regimes;

import org.jspecify.annotations.NullMarked;
