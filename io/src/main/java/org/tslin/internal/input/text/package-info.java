/** Delimited text: its encoding and its separator. */
@NullMarked
package org.tslin.internal.input.text;

import org.jspecify.annotations.NullMarked;
