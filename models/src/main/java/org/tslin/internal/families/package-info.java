/** The built-in families of models that the search may try. */
@NullMarked
package org.tslin.internal.families;

import org.jspecify.annotations.NullMarked;
