/** The error laws that have parameters. Not API. */
@NullMarked
package org.tslin.internal.densities;

import org.jspecify.annotations.NullMarked;
