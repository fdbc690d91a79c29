/** Processes that users type as formulas. */
@NullMarked
package org.tslin.internal.formulas;

import org.jspecify.annotations.NullMarked;
