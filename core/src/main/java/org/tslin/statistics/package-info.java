/**
 * Portmanteau, mixed, regression and BDS statistics. All are immutable.
 *
 * @serial exclude
 */
@NullMarked
package org.tslin.statistics;

import org.jspecify.annotations.NullMarked;
