package org.tslin.internal.means;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.Likelihood;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.RegressionDesign;
import org.tslin.internal.fitting.Season;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.optimiser.Minimiser;

/**
 * Chooses the orders, differences, trend and seasonal means of a linear mean. Within each way of
 * differencing it moves one step at a time, as Hyndman and Khandakar (2008) do. All are compared by
 * their exact likelihood on the rows that the most differenced one has.
 */
public final class ArimaSearch {
  private static final int MOST_DESCENTS = 3;

  /** In units of the criterion. */
  private static final double TOLERANCE = 0.05;

  /** A start whose criterion is further behind than this seldom catches up. */
  private static final double WITHIN_REACH = 12;

  private final ArimaModel spans;
  private final Recipe recipe;
  private final Workspace work;
  private final Season highest;
  private final int period;
  private final int rows;
  private final Map<Candidate, Double> scores = new HashMap<>();
  private final Map<List<Object>, RegressionDesign> designs = new HashMap<>();

  private record Candidate(int p, int d, int q, Season season, boolean means, boolean trend) {
    Candidate regular(int ar, int ma) {
      return new Candidate(p + ar, d, q + ma, season, means, trend);
    }

    Candidate seasonal(int ar, int ma) {
      return new Candidate(
          p,
          d,
          q,
          new Season(Math.max(0, season.p() + ar), season.d(), Math.max(0, season.q() + ma), true),
          means,
          trend);
    }

    List<Candidate> neighbours() {
      return List.of(
          regular(-1, 0),
          regular(1, 0),
          regular(2, 0),
          regular(0, -1),
          regular(0, 1),
          regular(1, -1),
          regular(-1, 1),
          seasonal(-1, 0),
          seasonal(1, 0),
          seasonal(0, -1),
          seasonal(0, 1),
          seasonal(-1, 1),
          new Candidate(p, d, q, season, !means, trend),
          new Candidate(p, d, q, season, means, !trend));
    }
  }

  ArimaSearch(ArimaModel spans, Recipe recipe, Workspace work) {
    this.spans = spans;
    this.recipe = recipe;
    this.work = work;
    highest = Objects.requireNonNullElse(recipe.terms().season(), Season.NONE);
    period = recipe.terms().seasonal() ? recipe.terms().period() : 1;
    rows = work.series.length - spans.d().high() - period * highest.d();
  }

  /** Returns the recipe with the best choices fixed. */
  Recipe best() {
    boolean rough = work.rough;
    work.rough = true;
    List<Candidate> starts =
        starts().stream()
            .sorted(Comparator.comparingDouble(this::score))
            .limit(MOST_DESCENTS)
            .toList();
    Candidate best = starts.get(0);
    for (Candidate start : starts) {
      if (start.equals(starts.get(0))
          || rows * (score(start) - score(starts.get(0))) < WITHIN_REACH) {
        Candidate found = descend(start);
        best = score(found) < score(best) ? found : best;
      }
    }
    work.rough = rough;
    LinearTerms terms = terms(best).with(best.season.equals(Season.NONE) ? null : best.season);
    return recipe.with(ArimaModel.of(best.p, best.d, best.q, spans.method())).with(terms);
  }

  private List<Candidate> starts() {
    List<Candidate> starts = new ArrayList<>();
    for (int d = spans.d().low(); d <= spans.d().high(); d++) {
      int p = spans.p().nearest(d == 0 || spans.q().high() == 0 ? 1 : 0);
      int q = spans.q().nearest(d);
      if (highest.fixed()) {
        starts.add(new Candidate(p, d, q, highest, false, false));
      } else {
        starts.add(new Candidate(p, d, q, new Season(1, 0, 0, true), false, false));
        starts.add(new Candidate(p, d, q, Season.NONE, true, false));
        starts.add(new Candidate(p, d, q, new Season(0, 1, 1, true), false, false));
      }
    }
    return starts;
  }

  private Candidate descend(Candidate start) {
    Candidate best = start;
    Candidate last;
    do {
      last = best;
      for (Candidate next : last.neighbours()) {
        if (score(next) < score(best)) {
          best = next;
        }
      }
    } while (!best.equals(last));
    return best;
  }

