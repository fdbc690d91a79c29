/** The facts behind the results of a diagnosis. */
@NullMarked
package org.tslin.internal.results;

import org.jspecify.annotations.NullMarked;
