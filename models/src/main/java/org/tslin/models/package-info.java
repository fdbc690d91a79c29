/**
 * The null models: means, variances and error laws, which add up. All are immutable, and so are the
 * fits that {@code fit} returns.
 *
 * @serial exclude
 */
@NullMarked
package org.tslin.models;

import org.jspecify.annotations.NullMarked;
