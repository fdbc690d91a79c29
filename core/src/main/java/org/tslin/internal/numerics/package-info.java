/** Kernels, filters, factorisations and random streams. Not API. */
@NullMarked
package org.tslin.internal.numerics;

import org.jspecify.annotations.NullMarked;
