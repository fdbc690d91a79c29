package org.tslin.internal.families;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.means.Effects;
import org.tslin.models.Ar;
import org.tslin.models.Mean;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchState;

/** The families that widen an autoregression by fixed functions of time or of the regressors. */
public final class WiderRegressions {
  private static final int LONGEST_SEASON = 12;

  public static final ModelFamily AR_SEASON =
      new Linear(
          "ar-season",
          0,
          "In the best linear model the dependence on the past follows the season.",
          state ->
              state.series().period().stream()
                  .filter(
                      period ->
                          state.rejected()
                              && period > 1
                              && period <= LONGEST_SEASON
                              && state.series().length() >= 12 * period)
                  .boxed()
                  .flatMap(period -> Stream.of(1, 2).map(p -> Ar.of(p).plus(Mean.arSeason(0)))));

  public static final ModelFamily SPLINE =
      new Linear(
          "spline",
          0,
          "The best linear model has a smooth trend.",
          state ->
              Stream.of(4, 6, 8)
                  .filter(any -> state.rejected() && !hasTrend(state))
                  .map(freedom -> arma(state).plus(Mean.spline(freedom))));

  /** A frequency is found to within n^(-3/2), and so costs three times a coefficient. */
  public static final ModelFamily WAVES =
      new Linear(
          "fourier",
          3,
          "The best linear model has waves of a fixed period.",
          state ->
              Stream.of(1, 2, 3)
                  .filter(any -> state.rejected())
                  .map(pairs -> arma(state).plus(Mean.waves(pairs))));

  /** A name with a comma or a bracket cannot be written in a spec. */
  public static final ModelFamily LAGS =
      new Linear(
          "lags",
          0,
          "The series follows its regressors with a delay.",
          state ->
              Stream.of(1, 2, 4, 8, 12, 18)
                  .filter(
                      last ->
                          12 * last * state.series().regressorNames().size()
                              <= state.series().length())
                  .flatMap(
                      last ->
                          state.series().regressorNames().stream()
                              .filter(name -> name.chars().noneMatch(c -> ",()=".indexOf(c) >= 0))
                              .map(name -> Mean.lags(name, 1, last))
                              .reduce(NullModel::plus)
                              .stream())
                  .map(lags -> arma(state).plus(lags)));

  private WiderRegressions() {}

  /** What the new terms describe was in the old lags, so the order is chosen again. */
  private static NullModel arma(SearchState state) {
    return Ar.selected().withMaximum(Math.min(4, state.series().length() / 20));
  }

  private static boolean hasTrend(SearchState state) {
    return state.fit() instanceof Fit fit
        && fit.fixed().terms().effects().contains(Effects.Plain.TREND);
  }

  private interface Rule extends Serializable {
    Stream<NullModel> of(SearchState state);
  }

  /** Its charge is in units of ln N. */
  private record Linear(String name, double searched, String words, Rule rule)
      implements ModelFamily {
    @Override
    public Role role() {
      return Role.LINEAR;
    }

    @Override
    public List<NullModel> candidates(SearchState state) {
      return rule.of(state).map(state::withTerms).toList();
    }

    @Override
    public double charge(FittedModel fit, int rows) {
      return searched * Math.log(rows);
    }

    @Override
    public String describe(FittedModel fit) {
      return words;
    }
  }
}
