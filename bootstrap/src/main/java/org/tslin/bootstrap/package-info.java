/**
 * Calibrators that resample: bootstraps, surrogates and subsampling. All are immutable.
 *
 * @serial exclude
 */
@NullMarked
package org.tslin.bootstrap;

import org.jspecify.annotations.NullMarked;
