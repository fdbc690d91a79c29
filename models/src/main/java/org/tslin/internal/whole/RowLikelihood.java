package org.tslin.internal.whole;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.optimiser.Minimiser;
import org.tslin.internal.optimiser.Objective;

/**
 * A loss that is the mean of some rows' negative log densities, with forward differences for its
 * scores.
 */
public final class RowLikelihood implements Objective {
  private static final double STEP = 1e-7;

  private final Box box;
  private final int rows;
  private final Function<double[], double @Nullable []> densities;
  private double[] point = new double[0];
  private double[] base = new double[0];
  private double @Nullable [][] scores;

  /** The function returns null where the model does not exist. */
  public RowLikelihood(Box box, int rows, Function<double[], double @Nullable []> densities) {
    this.box = box;
    this.rows = rows;
    this.densities = densities;
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public double value(double[] at) {
    point = at;
    scores = null;
    double[] own = densities.apply(at);
    base = own == null ? base : own;
    double loss = own == null ? Double.NaN : -Kernels.sum(own, 0, rows) / rows;
    return Double.isNaN(loss) ? Double.POSITIVE_INFINITY : loss;
  }

  private double[][] scores() {
    double[][] known = scores;
    if (known == null) {
      known = new double[point.length][rows];
      for (int k = 0; k < point.length; k++) {
        for (double step : new double[] {STEP, -STEP}) {
          double[] moved = point.clone();
          moved[k] += step;
          double[] own = densities.apply(moved);
          if (own != null) {
            Arrays.setAll(known[k], t -> (own[t] - base[t]) / step);
            break;
          }
        }
      }
      scores = known;
    }
    return known;
  }

  @Override
  public double[] gradient() {
    return Arrays.stream(scores()).mapToDouble(own -> -Kernels.sum(own, 0, rows) / rows).toArray();
  }

  @Override
  public double[][] information() {
    return Kernels.moments(scores(), point.length, rows);
  }

  @Override
  public int kinked() {
    return 0;
  }

  /** Returns the best of the descents from these starts. */
  public Minimiser best(List<double[]> starts) {
    Minimiser best =
        starts.stream()
            .map(start -> Minimiser.from(this, box.clamp(start), Minimiser.ROUGH))
            .min(Comparator.comparingDouble(found -> found.value))
            .orElseThrow();
    if (Double.isInfinite(best.value)) {
      throw new InputException("the likelihood is not finite on this series; try a smaller model");
    }
    return best;
  }
}
