/** Fits that are given by their one-step predictive distributions. */
@NullMarked
package org.tslin.internal.whole;

import org.jspecify.annotations.NullMarked;
