package org.tslin.internal.scores;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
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
    System.arraycopy(
        bench.memo(shape, double[].class, () -> transformed(bench)),
        n - rows - other,
        out,
        0,
        rows);
    if (shape.compareTo(Shape.PRODUCT) >= 0) {
      Scores.multiply(out, bench.x(), n - rows - lag, rows);
    }
  }

  private double[] transformed(Workbench bench) {
    double[] x = bench.x();
    double[] y = bench.workspace(shape, double[].class, () -> new double[x.length]);
    for (int t = 0; t < bench.xLength(); t++) {
      y[t] =
          switch (shape) {
            case SQUARE -> x[t] * x[t];
            case KINK -> Math.abs(x[t]);
            case WAVE -> x[t] / (1 + x[t] * x[t]);
            case PRODUCT -> x[t];
            case TRANSITION -> sigmoid(x[t]);
            case BAND -> 1 / (1 + x[t] * x[t]);
            case MOMENTUM -> t == 0 ? 0 : sigmoid(3 * (x[t] - x[t - 1]));
          };
    }
    return y;
  }

  private static double sigmoid(double y) {
    return y / Math.sqrt(1 + y * y);
  }
}
