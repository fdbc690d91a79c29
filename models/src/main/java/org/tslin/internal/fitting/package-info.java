/** How a mean, a variance and an error law are joined and fitted; it names no model. Not API. */
@NullMarked
package org.tslin.internal.fitting;

import org.jspecify.annotations.NullMarked;
