package org.tslin.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.QuickFits;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.InverseTransform;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;

/**
 * One model's forecasts from every origin of a series. Origin i follows the first initial + i rows,
 * and sees no later value.
 */
final class Rolling {
  /** At [origin][step]; NaN where the forecast failed. */
  final double[][] points;

  /** The scores at each origin, if they are wanted. */
  final List<List<Scorer.Scores>> scores;

  /** Why an origin has no forecast, or null. */
  final @Nullable String[] failures;

  private final Series base;
  private final Entrant entrant;
  private final Scheme scheme;
  private final boolean scored;
  private final long seed;

  Rolling(Series base, Entrant entrant, Scheme scheme, boolean scored, long seed, int threads) {
    this.base = base;
    this.entrant = entrant;
    this.scheme = scheme;
    this.scored = scored;
    this.seed = seed;
    int origins = base.values.length - scheme.initial();
    points = new double[origins][scheme.horizon()];
    scores = new ArrayList<>(Collections.nCopies(origins, List.of()));
    failures = new String[origins];
    Parallel.forEach(
        (origins - 1) / scheme.refit() + 1,
        threads,
        () -> fit -> run(fit * scheme.refit(), Math.min(origins, (fit + 1) * scheme.refit())));
  }

  /** Returns the raw values after an origin, as far as the horizon and the series go. */
  static double[] actual(Series base, Scheme scheme, int origin) {
    int from = base.raw.length - base.values.length + scheme.initial() + origin;
    return Arrays.copyOfRange(base.raw, from, Math.min(base.raw.length, from + scheme.horizon()));
  }

  private void run(int first, int end) {
    int to = scheme.initial() + first;
    int from = scheme.window() > 0 ? to - scheme.window() : 0;
    int origin = first;
    try {
      Series own = entrant.of(base.slice(from, to));
      Workbench sample =
          Workbench.fitted(QuickFits.of(entrant.on(from, from + own.values.length)), own.data);
      if (!sample.fit().converged()) {
        throw new InputException("the fit did not converge");
      }
      for (; origin < end; origin++) {
        forecast(
            sample,
            origin == first ? own : entrant.of(base.slice(from, scheme.initial() + origin)),
            to,
            origin);
      }
    } catch (InputException | NotApplicableException e) {
      for (; origin < end; origin++) {
        fail(origin, String.valueOf(e.getMessage()));
      }
    }
  }

  private void fail(int origin, String why) {
    failures[origin] = why;
    Arrays.fill(points[origin], Double.NaN);
  }

  /** Takes the series up to the origin, and the row at which the fit ended. */
  private void forecast(Workbench sample, Series known, int fitted, int origin) {
    double[] actual = actual(base, scheme, origin);
    Map<String, double[]> regressors = new HashMap<>();
    known
        .data
        .regressorNames()
        .forEach(
            name ->
                regressors.put(
                    name,
                    Arrays.copyOfRange(base.data.regressor(name), fitted, base.values.length)));
    if (Double.isNaN(known.values[known.values.length - 1])) {
      fail(origin, "its last value is missing");
      return;
    }
    // Only the last values serve to undo the transforms.
    int needed = known.transforms.stream().mapToInt(Transform::lag).sum() + 1;
    Scorer scorer =
        new Scorer(
            Futures.of(
                sample,
                Arrays.copyOfRange(known.values, sample.length(), known.values.length),
                actual.length,
                regressors),
            new InverseTransform(
                known.transforms,
                Arrays.copyOfRange(known.raw, known.raw.length - needed, known.raw.length)),
            Streams.child(seed, origin));
    double[] own = scorer.points();
    if (!Arrays.stream(own).allMatch(Double::isFinite)) {
      fail(origin, "its forecast is not finite");
      return;
    }
    System.arraycopy(own, 0, points[origin], 0, own.length);
    scores.set(origin, scored ? scorer.scores(actual) : List.of());
  }
}
