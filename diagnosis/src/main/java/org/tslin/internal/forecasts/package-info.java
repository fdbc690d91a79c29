/** Forecasts and simulations of a fit, on the scale of the raw series. */
@NullMarked
package org.tslin.internal.forecasts;

import org.jspecify.annotations.NullMarked;
