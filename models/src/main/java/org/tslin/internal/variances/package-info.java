/** The conditional variances. Not API. */
@NullMarked
package org.tslin.internal.variances;

import org.jspecify.annotations.NullMarked;
