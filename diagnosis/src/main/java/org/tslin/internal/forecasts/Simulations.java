package org.tslin.internal.forecasts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.InverseTransform;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;

/**
 * Series like the data, drawn from the fitted model. They have the rows of the tested values, on
 * the scale of the raw ones.
 */
public final class Simulations {
  private static final long MOST_VALUES = 10_000_000;

  private Simulations() {}

  public static List<TimeSeries> of(Series series, Workbench sample, int count, long seed) {
    if (count == 0) {
      return List.of();
    }
    int n = sample.length();
    List<String> names = series.data.columnNames();
    long most = Math.max(1, MOST_VALUES / ((long) n * names.size()));
    if (count > most) {
      throw InputException.of(
          Message.option("simulate"),
          " gives "
              + MOST_VALUES
              + " values at most, which is "
              + most
              + " series of this length, not "
              + count
              + "; draw them in parts, each with its own seed");
    }
    // The differences are summed up from the first raw values.
    List<InverseTransform> inverses =
        series.rawColumns().stream()
            .map(
                raw ->
                    new InverseTransform(
                        series.transforms,
                        Arrays.copyOf(
                            raw, series.transforms.stream().mapToInt(Transform::lag).sum())))
            .toList();
    List<TimeSeries> all = new ArrayList<>();
    for (int run = 0; run < count; run++) {
      Parallel.checkInterrupt();
      double[] values = new double[n * names.size()];
      sample
          .fit()
          .simulate(innovations(sample, Streams.of(Streams.child(seed, "simulate"), run)), values);
      TimeSeries drawn = null;
      for (int i = 0; i < names.size(); i++) {
        inverses.get(i).summed(values, i * n, n);
        double[] column =
            Arrays.stream(values, i * n, (i + 1) * n).map(inverses.get(i)::rescaled).toArray();
        drawn =
            drawn == null
                ? TimeSeries.of(names.get(i), column)
                : drawn.withColumn(names.get(i), column);
      }
      all.add(Objects.requireNonNull(drawn));
    }
    return List.copyOf(all);
  }

  /** Several series draw whole rows of their residuals, which keeps their correlation. */
  private static double[] innovations(Workbench sample, UniformRandomProvider random) {
    int rows = sample.fit().burnIn() + sample.length();
    double[] innovations = new double[rows * sample.width()];
    if (sample.width() == 1) {
      FittedLaw.draw(FittedLaw.of(sample.fit()), random, innovations);
      return innovations;
    }
    int count = sample.residualCount();
    int[] drawn = random.ints(rows, 0, count).toArray();
    Arrays.setAll(innovations, t -> sample.z()[t / rows * count + drawn[t % rows]]);
    return innovations;
  }
}
