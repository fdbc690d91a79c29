/** Models of several series together. Their arrays hold one column after another. Not API. */
@NullMarked
package org.tslin.internal.vectors;

import org.jspecify.annotations.NullMarked;
