/** Runs an analysis on one series: the fit, the statistics and their p-values. Not API. */
@NullMarked
package org.tslin.internal.engine;

import org.jspecify.annotations.NullMarked;
