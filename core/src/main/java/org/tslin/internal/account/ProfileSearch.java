package org.tslin.internal.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.CalendarSeason;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.text.Names;

/** Chooses a variance profile by penalised deviance: steps or a trend, and a season. */
final class ProfileSearch {
  /** The charges, in units of ln N. */
  private static final double STEP = 2.4;

  private static final double TREND = 1.8;
  private static final double WAVE = 2.2;
  private static final int MOST_PLACES = 60;

  /**
   * No stretch or season may have less than this share of the variance, or a run of equal values
   * would win everything.
   */
  private static final double FLOOR = 1e-3;

  private final Premise premise;

  /** The rows of the series that are scored. */
  private final int[] rows;

  private final int n;
  private final double unit;
  private final List<Grouping> groupings = new ArrayList<>();
  private final double[][] waves;
  private final double[][] line;

  @SuppressWarnings("ArrayRecordComponent")
  private record Grouping(String term, String name, int[] seasons) {}

  ProfileSearch(Premise premise, int[] rows) {
    this.premise = premise;
    this.rows = rows;
    n = rows.length;
    unit = Math.log(n);
    TimeSeries frame = premise.frame();
    int period = frame.period().orElse(premise.period());
    line =
        new double[][] {
          Arrays.stream(rows)
              .mapToDouble(t -> (2.0 * t - rows[0] - rows[n - 1]) / (rows[n - 1] - rows[0]))
              .toArray()
        };
    boolean seasonal = premise.sought().contains(Blemish.Kind.VARIANCE_SEASON);
    boolean waving = seasonal && period > 4 && n >= 4 * period;
    waves =
        !waving
            ? new double[0][]
            : new double[][] {
              Arrays.stream(rows).mapToDouble(t -> Math.sin(2 * Math.PI * t / period)).toArray(),
              Arrays.stream(rows).mapToDouble(t -> Math.cos(2 * Math.PI * t / period)).toArray()
            };
    if (!seasonal) {
      return;
    }
    List<CalendarSeason> named =
        CalendarSeason.within(frame.dates()).stream().filter(by -> by.count() <= 24).toList();
    named.forEach(
        by ->
            groupings.add(
                new Grouping(
                    "variance-season(by=" + Names.label(by) + ")",
                    Names.label(by),
                    Arrays.stream(rows)
                        .map(t -> by.of(Spacing.start(frame.dates().get(t))))
                        .toArray())));
    if (named.isEmpty() && period > 1 && n >= 8 * period) {
      int[] seasons = Spacing.seasons(frame, period);
      groupings.add(
          new Grouping(
              Names.spec("variance-season", statedPeriod()),
              "season",
              Arrays.stream(rows).map(t -> seasons[t]).toArray()));
    }
  }

  private String statedPeriod() {
    return premise.frame().period().isPresent() ? "" : "period=" + premise.period();
  }

  FixedVariance best(double[] e) {
    FixedVariance season = season(e);
    FixedVariance slow = slow(season.standardised(e));
    return slow.blemishes().isEmpty() ? season : slow.times(season(slow.standardised(e)));
  }

  private FixedVariance least(double[] e, Stream<FixedVariance> rivals) {
    FixedVariance best = FixedVariance.constant(n);
    double least = best.score(e);
    for (FixedVariance rival : rivals.filter(one -> !one.blemishes().isEmpty()).toList()) {
      double score = rival.score(e);
      if (score < least) {
        least = score;
        best = rival;
      }
    }
    return best;
  }

  private double[] squares(double[] e) {
    double[] squares = new double[n];
    Kernels.multiply(e, e, squares, n);
    Kernels.scale(squares, n / Math.max(1e-300, Kernels.sum(squares, 0, n)), n);
    return squares;
  }

  private FixedVariance slow(double[] e) {
    double[] squares = squares(e);
    List<FixedVariance> rivals = new ArrayList<>();
    if (premise.sought().contains(Blemish.Kind.VARIANCE_SHIFT)) {
      rivals.add(steps(squares));
    }
    if (premise.sought().contains(Blemish.Kind.VARIANCE_TREND)) {
      double[] h = logLinear(squares, line, TREND);
      double ratio = Math.sqrt(h[n - 1] / h[0]);
      if (ratio != 1) {
        rivals.add(
            new FixedVariance(
                h,
                TREND * unit,
                List.of(
                    new Blemish(
                        Blemish.Kind.VARIANCE_TREND,
                        "variance-trend",
                        -1,
                        ratio,
                        String.format(
                            Locale.ROOT,
                            "a standard deviation that %s steadily, to %.2f times what it was",
                            ratio > 1 ? "grows" : "shrinks",
                            ratio)))));
      }
    }
    return least(e, rivals.stream());
  }

