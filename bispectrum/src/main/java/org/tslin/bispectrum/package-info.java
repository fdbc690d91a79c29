/**
 * The lag-window bispectrum and the bispectral tests of Gaussianity and linearity. All public types
 * are immutable.
 *
 * @serial exclude
 */
@NullMarked
package org.tslin.bispectrum;

import org.jspecify.annotations.NullMarked;
