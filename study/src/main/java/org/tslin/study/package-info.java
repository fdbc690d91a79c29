/**
 * Monte Carlo studies of size and power: processes, noises and the {@link org.tslin.study.Study}
 * that crosses them. All are immutable.
 *
 * @serial exclude
 */
@NullMarked
package org.tslin.study;

import org.jspecify.annotations.NullMarked;
