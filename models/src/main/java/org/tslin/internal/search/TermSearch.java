package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.TimeSeries;
import org.tslin.internal.comparison.Score;
import org.tslin.internal.densities.Deviance;
import org.tslin.internal.means.QuickArma;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Spread;
import org.tslin.models.SearchTerm;

/**
 * Finds the filter, the events and the variance profile together, as TRAMO and X-13 find the first
 * two. Each round chooses the events afresh, so that an early mistake can go.
 */
public final class TermSearch {
  private static final int ROUNDS = 4;

  /**
   * An event so far beyond the volatility of its time stays, though a GARCH with heavy tails could
   * swallow it.
   */
  private static final double HUGE = 8;

  /** An event with a larger t is plain on its own. */
  public static final double GROSS = 5.5;

  /** Two models whose scores differ by less cannot be told apart. */
  public static final double CLOSE = 8;

  /**
   * Under a unit root N (1 - phi) is mostly below these. A fitted line draws the root far further
   * from 1 than a mean does.
   */
  private static final double NEAR_ONE = 8;

  private static final double NEAR_ONE_WITH_TREND = 25;

  private final BaseModel base;
  private final int n;

  /** The series in units of its spread, with any gaps filled. */
  private final double[] y;

  private final double unit;
  private final double centre;
  private final int[] gaps;
  private final int[] rows;
  private final List<List<Regressor>> offered;
  private final List<EventShape> shapes;
  private final ProfileSearch profiles;
  private final Deviance deviance;
  private final Scale scale;

  public TermSearch(BaseModel base, Scale scale) {
    this.base = base;
    this.scale = scale;
    double[] values = scale.array();
    n = values.length;
    gaps = Gaps.of(values);
    y = Gaps.joined(values.clone());
    centre = Kernels.centre(y, y, n);
    unit = Math.sqrt(Kernels.dot(y, y, n) / n);
    Kernels.scale(y, 1 / unit, n);
    rows = IntStream.range(base.start(), n).filter(t -> !Double.isNaN(values[t])).toArray();
    TimeSeries series = base.frame().withValues(values);
    offered = Regressor.offered(base, series);
    shapes = EventShape.of(base.sought(), n);
    deviance =
        !scale.widths().isEmpty() && LinearSearch.mostlyEqual(values)
            ? Deviance.NORMAL
            : scale.widths().isEmpty()
                ? Deviance.CONTINUOUS
                : new Deviance(
                    Arrays.stream(rows).mapToDouble(t -> scale.widths().get(t) / unit).toArray());
    profiles = new ProfileSearch(base, series, rows, deviance);
  }

  /** One choice of events and variance, under a filter. */
  private record Choice(
      WeightedRegression regression, List<Integer> kept, ErrorVariance variance, double score) {
    List<String> terms() {
      return Stream.concat(
              kept.stream().map(i -> regression.added.get(i).term()), variance.terms().stream())
          .map(term -> term.model().name())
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
            new Choice(regression, regression.all(), FixedVariance.constant(rows.length), 0),
            List.of())
        .total();
  }

  public TermFit best() {
    Whitener first = first();
    TermFit best = from(first);
    // Steps push the root towards 1 and then hide behind it, so a stationary model also starts
    // from no filter.
    if (base.differences().length == 0
        && base.sought().stream().anyMatch(term -> term.kind() == SearchTerm.Kind.BREAK)
        && first.arma.size() > 0) {
      TermFit other = from(white());
      best = other.score().total() < best.score().total() ? other : best;
    }
    return best;
  }

