package org.tslin.internal.fitting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.Warning;
import org.tslin.internal.numerics.Kernels;

/** Which of a part's estimates ended on a bound: what to tell the user, and what is still free. */
public final class Bounds {
  public final boolean[] fixed;
  public final List<Warning> warnings = new ArrayList<>();

  /** While a weighted sum is on its bound, the parameter that the others determine; else -1. */
  private int dependent = -1;

  private double[] weights = new double[0];

  public Bounds(int size) {
    fixed = new boolean[size];
  }

  public void fix(int k, String name, double bound) {
    fixed[k] = true;
    String at =
        BigDecimal.valueOf(bound)
            .setScale(2, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
    warn("on-bound", name + " ended on its bound, " + at + ", and has no standard error");
  }

  public void warn(String code, String text) {
    warnings.add(Warning.of(code, text));
  }

  /** Holds the sum of weights_k theta_k, by letting its last free parameter follow the others. */
  public void holdSum(double[] weights) {
    this.weights = weights;
    dependent =
        IntStream.range(0, weights.length)
            .filter(k -> weights[k] != 0 && !fixed[k])
            .max()
            .orElse(-1);
    if (dependent >= 0) {
      fixed[dependent] = true;
    }
  }

  /** Bends a step of theta so that it stays on the bound. */
  void follow(double[] step) {
    if (dependent >= 0) {
      step[dependent] -= Kernels.dot(weights, step, step.length) / weights[dependent];
    }
  }
}
