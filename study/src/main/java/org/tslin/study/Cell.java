package org.tslin.study;

import java.io.Serializable;
import org.tslin.InputException;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Streams;

/**
 * One process at one length with one noise. Its random numbers depend on nothing else in a study.
 */
record Cell(DataProcess process, int length, Noise noise) implements Serializable {
  String label() {
    return process.name() + " " + length + " " + noise.name();
  }

  long key(long seed) {
    return Streams.child(seed, label());
  }

  double[] series(long key, int run) {
    double[] series = process.sample(length, noise, Streams.of(key, run));
    if (series.length != length) {
      throw new IllegalStateException(
          "the process "
              + process.name()
              + " gave "
              + series.length
              + " values in place of "
              + length);
    }
    if (!Double.isFinite(Kernels.dot(series, series, length))) {
      throw new InputException(
          "the process " + process.name() + " exploded; choose stationary parameters");
    }
    return series;
  }
}
