package org.tslin.internal.evaluation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.internal.text.NamedModel;
import org.tslin.internal.whole.RegressedWhole;
import org.tslin.models.Mean;

/**
 * A model of a comparison.
 *
 * @param noun what a sentence calls it
 * @param transforms those that it needs after the user's own
 * @param model null for the naive forecast, which repeats the last raw value of the same season
 */
record Entrant(
    String name, String noun, List<Transform> transforms, @Nullable NullModel model, int period) {
  static Entrant naive(int period) {
    return new Entrant("naive", "the naive forecast", List.of(), null, period);
  }

  Entrant(String name, String noun, List<Transform> transforms, NullModel model) {
    this(name, noun, transforms, model, 1);
  }

  /** Returns the series as the model describes it. */
  Series of(Series base) {
    if (model == null) {
      return Series.of(
          TimeSeries.of(
                  base.name,
                  Arrays.copyOfRange(
                      base.raw, base.raw.length - base.values.length, base.raw.length))
              .withPeriod(period));
    }
    Series own = base;
    for (Transform step : transforms) {
      own = own.after(step);
    }
    return own;
  }

  /** Returns the model for the rows from..to. It loses the events that lie outside them. */
  NullModel on(int from, int to) {
    NullModel own =
        model == null
            ? (period == 1 ? Mean.arima(0, 1, 0) : Mean.arima(0, 0, 0).plus(Mean.seasonal(0, 1, 0)))
            : NamedModel.unwrapped(model);
    if (own instanceof RegressedWhole whole) {
      return new RegressedWhole(whole.model(), whole.terms().onRows(from, to));
    }
    return own instanceof Recipe recipe && recipe.terms().frame() != null
        ? recipe.onRows(from, to)
        : own;
  }
}
