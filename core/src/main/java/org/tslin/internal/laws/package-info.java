/** The null distributions. Not API. */
@NullMarked
package org.tslin.internal.laws;

import org.jspecify.annotations.NullMarked;
