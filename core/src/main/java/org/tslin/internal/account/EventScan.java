package org.tslin.internal.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Spread;

/**
 * Adds the likeliest pulse, shift or decay, one after another (Chang, Tiao and Chen 1988; Tsay
 * 1988). Every row is scored at once through the adjoint of the filter.
 */
final class EventScan {
  private static final int LONGEST_ECHO = 300;

  /** A lasting or fading event needs some rows to show its shape. */
  private static final int EDGE = 3;

  private final Premise premise;
  private final WeightedRegression regression;
  private final int rows;
  private final int n;

  /** For each kind and row, the event's sum of squares that the regression has not taken. */
  private final Map<Blemish.Kind, double[]> norms = new EnumMap<>(Blemish.Kind.class);

  private int projected;

  private EventScan(Premise premise, WeightedRegression regression, int rows) {
    this.premise = premise;
    this.regression = regression;
    this.rows = rows;
    n = regression.left.length;
    premise.sought().stream()
        .filter(Blemish.Kind::isEvent)
        .forEach(kind -> norms.put(kind, norms(kind)));
  }

  static void run(
      Premise premise, WeightedRegression regression, List<Regressor> optional, int rows) {
    EventScan scan = new EventScan(premise, regression, rows);
    // A long series would hold every event's columns in memory.
    int most = Math.max(3, Math.min(Math.min(16, rows / 12), 500_000 / rows));
    List<Regressor> waiting = new ArrayList<>(optional);
    for (int tries = 0;
        tries < 2 * most && regression.added.size() < most + optional.size() - waiting.size();
        tries++) {
      double variance = scan.variance();
      waiting.removeIf(one -> regression.offer(one, one.charge() * variance / 2));
      if (!scan.step(scan.variance())) {
        return;
      }
    }
  }

  private double variance() {
    double[] roots = regression.filter.roots;
    int step = 1 + n / 5000;
    return Math.pow(
            Spread.of(
                IntStream.range(0, n / step)
                    .map(t -> t * step)
                    .filter(t -> roots[t] > 0)
                    .mapToDouble(t -> regression.left[t])
                    .toArray(),
                0),
            2)
        * rows
        / Math.max(1, rows - regression.basis.size());
  }

  private double[] norms(Blemish.Kind kind) {
    Whitener filter = regression.filter;
    int d = filter.differences.length;
    double[] shape = new double[Math.min(n, d + LONGEST_ECHO + premise.period() * 3)];
    for (int t = d; t < shape.length; t++) {
      shape[t] = t == d ? 1 : shape[t - 1] * Regressor.rate(kind);
    }
    double[] echo = Arrays.copyOfRange(filter.errors(shape), d, shape.length);
    Kernels.multiply(echo, echo, echo, echo.length);
    double tail = echo[echo.length - 1];
    int length = echo.length;
    while (length > 1 && Math.abs(echo[length - 1] - tail) < 1e-7) {
      length--;
    }
    double[] weights = filter.weighted(filter.roots);
    double[] norm = new double[n];
    double later = 0;
    for (int t = n - 1; t >= d; t--) {
      later += t + length < n ? weights[t + length] : 0;
      boolean barred =
          kind != Blemish.Kind.PULSE
              && (t > n - EDGE || (kind == Blemish.Kind.SHIFT && t < d + EDGE));
      norm[t] =
          barred ? 0 : Kernels.dot(weights, t, echo, 0, Math.min(length, n - t)) + tail * later;
    }
    // The differences cut the echo of the first rows short.
    for (int t = 0; t < Math.min(d, 30) && kind == Blemish.Kind.PULSE; t++) {
      double[] pulse = new double[n];
      pulse[t] = 1;
      double[] z = filter.weighted(filter.errors(pulse));
      norm[t] = Kernels.dot(z, z, n);
    }
    for (int gap : Gaps.of(premise.frame().values())) {
      norm[gap] = 0;
    }
    return norm;
  }

  /** Turns products with pulses into products with an event's shape. */
  private double[] shaped(double[] byPulse, Blemish.Kind kind) {
    double rate = Regressor.rate(kind);
    double[] sums = byPulse.clone();
    for (int t = n - 2; t >= 0; t--) {
      sums[t] += rate * sums[t + 1];
    }
    return sums;
  }

  private boolean step(double variance) {
    for (; projected < regression.basis.size() && !norms.isEmpty(); projected++) {
      double[] byPulse = regression.filter.adjoint(regression.basis.get(projected));
      norms.forEach(
          (kind, norm) -> {
            double[] sums = shaped(byPulse, kind);
            for (int t = 0; t < n; t++) {
              norm[t] -= sums[t] * sums[t];
            }
          });
    }
    double[] byPulse = regression.filter.adjoint(regression.left);
    Blemish.Kind best = null;
    int row = 0;
    double most = 0;
    for (Map.Entry<Blemish.Kind, double[]> entry : norms.entrySet()) {
      double[] sums = shaped(byPulse, entry.getKey());
      double[] norm = entry.getValue();
      double charge = Regressor.charge(entry.getKey(), rows) * variance;
      for (int t = 0; t < n; t++) {
        double gain = norm[t] > 1e-4 ? sums[t] * sums[t] / norm[t] - charge : 0;
        if (gain > most) {
          most = gain;
          best = entry.getKey();
          row = t;
        }
      }
    }
    if (best == null || !(variance > 0)) {
      return false;
    }
    Regressor event = Regressor.event(best, premise.frame(), row, rows);
    regression.offer(event, event.charge() * variance);
    Objects.requireNonNull(norms.get(best))[row] = 0;
    return true;
  }
}
