/** From a column to the series that is tested: rows, gaps and transforms. */
@NullMarked
package org.tslin.internal.input.series;

import org.jspecify.annotations.NullMarked;
