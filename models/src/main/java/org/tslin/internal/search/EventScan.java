package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Spread;
import org.tslin.models.SearchTerm;

/**
 * Adds the likeliest intervention, one after another (Chang, Tiao and Chen 1988; Tsay 1988). Every
 * row is scored at once through the adjoint of the filter.
 */
final class EventScan {
  private static final int LONGEST_ECHO = 300;

  /** A lasting or fading event needs some rows to show its shape. */
  private static final int EDGE = 3;

  private final BaseModel base;
  private final WeightedRegression regression;
  private final int rows;
  private final int n;

  /** For each shape and row, the event's sum of squares that the regression has not taken. */
  private final Map<EventShape, double[]> norms = new LinkedHashMap<>();

  private int projected;

  private EventScan(
      BaseModel base, List<EventShape> shapes, WeightedRegression regression, int rows) {
    this.base = base;
    this.regression = regression;
    this.rows = rows;
    n = regression.left.length;
    shapes.forEach(shape -> norms.put(shape, norms(shape)));
  }

  /**
   * Returns the most events of one model. A long series would hold every event's columns in memory.
   */
  static int most(int rows) {
    return Math.max(3, Math.min(Math.min(16, rows / 12), 500_000 / rows));
  }

  static void run(
      BaseModel base,
      List<EventShape> shapes,
      WeightedRegression regression,
      List<List<Regressor>> offered,
      int rows) {
    EventScan scan = new EventScan(base, shapes, regression, rows);
    int most = most(rows);
    List<List<Regressor>> waiting = new ArrayList<>(offered);
    for (int tries = 0;
        tries < 2 * most && regression.added.size() < most + offered.size() - waiting.size();
        tries++) {
      double variance = scan.variance();
      waiting.removeIf(forms -> regression.offer(forms, variance / 2));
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

  private double[] norms(EventShape event) {
    Whitener filter = regression.filter;
    int d = filter.differences.length;
    double[] shape =
        new double[Math.min(n, d + event.settles() - 1 + LONGEST_ECHO + base.period() * 3)];
    System.arraycopy(event.effect, 0, shape, d, shape.length - d);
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
          !event.isOneRow()
              && (t > n - EDGE || (event.event.kind() == SearchTerm.Kind.BREAK && t < d + EDGE));
      norm[t] =
          barred ? 0 : Kernels.dot(weights, t, echo, 0, Math.min(length, n - t)) + tail * later;
    }
    // The differences cut the echo of the first rows short.
    for (int t = 0; t < Math.min(d, 30) && event.isOneRow(); t++) {
      double[] pulse = new double[n];
      pulse[t] = event.effect[0];
      double[] z = filter.weighted(filter.errors(pulse));
      norm[t] = Kernels.dot(z, z, n);
    }
    for (int gap : Gaps.of(base.frame().values())) {
      norm[gap] = 0;
    }
    return norm;
  }

  private boolean step(double variance) {
    for (; projected < regression.basis.size() && !norms.isEmpty(); projected++) {
      double[] byPulse = regression.filter.adjoint(regression.basis.get(projected));
      norms.forEach(
          (shape, norm) -> {
            double[] sums = shape.products(byPulse);
            for (int t = 0; t < n; t++) {
              norm[t] -= sums[t] * sums[t];
            }
          });
    }
    double[] byPulse = regression.filter.adjoint(regression.left);
    EventShape best = null;
    int row = 0;
    double most = 0;
    for (Map.Entry<EventShape, double[]> entry : norms.entrySet()) {
      double[] sums = entry.getKey().products(byPulse);
      double[] norm = entry.getValue();
      double charge = entry.getKey().event.charge(rows) * variance;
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
    regression.offer(List.of(best.at(base.frame(), row, rows)), variance);
    Objects.requireNonNull(norms.get(best))[row] = 0;
    return true;
  }
}
