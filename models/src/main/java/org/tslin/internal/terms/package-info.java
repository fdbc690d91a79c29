/** The built-in terms that the search may add to a linear model. */
@NullMarked
package org.tslin.internal.terms;

import org.jspecify.annotations.NullMarked;
