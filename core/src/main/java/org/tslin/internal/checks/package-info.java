/** The screens for simpler explanations than dependence. Not API. */
@NullMarked
package org.tslin.internal.checks;

import org.jspecify.annotations.NullMarked;
