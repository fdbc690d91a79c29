/** The battery standard-3: evidence averaged over a dictionary of directions. */
@NullMarked
package org.tslin.internal.dictionary;

import org.jspecify.annotations.NullMarked;
