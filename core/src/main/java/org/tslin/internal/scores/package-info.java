/**
 * Score tests that only the batteries and specs reach, and the regressions behind them. Not API.
 */
@NullMarked
package org.tslin.internal.scores;

import org.jspecify.annotations.NullMarked;