  private double score(Candidate candidate) {
    return scores.computeIfAbsent(
        candidate, c -> allowed(c) ? criterion(c) : Double.POSITIVE_INFINITY);
  }

  private boolean allowed(Candidate c) {
    Season season = c.season;
    List<Effect> stated = recipe.terms().effects();
    // Seasonal AR and MA roots that nearly cancel would imitate a fixed pattern and keep it in u.
    boolean seasonFits =
        highest.fixed()
            ? season.equals(highest) && !c.means
            : season.p() <= highest.p()
                && season.q() <= highest.q()
                && (season.d() > 0 || season.p() * season.q() == 0)
                && 2 * period * season.p() < rows;
    return seasonFits
        && spans.p().nearest(c.p) == c.p
        && spans.q().nearest(c.q) == c.q
        && 4 * (c.p + c.q) < rows
        && !(c.means && stated.contains(Effects.Plain.SEASONAL_MEANS))
        && !(c.trend
            && (stated.contains(Effects.Plain.TREND) || (highest.fixed() && spans.d().fixed())));
  }

  private LinearTerms terms(Candidate c) {
    LinearTerms terms =
        c.means ? recipe.terms().with(Effects.Plain.SEASONAL_MEANS) : recipe.terms();
    return c.trend ? terms.with(Effects.Plain.TREND) : terms;
  }

  private double criterion(Candidate c) {
    RegressionDesign design =
        designs.computeIfAbsent(
            List.of(c.d, c.season.d(), c.means, c.trend),
            key ->
                new RegressionDesign(
                    terms(c),
                    Polynomials.differences(c.d, c.season.d(), period),
                    work.series.length));
    ArimaMean mean = new ArimaMean(new ArimaOrders(c.p, c.d, c.q, c.season, period), design, true);
    if (!design.hasFullRank() || rows < mean.size() + 5) {
      return Double.POSITIVE_INFINITY;
    }
    ArimaFilter filter = mean.on(work);
    Likelihood likelihood = Likelihood.linear(work, mean, filter);
    Minimiser found = Minimiser.from(likelihood, likelihood.starts().get(0), TOLERANCE);
    if (!found.converged
        || !mean.bounds(found.point).warnings.isEmpty()
        || (!spans.d().fixed() && c.d > 0 && undoes(mean, ArimaMean.MA, likelihood, found, rows))
        || (!highest.fixed()
            && c.season.d() > 0
            && undoes(mean, ArimaMean.SEASONAL_MA, likelihood, found, rows))) {
      return Double.POSITIVE_INFINITY;
    }
    likelihood.value(found.point);
    double loss = Objects.requireNonNull(filter.exact()).lossOnLast(rows) + Math.log(filter.unit());
    // Each seasonal mean rests on n / s values, not n, and so costs about ln(n / s) + 1.
    double saved =
        c.means && spans.criterion() == Penalty.BIC
            ? (period - 1) * Math.max(0, Math.log(period) - 1) / rows
            : 0;
    return 2 * loss + mean.size() * spans.criterion().on(rows) - saved;
  }

  /** Whether an MA root at 1, which would undo the difference, fits about as well. */
  private static boolean undoes(
      ArimaMean mean, int factor, Likelihood likelihood, Minimiser found, int rows) {
    if (mean.order(factor) == 0) {
      return false;
    }
    double[] point = found.point.clone();
    point[mean.start(factor)] = Polynomials.LARGEST_PARTIAL;
    return 2 * rows * (likelihood.value(point) - found.value) < Math.log(rows);
  }

  /**
   * Whether a fit's seasonal MA has a root at 1 that fits about as well, by the rule that chooses
   * the orders.
   */
  public static boolean undoesSeasonalDifference(Fit fit) {
    Minimiser found = fit.estimate.solution;
    return found != null
        && fit.estimate.mean() instanceof ArimaMean mean
        && undoes(mean, ArimaMean.SEASONAL_MA, fit.estimate.likelihood, found, fit.residualCount());
  }
}