  private Whitener white() {
    return new Whitener(
        QuickArma.white(base.period()),
        base.differences(),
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
    WeightedRegression regression = new WeightedRegression(y, base.columns(), filter);
    offered.forEach(forms -> regression.offer(forms.subList(0, 1), 0));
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
              base.period() > 0 && base.differences().length >= base.period());
    }
    if (gaps.length > 0) {
      double[] filled = u.clone();
      Gaps.fill(filled, gaps, arma.form(base.differences(), n));
      for (int gap : gaps) {
        y[gap] += filled[gap] - u[gap];
      }
    }
    return new Whitener(arma, base.differences(), roots);
  }

  /** What a round leaves behind. Its regression goes, since a long series has no room for two. */
  private record Stage(TermFit fit, List<String> terms, @Nullable Whitener next) {}

  private TermFit from(Whitener start) {
    Stage last = stage(start, List.of(), false);
    TermFit best = last.fit;
    for (int round = 1; last.next != null; round++) {
      last = stage(last.next, last.terms, round == ROUNDS - 1);
      best = last.fit.score().total() < best.score().total() ? last.fit : best;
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
        fit(round),
        terms,
        isLast || terms.equals(before)
            ? null
            : refitted(
                choice.regression,
                choice.kept,
                roots(choice.variance.of(scored(choice.regression.errors(choice.kept))))));
  }

  private Round round(Whitener filter) {
    WeightedRegression regression = new WeightedRegression(y, base.columns(), filter);
    EventScan.run(base, shapes, regression, offered, rows.length);
    List<Integer> all = regression.all();
    List<Integer> lasting =
        all.stream().filter(i -> !regression.added.get(i).term().passing()).toList();
    double[] sizes = sizes(regression, all);
    List<Integer> huge =
        all.stream()
            .filter(i -> regression.added.get(i).term().isEvent() && sizes[i] > HUGE)
            .toList();
    Choice fixed = pruned(regression, all, huge, FixedVariance.constant(rows.length));
    Choice rival = null;
    // A weak event can hold a step in the variance in the wrong place.

    List<Integer> strong =
        all.stream().filter(i -> lasting.contains(i) || sizes[i] > GROSS).toList();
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
          profile.terms().isEmpty() && start.equals(all)
              ? fixed
              : better(fixed, pruned(regression, start, huge, profile));
      // A GARCH would shrink onto the runs of a series that is mostly one value.
      Choice garch =
          deviance.equals(Deviance.NORMAL)
              ? fixed
              : pruned(regression, start, huge, GarchRival.best(e));
      rival = rival == null ? garch : better(rival, garch);
    }
    return new Round(
        better(fixed, Objects.requireNonNull(rival)),
        fixed.score - rival.score,
        fixed.score - rival.score < CLOSE && !fixed.variance.terms().isEmpty());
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
    return variance.score(scored(regression.errors(kept)), deviance)
        + kept.stream().mapToDouble(i -> regression.added.get(i).term().charge()).sum();
  }

  private Score total(Choice choice, List<ChosenTerm> strays) {
    QuickArma arma = choice.regression.filter.arma;
    // A root that Dickey and Fuller could not tell from 1 is better written as a difference.
    boolean wanders =
        base.differences().length == 0
            && rows.length * arma.pull() < (base.trend() ? NEAR_ONE_WITH_TREND : NEAR_ONE);
    Map<String, Double> charges = new LinkedHashMap<>();
    charges.put("scale", scale.lean());
    charges.put("regression", base.charge());
    charges.put("lags", arma.size() * Math.log(rows.length));
    charges.put("root near 1", wanders ? 5 * CLOSE : 0);
    Stream.of(
            strays.stream(),
            choice.kept.stream().map(i -> choice.regression.added.get(i).term()),
            choice.variance.terms().stream())
        .flatMap(terms -> terms)
        .forEach(term -> charges.merge(term.name(), term.charge(), Double::sum));
    charges.put(
        "variance that follows the past",
        choice.variance.terms().isEmpty() ? choice.variance.charge() : 0);
    charges.values().removeIf(charge -> charge == 0);
    double[] e = scored(choice.regression.errors(choice.kept));
    Deviance.Least least = deviance.of(e, choice.variance.of(e));
    return new Score(
        least.value() + 2 * rows.length * Math.log(unit) + scale.jacobian(), least.law(), charges);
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

  /** Returns the size of each regressor's t, were it alone. */
  private double[] sizes(WeightedRegression regression, List<Integer> kept) {
    double[] sizes = regression.effects(kept);
    if (sizes.length > 0) {
      Kernels.scale(
          sizes,
          1 / Spread.of(scored(regression.filter.weighted(regression.errors(kept))), 0),
          sizes.length);
    }
    return sizes;
  }

  /** Each stray zero needs an event of one row. */
  private List<ChosenTerm> strays() {
    return scale.strays().stream()
        .map(
            row ->
                shapes.stream()
                    .filter(EventShape::isOneRow)
                    .findFirst()
                    .orElseThrow()
                    .at(base.frame(), row, n)
                    .term()
                    .sized(Double.MAX_VALUE))
        .toList();
  }

  private TermFit fit(Round round) {
    Choice choice = round.choice;
    WeightedRegression regression = choice.regression;
    double[] b = regression.coefficients(choice.kept);
    double[] e = regression.errors(choice.kept);
    double[] sizes = sizes(regression, choice.kept);
    double[] adjusted = y.clone();
    List<ChosenTerm> strays = strays();
    List<ChosenTerm> terms = new ArrayList<>(strays);
    for (int i = 0, k = 0; i < sizes.length; i++) {
      Regressor one = regression.added.get(choice.kept.get(i));
      if (!one.term().passing() || !scale.strays().contains(one.term().row())) {
        terms.add(one.term().sized(sizes[i]));
      }
      for (double[] column : one.columns()) {
        Kernels.add(adjusted, one.term().kind() == SearchTerm.Kind.TREND ? 0 : -b[k], column, n);
        k++;
      }
    }
    terms.sort(Comparator.comparingInt(ChosenTerm::row));
    DoubleList eventless = inUnits(adjusted);
    double[] z = scored(regression.filter.weighted(e));
    if (!choice.variance.terms().isEmpty()) {
      terms.addAll(choice.variance.terms());
      double[] roots = roots(choice.variance.of(scored(e)));
      Arrays.setAll(e, t -> roots[t] > 0 ? e[t] * (roots[t] - 1) : 0);
      Kernels.add(adjusted, 1, regression.filter.response(e), n);
    }

    return new TermFit(
        regression.filter.arma.orders(),
        List.copyOf(terms),
        total(choice, strays),
        terms.stream().filter(ChosenTerm::isEvent).count() >= EventScan.most(rows.length),
        round.clustering,
        choice.variance.terms().stream().anyMatch(term -> !profiles.repeats(term)),
        round.profileInReach,
        Arrays.stream(z).map(Math::abs).max().orElseThrow() / Spread.of(z, 0),
        eventless,
        choice.variance.terms().isEmpty() ? eventless : inUnits(adjusted));
  }

  private DoubleList inUnits(double[] values) {
    double[] own = new double[n];
    Kernels.affine(own, 0, centre, unit, values, 0, n);
    return new DoubleList(own);
  }
}
