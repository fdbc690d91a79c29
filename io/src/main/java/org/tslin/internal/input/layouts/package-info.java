/** Tables that do not hold one series in each column. */
@NullMarked
package org.tslin.internal.input.layouts;

import org.jspecify.annotations.NullMarked;
