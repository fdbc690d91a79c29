package org.tslin.internal.engine;

import org.tslin.Execution;
import org.tslin.Progress;

/** What an {@link Execution} lends a calibrator. */
public record Resources(long seed, int replicates, double alpha, int threads, Progress progress) {}
