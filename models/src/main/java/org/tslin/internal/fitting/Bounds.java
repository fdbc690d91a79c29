package org.tslin.internal.fitting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tslin.Warning;
import org.tslin.internal.numerics.Kernels;

/** Which of a part's estimates ended on a bound: what to tell the user, and what is still free. */
public final class Bounds {
  public final boolean[] fixed;
  public final List<Warning> warnings = new ArrayList<>();

  /**
   * The weighted sums that are on a bound, each scaled to 1 in the parameter that it determines.
   */
  private final Map<Integer, double[]> sums = new LinkedHashMap<>();

  private final Map<Integer, Warning> reached = new HashMap<>();

  /** Whether the bound is one at which the model describes no series. */
  public boolean degenerate;

  public Bounds(int size) {
    fixed = new boolean[size];
  }

  public void fix(int k, String name, double bound) {
    fixed[k] = true;
    String at =
        Double.isNaN(bound)
            ? ""
            : ", "
                + BigDecimal.valueOf(bound)
                    .setScale(2, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString();
    warn("on-bound", name + " ended on its bound" + at + ", and has no standard error");
    reached.put(k, warnings.get(warnings.size() - 1));
  }

  /** A parameter that was told where to be has not ended on a bound. */
  void hold(int k) {
    fixed[k] = true;
    warnings.remove(reached.get(k));
  }

  public void warn(String code, String text) {
    warnings.add(Warning.of(code, text));
  }

  /** Holds the sum of weights_k theta_k, by letting its last free parameter follow the others. */
  public void holdSum(double[] weights) {
    sums.forEach((earlier, sum) -> Kernels.add(weights, -weights[earlier], sum, weights.length));
    int dependent =
        IntStream.range(0, weights.length)
            .filter(k -> weights[k] != 0 && !fixed[k])
            .max()
            .orElse(-1);
    if (dependent >= 0) {
      fixed[dependent] = true;
      Kernels.scale(weights, 1 / weights[dependent], weights.length);
      sums.values().forEach(sum -> Kernels.add(sum, -sum[dependent], weights, weights.length));
      sums.put(dependent, weights);
    }
  }

  /** Returns the change in theta for a step in a free parameter that stays on every bound. */
  double[] direction(int k) {
    double[] direction = new double[fixed.length];
    direction[k] = 1;
    sums.forEach((dependent, sum) -> direction[dependent] = -sum[k]);
    return direction;
  }

  /** Returns a copy for so many parameters, of which the further ones are free. */
  public Bounds extended(int size) {
    Bounds longer = new Bounds(size);
    System.arraycopy(fixed, 0, longer.fixed, 0, Math.min(size, fixed.length));
    longer.warnings.addAll(warnings);
    longer.reached.putAll(reached);
    sums.forEach((dependent, sum) -> longer.sums.put(dependent, Arrays.copyOf(sum, size)));
    return longer;
  }
}