  private FixedVariance season(double[] e) {
    double[] squares = squares(e);
    List<FixedVariance> rivals = new ArrayList<>();
    for (Grouping grouping : groupings) {
      int count = Arrays.stream(grouping.seasons).max().orElse(0) + 1;
      double[] sums = new double[count];
      int[] sizes = new int[count];
      for (int t = 0; t < n; t++) {
        sums[grouping.seasons[t]] += squares[t];
        sizes[grouping.seasons[t]]++;
      }
      long used = Arrays.stream(sizes).filter(size -> size > 0).count();
      if (used > 1 && Arrays.stream(sizes).allMatch(size -> size == 0 || size >= 5)) {
        rivals.add(
            seasonal(
                Arrays.stream(grouping.seasons)
                    .mapToDouble(s -> Math.max(FLOOR, sums[s] / sizes[s]))
                    .toArray(),
                3 + (used - 1) * (1 + Math.log((double) n / used)),
                grouping.term,
                grouping.name));
      }
    }
    if (waves.length > 0) {
      rivals.add(
          seasonal(
              logLinear(squares, waves, WAVE),
              WAVE * unit,
              Names.spec("variance-season", statedPeriod(), "harmonics=1"),
              "season"));
    }
    return least(e, rivals.stream());
  }

  private static FixedVariance seasonal(double[] h, double charge, String term, String name) {
    double ratio =
        Math.sqrt(Arrays.stream(h).max().orElseThrow() / Arrays.stream(h).min().orElseThrow());
    return new FixedVariance(
        h,
        charge,
        List.of(
            new Blemish(
                Blemish.Kind.VARIANCE_SEASON,
                term,
                -1,
                ratio,
                String.format(
                    Locale.ROOT,
                    "a standard deviation that varies by %s, whose largest is %.1f times its least",
                    name,
                    ratio))));
  }

  /**
   * Fisher scoring of ln h on columns that are nearly orthogonal. It stays constant where the score
   * shows that the charge is out of reach.
   */
  private double[] logLinear(double[] squares, double[][] columns, double charge) {
    double[] h = FixedVariance.constant(n).variances();
    double[] logs = new double[n];
    double[] excess = new double[n];
    for (int step = 0; step < 8; step++) {
      for (int t = 0; t < n; t++) {
        excess[t] = squares[t] / h[t];
      }
      Kernels.scale(excess, 1 / Kernels.centre(excess, excess, n), n);
      double gain = 0;
      for (double[] column : columns) {
        double score = Kernels.dot(column, excess, n);
        double move = score / Kernels.dot(column, column, n);
        gain += move * score / 2;
        Kernels.add(logs, move, column, n);
      }
      if (!(gain > (step == 0 ? charge * unit / 2 : 0.1))) {
        break;
      }
      Arrays.setAll(h, t -> Math.exp(logs[t]));
    }
    return h;
  }

  /**
   * Optimal partitioning (Jackson and others 2005) on a grid of places, each of which then moves to
   * its best row.
   */
  private FixedVariance steps(double[] squares) {
    double[] sums = new double[n + 1];
    for (int t = 0; t < n; t++) {
      sums[t + 1] = sums[t] + squares[t];
    }
    int shortest = Math.max(16, n / 12);
    int places = Math.min(n, MOST_PLACES);
    double[] least = new double[places + 1];
    int[] before = new int[places + 1];
    for (int j = 1; j <= places; j++) {
      least[j] = Double.POSITIVE_INFINITY;
      for (int i = 0; place(j, places) - place(i, places) >= shortest; i++) {
        double cost =
            least[i] + cost(sums, place(i, places), place(j, places)) + (STEP - 0.4) * unit;
        if (cost < least[j]) {
          least[j] = cost;
          before[j] = i;
        }
      }
    }
    List<Integer> ends = new ArrayList<>(List.of(n));
    for (int j = before[places]; j > 0; j = before[j]) {
      ends.add(0, place(j, places));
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
          < STEP * unit) {
        ends.remove(k--);
      }
    }
    double[] h = new double[n];
    List<Blemish> steps = new ArrayList<>();
    for (int k = 1; k < ends.size(); k++) {
      int from = ends.get(k - 1);
      int to = ends.get(k);
      Arrays.fill(h, from, to, Math.max(FLOOR, (sums[to] - sums[from]) / (to - from)));
      if (from > 0) {
        steps.add(
            Blemish.at(
                Blemish.Kind.VARIANCE_SHIFT,
                premise.frame(),
                rows[from],
                Math.sqrt(h[from] / h[from - 1])));
      }
    }
    return new FixedVariance(h, steps.size() * STEP * unit, steps);
  }

  private int place(int j, int places) {
    return (int) ((long) j * n / places);
  }

  private static double cost(double[] sums, int from, int to) {
    return (to - from) * Math.log(Math.max(FLOOR, (sums[to] - sums[from]) / (to - from)));
  }
}
