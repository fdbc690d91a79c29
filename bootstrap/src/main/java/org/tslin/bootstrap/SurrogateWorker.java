package org.tslin.bootstrap;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.tslin.Resampler;
import org.tslin.internal.numerics.Fourier;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Sorter;

/** Draws surrogates of one series. Belongs to one thread. */
final class SurrogateWorker implements Resampler.Worker {
  private static final int MOST_ROUNDS = 100;

  private final Surrogates.Kind kind;
  private final int n;
  private final Fourier fourier;
  private final Sorter sorter = new Sorter();
  private final double level;
  private final double[] centred;
  private final double[] sorted;
  private final double[] coefficients;
  private final double[] work;

  SurrogateWorker(Surrogates.Kind kind, double[] series) {
    this.kind = kind;
    n = series.length;
    fourier = new Fourier(n);
    centred = new double[n];
    work = new double[n];
    level = Kernels.centre(series, centred, n);
    sorted = centred.clone();
    Arrays.sort(sorted);
    coefficients = centred.clone();
    fourier.forward(coefficients);
  }

  @Override
  public void draw(UniformRandomProvider random, double[] series) {
    switch (kind) {
      case FOURIER -> {
        System.arraycopy(coefficients, 0, series, 0, n);
        scramble(random, series);
      }
      case AAFT -> {
        Innovations.GAUSSIAN.draw(random, centred, series);
        int[] rising = sorter.order(series, n);
        for (int i = 0; i < n; i++) {
          work[i] = series[rising[i]];
        }
        arrange(work, centred, series);
        System.arraycopy(series, 0, work, 0, n);
        fourier.forward(work);
        scramble(random, work);
        arrange(sorted, work, series);
      }
      case IAAFT -> {
        System.arraycopy(sorted, 0, series, 0, n);
        ArraySampler.shuffle(random, series);
        boolean moved = true;
        for (int round = 0; round < MOST_ROUNDS && moved; round++) {
          withDataAmplitudes(series);
          moved = arrange(sorted, work, series);
        }
      }
    }
    for (int t = 0; t < n; t++) {
      series[t] += level;
    }
  }

  /** Gives coefficients random phases, and turns them into a series. */
  private void scramble(UniformRandomProvider random, double[] values) {
    for (int j = 1; j <= fourier.pairs(); j++) {
      double amplitude = Math.sqrt(fourier.power(values, j));
      double phase = 2 * Math.PI * random.nextDouble();
      values[2 * j] = amplitude * Math.cos(phase);
      values[fourier.imaginary(j)] = amplitude * Math.sin(phase);
    }
    if (n % 2 == 0 && random.nextBoolean()) {
      values[1] = -values[1];
    }
    fourier.inverse(values);
  }

  private void withDataAmplitudes(double[] series) {
    System.arraycopy(series, 0, work, 0, n);
    fourier.forward(work);
    for (int j = 1; j <= fourier.pairs(); j++) {
      double power = fourier.power(work, j);
      double ratio = power == 0 ? 0 : Math.sqrt(fourier.power(coefficients, j) / power);
      work[2 * j] *= ratio;
      work[fourier.imaginary(j)] *= ratio;
    }
    if (n % 2 == 0) {
      work[1] = Math.copySign(coefficients[1], work[1]);
    }
    fourier.inverse(work);
  }

  /**
   * Writes the rising values in the rank order of the pattern, and returns whether that changed
   * anything.
   */
  private boolean arrange(double[] rising, double[] pattern, double[] out) {
    int[] order = sorter.order(pattern, n);
    boolean moved = false;
    for (int i = 0; i < n; i++) {
      moved |= out[order[i]] != rising[i];
      out[order[i]] = rising[i];
    }
    return moved;
  }
}
