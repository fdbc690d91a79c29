/** Models side by side on common rows, and the search for an adequate one. */
@NullMarked
package org.tslin.internal.comparison;

import org.jspecify.annotations.NullMarked;
