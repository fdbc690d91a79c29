/** Arithmetic that is kept only because released p-values rest on its last bits. */
@NullMarked
package org.tslin.internal.released;

import org.jspecify.annotations.NullMarked;
