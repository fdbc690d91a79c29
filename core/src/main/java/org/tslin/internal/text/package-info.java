/** How specs are spelt, and the typed facts behind released texts. Not API. */
@NullMarked
package org.tslin.internal.text;

import org.jspecify.annotations.NullMarked;
