/** Documents and fields, and how each format writes them. */
@NullMarked
package org.tslin.internal.formats;

import org.jspecify.annotations.NullMarked;
