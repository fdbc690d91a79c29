package org.tslin.internal.variances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tslin.Departure;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.OneStep;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.text.Names;

/**
 * ln h_t = omega + sum (alpha_i (|z_{t-i}| - sqrt(2 / pi)) + gamma_i z_{t-i}) + sum beta_j ln
 * h_{t-j} (Nelson 1991). The betas are stationary. A negative alpha1 would make the filter chaotic.
 */
public record Egarch(int a, int b) implements VariancePart {
  private static final double MEAN_SIZE = Math.sqrt(2 / Math.PI);
  private static final double LARGEST_PARTIAL = 0.9999;

  public Egarch {
    Recursions.requireOrders("egarch", a, b);
  }

  @Override
  public String spec(String option) {
    return Names.spec("egarch", a + "," + b, option);
  }

  @Override
  public List<String> names() {
    return Recursions.names(a, a, b);
  }

  private int firstBeta() {
    return 1 + 2 * a;
  }

  @Override
  public Box box() {
    return new Box(firstBeta() + b)
        .limit(1, firstBeta(), -3, 3)
        .limit(1, 2, 0, 3)
        .limit(firstBeta(), firstBeta() + b, -LARGEST_PARTIAL, LARGEST_PARTIAL);
  }

  @Override
  public double[] theta(double[] point) {
    double[] theta = point.clone();
    System.arraycopy(
        Levinson.coefficients(point, firstBeta(), new double[b]), 0, theta, firstBeta(), b);
    return theta;
  }

  @Override
  public List<VariancePart> nested() {
    return Recursions.nested(a, b, Egarch::new);
  }

  @Override
  public List<double[]> starts(double variance) {
    List<double[]> starts = new ArrayList<>();
    for (double[] start : new double[][] {{0.2, 0.9}, {0.1, 0.98}, {0.3, 0.4}}) {
      double[] point = new double[firstBeta() + b];
      point[1] = start[0];
      Arrays.fill(point, firstBeta(), firstBeta() + Math.min(1, b), start[1]);
      point[0] = Math.log(variance) * (b == 0 ? 1 : 1 - start[1]);
      starts.add(point);
    }
    return starts;
  }

  @Override
  public Bounds bounds(double[] point) {
    Bounds bounds =
        VariancePart.super.bounds(Arrays.copyOf(Arrays.copyOf(point, firstBeta()), point.length));
    if (Arrays.stream(point, firstBeta(), point.length)
        .anyMatch(partial -> Math.abs(partial) == LARGEST_PARTIAL)) {
      Arrays.fill(bounds.fixed, firstBeta(), point.length, true);
      // A root near -1 makes the variance alternate for ever, which fits noise and nothing else.
      bounds.degenerate = point[firstBeta()] == -LARGEST_PARTIAL;
      if (!bounds.degenerate) {
        bounds.warn(
            "integrated-variance",
            "the betas ended on their bound, a root on the unit circle; the variance may be"
                + " integrated or have a break");
      }
    }
    return bounds;
  }

  /** Other units add ln(unit^2) (1 - sum beta) to omega. */
  @Override
  public Reported inUnits(double[] theta, double unit) {
    Reported reported = new Reported(theta.clone());
    reported.values[0] += 2 * Math.log(unit) * (1 - Kernels.sum(theta, firstBeta(), theta.length));
    for (int k = firstBeta(); k < theta.length; k++) {
      reported.steps[k][0] = 2 * Math.log(unit);
    }
    return reported;
  }

  @Override
  public int memory() {
    return Math.max(a, b);
  }

  @Override
  public double persistence(double[] theta) {
    return Levinson.persistence(Arrays.copyOfRange(theta, firstBeta(), theta.length));
  }

  /** Returns ln h_t. The sample starts at {@code first}, and before it there is no news. */
  private double next(double[] theta, double[] z, double[] logs, int t, int first) {
    double log = theta[0];
    for (int j = 0; j < b; j++) {
      log += theta[firstBeta() + j] * logs[t - 1 - j];
    }
    for (int i = 1; i <= Math.min(a, t - first); i++) {
      log += theta[i] * (Math.abs(z[t - i]) - MEAN_SIZE) + theta[a + i] * z[t - i];
    }
    return log;
  }

  @Override
  public void simulate(double[] theta, double start, double[] innovations) {
    int pad = memory();
    double[] z = new double[pad + innovations.length];
    double[] logs = new double[z.length];
    System.arraycopy(innovations, 0, z, pad, innovations.length);
    Arrays.fill(logs, 0, pad, Math.log(start));
    for (int t = pad; t < z.length; t++) {
      logs[t] = next(theta, z, logs, t, pad);
      innovations[t - pad] *= Math.exp(logs[t] / 2);
    }
  }

  @Override
  public VarianceFilter newFilter() {
    return new LinearisedFilter(memory()) {
      private double[] z = new double[0];
      private double[] logs = new double[0];
      private double[] weights = new double[0];

      @Override
      void filter(ErrorPath path) {
        z = Kernels.atLeast(z, path.e.length);
        logs = Kernels.atLeast(logs, path.e.length);
        weights = Kernels.atLeast(weights, path.e.length);
        Arrays.fill(logs, 0, path.pad, Math.log(path.meanSquare));
        Arrays.fill(weights, 0, path.pad, 1 / Math.sqrt(path.meanSquare));
        for (int t = path.pad; t < path.end(); t++) {
          logs[t] = next(theta, z, logs, t, path.pad);
          weights[t] = Math.exp(-logs[t] / 2);
          z[t] = path.e[t] * weights[t];
          path.h[t] = 1 / (weights[t] * weights[t]);
        }
      }

      @Override
      void differentiate(ErrorPath path) {
        for (int t = path.pad; t < path.end(); t++) {
          double h = path.h[t];
          byTheta[0][t] = h;
          for (int i = 1; i <= lags; i++) {
            boolean seen = i <= a && t - i >= path.pad;
            double past = seen ? z[t - i] : 0;
            double slope = seen ? theta[i] * Math.signum(past) + theta[a + i] : 0;
            if (i <= a) {
              byTheta[i][t] = seen ? h * (Math.abs(past) - MEAN_SIZE) : 0;
              byTheta[a + i][t] = h * past;
            }
            if (i <= b) {
              byTheta[2 * a + i][t] = h * logs[t - i];
            }
            byError[i - 1][t] = h * slope * weights[t - i];
            byVariance[i - 1][t] =
                h
                    * ((i <= b ? theta[2 * a + i] : 0) - slope * past / 2)
                    * weights[t - i]
                    * weights[t - i];
          }
        }
      }
    };
  }

  @Override
  public Optional<VariancePart> enlarged(Departure departure) {
    return departure == Departure.ASYMMETRY
        ? Optional.of(new Aparch(a, b))
        : departure == Departure.CHANGING_VARIANCE
            ? Recursions.longer(a, b, Egarch::new)
            : Optional.empty();
  }

  @Override
  public boolean smooth() {
    return false;
  }

  @Override
  public OneStep equation(double[] theta, int firstRow, int rows) {
    int pad = memory();
    double[] z = new double[pad];
    double[] logs = new double[pad];
    return (t, e, h) -> {
      Arrays.setAll(z, i -> e[t - pad + i] / Math.sqrt(h[t - pad + i]));
      Arrays.setAll(logs, i -> Math.log(h[t - pad + i]));
      return Math.exp(next(theta, z, logs, pad, 0));
    };
  }

  @Override
  public boolean exponential() {
    return true;
  }
}
