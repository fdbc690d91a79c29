package org.tslin.internal.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Spread;

/**
 * Finds the filter, the events and the variance profile together, as TRAMO and X-13 find the first
 * two. Each round chooses the events afresh, so that an early mistake can go.
 */
public final class AccountSearch {
  private static final int ROUNDS = 4;

  /**
   * An event so far beyond the volatility of its time stays, though a GARCH with heavy tails could
   * swallow it.
   */
  private static final double HUGE = 8;

  /** An event with a larger t is plain on its own. */
  public static final double GROSS = 5.5;

  /** Two accounts whose scores differ by less cannot be told apart. */
  public static final double CLOSE = 8;

  private final Premise premise;
  private final int n;

  /** The series in units of its spread, with any gaps filled. */
  private final double[] y;

  private final double unit;
  private final double centre;
  private final int[] gaps;
  private final int[] rows;
  private final List<Regressor> optional;
  private final ProfileSearch profiles;

  /**
   * @param values the frame's series on some scale, with its gaps
   */
  public AccountSearch(Premise premise, double[] values) {
    this.premise = premise;
    n = values.length;
    gaps = Gaps.of(values);
    y = Gaps.joined(values.clone());
    centre = Kernels.centre(y, y, n);
    unit = Math.sqrt(Kernels.dot(y, y, n) / n);
    Kernels.scale(y, 1 / unit, n);
    rows = IntStream.range(premise.start(), n).filter(t -> !Double.isNaN(values[t])).toArray();
    optional = Regressor.optional(premise);
    profiles = new ProfileSearch(premise, rows);
  }

  /** One choice of events and variance, under a filter. */
  private record Choice(
      WeightedRegression regression, List<Integer> kept, ErrorVariance variance, double score) {
    List<String> terms() {
      return Stream.concat(
              kept.stream().map(i -> regression.added.get(i).blemish()),
              variance.blemishes().stream())
          .map(Blemish::term)
          .sorted()
          .toList();
    }
  }

  private record Round(Choice choice, double clustering, boolean profileInReach) {}

  /** Returns the score with no event and one variance, which is enough to rank seasons. */
  public double plainScore() {
    Whitener filter = first();
    WeightedRegression regression = withOptional(filter);
    return total(
        new Choice(
            regression,
            regression.all(),
            FixedVariance.constant(rows.length),
            score(regression, regression.all(), FixedVariance.constant(rows.length))));
  }

  public Account best() {
    Whitener first = first();
    Account best = from(first);
    // Steps push the root towards 1 and then hide behind it, so a stationary account also starts
    // from no filter.
    if (premise.differences().length == 0
        && premise.sought().contains(Blemish.Kind.SHIFT)
        && first.arma.size() > 0) {
      Account other = from(white());
      best = other.score() < best.score() ? other : best;
    }
    return best;
  }

  private Whitener white() {
    return new Whitener(
        QuickArma.white(premise.period()),
        premise.differences(),
        roots(FixedVariance.constant(rows.length).variances()));
  }

  private Whitener first() {
    Whitener filter = white();
    for (int pass = 0; pass < (gaps.length > 0 ? 3 : 1); pass++) {
      WeightedRegression regression = withOptional(filter);
      filter = refitted(regression, regression.all(), filter.roots);
    }
    return filter;
  }

  private WeightedRegression withOptional(Whitener filter) {
    WeightedRegression regression = new WeightedRegression(y, premise.columns(), filter);
    optional.forEach(one -> regression.offer(one, 0));
    return regression;
  }

  private Whitener refitted(WeightedRegression regression, List<Integer> kept, double[] roots) {
    double[] u = regression.disturbances(kept);
    double[] w = regression.filter.differenced(u);
    QuickArma arma = regression.filter.arma;
    if (Kernels.dot(w, w, n) > 1e-18 * n) {
      arma =
          arma.chosen(
              w,
              roots,
              rows.length,
              premise.period() > 0 && premise.differences().length >= premise.period());
    }
    if (gaps.length > 0) {
      double[] filled = u.clone();
      Gaps.fill(filled, gaps, arma.form(premise.differences(), n));
      for (int gap : gaps) {
        y[gap] += filled[gap] - u[gap];
      }
    }
    return new Whitener(arma, premise.differences(), roots);
  }

  /** What a round leaves behind. Its regression goes, since a long series has no room for two. */
  private record Stage(Account account, List<String> terms, @Nullable Whitener next) {}

  private Account from(Whitener start) {
    Stage last = stage(start, List.of(), false);
    Account best = last.account;
    for (int round = 1; last.next != null; round++) {
      last = stage(last.next, last.terms, round == ROUNDS - 1);
      best = last.account.score() < best.score() ? last.account : best;
    }
    return best;
  }

  private Stage stage(Whitener filter, List<String> before, boolean isLast) {
    Parallel.checkInterrupt();
    Round round = round(filter);
    Choice choice = round.choice;
    List<String> terms =
        Stream.concat(Stream.of(filter.arma.orders().toString()), choice.terms().stream()).toList();
    return new Stage(
        account(round),
        terms,
        isLast || terms.equals(before)
            ? null
            : refitted(
                choice.regression,
                choice.kept,
                roots(choice.variance.of(scored(choice.regression.errors(choice.kept))))));
  }

