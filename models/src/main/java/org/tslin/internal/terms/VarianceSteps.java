package org.tslin.internal.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.tslin.TimeSeries;
import org.tslin.internal.search.ChosenTerm;
import org.tslin.internal.search.FixedVariance;
import org.tslin.internal.search.ProfileFinder;
import org.tslin.models.Term;
import org.tslin.models.Variance;

/**
 * Steps in the variance, by optimal partitioning (Jackson and others 2005) on a grid of places,
 * each of which then moves to its best row.
 */
public record VarianceSteps() implements ProfileFinder {
  /** In units of ln N. */
  private static final double CHARGE = 2.4;

  private static final int MOST_PLACES = 60;

  @Override
  public String name() {
    return "variance-shift";
  }

  @Override
  public Function<double[], List<FixedVariance>> on(TimeSeries frame, int period, int[] rows) {
    int n = rows.length;
    return squares -> {
      double[] sums = new double[n + 1];
      for (int t = 0; t < n; t++) {
        sums[t + 1] = sums[t] + squares[t];
      }
      List<Integer> ends = ends(sums, n);
      double[] h = new double[n];
      List<ChosenTerm> steps = new ArrayList<>();
      for (int k = 1; k < ends.size(); k++) {
        int from = ends.get(k - 1);
        int to = ends.get(k);
        Arrays.fill(h, from, to, Math.max(FLOOR, (sums[to] - sums[from]) / (to - from)));
        if (from > 0) {
          steps.add(
              step(frame, rows[from], Math.sqrt(h[from] / h[from - 1]), CHARGE * Math.log(n)));
        }
      }
      return steps.isEmpty() ? List.of() : List.of(new FixedVariance(h, steps));
    };
  }

  private ChosenTerm step(TimeSeries frame, int row, double ratio, double charge) {
    String brief = "a variance break at " + frame.where(row);
    String words =
        String.format(
            Locale.ROOT,
            "%s, where the errors' standard deviation becomes %.2f times what it was",
            brief,
            ratio);
    return ChosenTerm.of(
            this, Term.of(Variance.shift(ChosenTerm.place(frame, row)), charge, words), brief)
        .at(row, "variance breaks");
  }

  private static List<Integer> ends(double[] sums, int n) {
    double unit = Math.log(n);
    int shortest = Math.max(16, n / 12);
    int places = Math.min(n, MOST_PLACES);
    IntUnaryOperator place = j -> (int) ((long) j * n / places);
    double[] least = new double[places + 1];
    int[] before = new int[places + 1];
    for (int j = 1; j <= places; j++) {
      least[j] = Double.POSITIVE_INFINITY;
      for (int i = 0; place.applyAsInt(j) - place.applyAsInt(i) >= shortest; i++) {
        double cost =
            least[i] + cost(sums, place.applyAsInt(i), place.applyAsInt(j)) + (CHARGE - 0.4) * unit;
        if (cost < least[j]) {
          least[j] = cost;
          before[j] = i;
        }
      }
    }
    List<Integer> ends = new ArrayList<>(List.of(n));
    for (int j = before[places]; j > 0; j = before[j]) {
      ends.add(0, place.applyAsInt(j));
    }
    ends.add(0, 0);
    for (int k = 1; k < ends.size() - 1; k++) {
      int from = ends.get(k - 1);
      int to = ends.get(k + 1);
      for (int t = from + shortest, best = ends.get(k); t <= to - shortest; t++) {
        if (cost(sums, from, t) + cost(sums, t, to)
            < cost(sums, from, best) + cost(sums, best, to)) {
          best = t;
          ends.set(k, t);
        }
      }
      if (cost(sums, from, to) - cost(sums, from, ends.get(k)) - cost(sums, ends.get(k), to)
          < CHARGE * unit) {
        ends.remove(k--);
      }
    }
    return ends;
  }

  private static double cost(double[] sums, int from, int to) {
    return (to - from) * Math.log(Math.max(FLOOR, (sums[to] - sums[from]) / (to - from)));
  }
}
