/** Excel workbooks. */
@NullMarked
package org.tslin.internal.input.workbooks;

import org.jspecify.annotations.NullMarked;