  private Round round(Whitener filter) {
    WeightedRegression regression = new WeightedRegression(y, premise.columns(), filter);
    EventScan.run(premise, regression, optional, rows.length);
    List<Integer> all = regression.all();
    List<Integer> lasting =
        all.stream().filter(i -> !regression.added.get(i).blemish().kind().passing()).toList();
    double[] sizes = sizes(regression, all);
    List<Integer> huge =
        all.stream()
            .filter(
                i ->
                    regression.added.get(i).blemish().kind().isEvent() && Math.abs(sizes[i]) > HUGE)
            .toList();
    Choice fixed = pruned(regression, all, huge, FixedVariance.constant(rows.length));
    Choice rival = null;
    // A weak event can hold a step in the variance in the wrong place.

    List<Integer> strong =
        all.stream().filter(i -> lasting.contains(i) || Math.abs(sizes[i]) > GROSS).toList();
    for (List<Integer> start :
        Stream.of(
                all,
                strong,
                all.stream().filter(i -> lasting.contains(i) || huge.contains(i)).toList())
            .distinct()
            .toList()) {
      double[] e = scored(regression.errors(start));
      FixedVariance profile = profiles.best(e);
      fixed =
          profile.blemishes().isEmpty() && start.equals(all)
              ? fixed
              : better(fixed, pruned(regression, start, huge, profile));
      Choice garch = pruned(regression, start, huge, RivalGarch.best(e));
      rival = rival == null ? garch : better(rival, garch);
    }
    return new Round(
        better(fixed, Objects.requireNonNull(rival)),
        fixed.score - rival.score,
        fixed.score - rival.score < CLOSE && !fixed.variance.blemishes().isEmpty());
  }

  private static Choice better(Choice one, Choice other) {
    return other.score < one.score ? other : one;
  }

  /** Drops the regressors that this variance, or a heavy tail, does as well without. */
  private Choice pruned(
      WeightedRegression regression,
      List<Integer> start,
      List<Integer> held,
      ErrorVariance variance) {
    Choice best = new Choice(regression, start, variance, score(regression, start, variance));
    // The last to be added are the weakest.
    for (int pass = 0; pass < 2; pass++) {
      List<Integer> before = best.kept;
      for (int i = before.size() - 1; i >= 0; i--) {
        List<Integer> fewer = new ArrayList<>(best.kept);
        if (held.contains(before.get(i))) {
          continue;
        }
        fewer.remove(before.get(i));
        best =
            better(
                best, new Choice(regression, fewer, variance, score(regression, fewer, variance)));
      }
      if (before.size() == best.kept.size()) {
        break;
      }
    }
    return best;
  }

  private double score(WeightedRegression regression, List<Integer> kept, ErrorVariance variance) {
    return variance.score(scored(regression.errors(kept)))
        + kept.stream().mapToDouble(i -> regression.added.get(i).charge()).sum();
  }

  private double total(Choice choice) {
    QuickArma arma = choice.regression.filter.arma;
    // A root that Dickey and Fuller could not tell from 1 is better written as a difference.
    boolean wanders = premise.differences().length == 0 && rows.length * arma.pull() < 8;
    return choice.score
        + (wanders ? 5 * CLOSE : 0)
        + arma.size() * Math.log(rows.length)
        + premise.charge()
        + 2 * rows.length * Math.log(unit);
  }

  private double[] scored(double[] e) {
    double[] own = new double[rows.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = e[rows[i]];
    }
    return own;
  }

  /** The weights have a geometric mean of 1. */
  private double[] roots(double[] variances) {
    double[] roots = new double[n];
    double usual = Math.exp(Kernels.sumOfLogs(variances, 0, rows.length, 8) / rows.length);
    for (int i = 0; i < rows.length; i++) {
      roots[rows[i]] = Math.sqrt(usual / variances[i]);
    }
    return roots;
  }

  /** Returns each regressor's coefficient over its standard error, were it alone. */
  private double[] sizes(WeightedRegression regression, List<Integer> kept) {
    double[] b = regression.coefficients(kept);
    double spread =
        b.length == 0
            ? 1
            : Spread.of(scored(regression.filter.weighted(regression.errors(kept))), 0);
    return IntStream.range(0, b.length)
        .mapToDouble(i -> b[i] * regression.norm(kept.get(i)) / spread)
        .toArray();
  }

  private Account account(Round round) {
    Choice choice = round.choice;
    WeightedRegression regression = choice.regression;
    double[] b = regression.coefficients(choice.kept);
    double[] e = regression.errors(choice.kept);
    double[] sizes = sizes(regression, choice.kept);
    double[] adjusted = y.clone();
    List<Blemish> blemishes = new ArrayList<>();
    for (int i = 0; i < b.length; i++) {
      Regressor one = regression.added.get(choice.kept.get(i));
      Blemish found = one.blemish();
      blemishes.add(
          new Blemish(found.kind(), found.term(), found.row(), sizes[i], found.description()));
      Kernels.add(adjusted, found.kind() == Blemish.Kind.TREND ? 0 : -b[i], one.values(), n);
    }
    blemishes.sort(Comparator.comparingInt(Blemish::row));
    DoubleList eventless = inUnits(adjusted);
    double[] z = scored(regression.filter.weighted(e));
    if (!choice.variance.blemishes().isEmpty()) {
      blemishes.addAll(choice.variance.blemishes());
      double[] roots = roots(choice.variance.of(scored(e)));
      Arrays.setAll(e, t -> roots[t] > 0 ? e[t] * (roots[t] - 1) : 0);
      Kernels.add(adjusted, 1, regression.filter.response(e), n);
    }

    return new Account(
        regression.filter.arma.orders(),
        List.copyOf(blemishes),
        total(choice),
        round.clustering,
        round.profileInReach,
        Arrays.stream(z).map(Math::abs).max().orElseThrow() / Spread.of(z, 0),
        eventless,
        choice.variance.blemishes().isEmpty() ? eventless : inUnits(adjusted));
  }

  private DoubleList inUnits(double[] values) {
    double[] own = new double[n];
    Kernels.affine(own, 0, centre, unit, values, 0, n);
    return new DoubleList(own);
  }
}
