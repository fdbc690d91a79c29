/** A file as rows of text, and the kinds of cell in it. */
@NullMarked
package org.tslin.internal.input.cells;

import org.jspecify.annotations.NullMarked;
