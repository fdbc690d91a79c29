/** How specs are spelt. Not API. */
@NullMarked
package org.tslin.internal.text;

import org.jspecify.annotations.NullMarked;
