/**
 * Linear means beyond the causal ARMA: leads, long memory, and coefficients that change with time.
 */
@NullMarked
package org.tslin.internal.wider;

import org.jspecify.annotations.NullMarked;
