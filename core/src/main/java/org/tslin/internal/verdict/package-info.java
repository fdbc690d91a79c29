/** Turns p-values into a report: adjusted rows, a verdict and warnings. Not API. */
@NullMarked
package org.tslin.internal.verdict;

import org.jspecify.annotations.NullMarked;
