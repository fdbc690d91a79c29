/** The models that stand in for the parts that a spec leaves out. */
@NullMarked
package org.tslin.internal.defaults;

import org.jspecify.annotations.NullMarked;
