package org.tslin.internal.scores;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;

/** A nonlinear function of the standardised series at two lags, which a test adds to the mean. */
public record MeanTerm(Shape shape, int lag, int other) implements Serializable {
  /** Below, x is the value at the lag and y the one at the other lag. */
  public enum Shape {
    /** y^2. */
    SQUARE,
    /** |y|. */
    KINK,
    /** y / (1 + y^2). */
    WAVE,
    /** x y. */
    PRODUCT,
    /** x y / sqrt(1 + y^2): a slope that moves with y. */
    TRANSITION,
    /** x / (1 + y^2): a slope that differs in a band. */
    BAND,
    /** A slope that moves with the sign of the step to y. */
    MOMENTUM
  }

  /** Returns the slopes of the first three lags that may change with the first four. */
  static List<MeanTerm> slopes(int reach) {
    List<MeanTerm> terms = new ArrayList<>();
    for (int lag = 1; lag <= Math.min(3, reach); lag++) {
      for (int other = 1; other <= reach; other++) {
        if (lag != other) {
          terms.add(new MeanTerm(Shape.TRANSITION, lag, other));
          terms.add(new MeanTerm(Shape.BAND, lag, other));
        }
        if (lag < 3 && other < Math.min(3, reach)) {
          terms.add(new MeanTerm(Shape.MOMENTUM, lag, other));
        }
      }
    }
    return terms;
  }

  /** The first term of each shape is free, and later lags need more evidence. */
  double penalty() {
    return Scores.PENALTY
        * Math.log(lag * other / (shape == Shape.TRANSITION || shape == Shape.BAND ? 2.0 : 1));
  }

  /** Writes it for the last rows of the bench's series. */
  void fill(Workbench bench, int rows, double[] out) {
    int n = bench.xLength();
    double[] y = bench.memo(shape, double[].class, () -> transformed(bench));
    if (shape.compareTo(Shape.PRODUCT) >= 0) {
      Kernels.multiply(y, n - rows - other, bench.x(), n - rows - lag, out, rows);
    } else {
      System.arraycopy(y, n - rows - other, out, 0, rows);
    }
  }

  private double[] transformed(Workbench bench) {
    double[] x = bench.x();
    double[] y = bench.workspace(shape, double[].class, () -> new double[x.length]);
    int n = bench.xLength();
    // One loop for each shape, which the JIT can vectorise.
    switch (shape) {
      case SQUARE -> Kernels.multiply(x, x, y, n);
      case KINK -> Kernels.absolute(x, y, n);
      case WAVE -> damp(x, x, y, n);
      case PRODUCT -> System.arraycopy(x, 0, y, 0, n);
      case TRANSITION -> sigmoid(x, y, n);
      case BAND -> {
        Arrays.fill(y, 0, n, 1);
        damp(y, x, y, n);
      }
      case MOMENTUM -> {
        System.arraycopy(x, 0, y, 0, n);
        Kernels.add(y, 1, -1, x, 0, n - 1);
        y[0] = 0;
        Kernels.scale(y, 3, n);
        sigmoid(y, y, n);
      }
    }
    return y;
  }

  private static void damp(double[] top, double[] x, double[] y, int n) {
    for (int t = 0; t < n; t++) {
      y[t] = top[t] / (1 + x[t] * x[t]);
    }
  }

  private static void sigmoid(double[] x, double[] y, int n) {
    for (int t = 0; t < n; t++) {
      y[t] = x[t] / Math.sqrt(1 + x[t] * x[t]);
    }
  }

  /** Returns how far back it reads. */
  int reach() {
    return shape.compareTo(Shape.PRODUCT) >= 0 ? Math.max(lag, other) : other;
  }

  /** Returns whether it is that term, one lag further back. */
  boolean follows(MeanTerm earlier) {
    return shape == earlier.shape
        && other == earlier.other + 1
        && (shape.compareTo(Shape.PRODUCT) < 0 || lag == earlier.lag + 1);
  }

  /** Returns the terms so that each comes right after any that it {@link #follows}. */
  public static List<MeanTerm> chained(List<MeanTerm> terms) {
    return terms.stream()
        .sorted(
            Comparator.comparing(MeanTerm::shape)
                .thenComparingInt(
                    term -> term.shape.compareTo(Shape.PRODUCT) < 0 ? 0 : term.other - term.lag)
                .thenComparingInt(MeanTerm::other))
        .toList();
  }
}
