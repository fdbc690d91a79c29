/** The conditional means, and how their orders are chosen. Not API. */
@NullMarked
package org.tslin.internal.means;

import org.jspecify.annotations.NullMarked;
