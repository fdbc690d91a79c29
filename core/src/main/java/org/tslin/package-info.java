/**
 * The entry point, {@link org.tslin.Analysis}, and the three parts of a test: a {@link
 * org.tslin.NullModel}, a {@link org.tslin.Statistic} and a {@link org.tslin.Calibrator}.
 *
 * <p>Parts and results are immutable and safe to share between threads; your own parts must be too.
 * A {@link org.tslin.Sample}, a {@link org.tslin.Remarks} and the workers that parts hand out
 * belong to one thread. Parts are serialisable so that a study can run on a cluster.
 *
 * @serial exclude
 */
@NullMarked
package org.tslin;

import org.jspecify.annotations.NullMarked;
