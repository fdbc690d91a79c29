/** The search over the registered terms and families, which names none of them. */
@NullMarked
package org.tslin.internal.search;

import org.jspecify.annotations.NullMarked;
