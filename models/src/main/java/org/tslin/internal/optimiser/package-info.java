/** The one optimiser, which knows nothing of models. Not API. */
@NullMarked
package org.tslin.internal.optimiser;

import org.jspecify.annotations.NullMarked;
