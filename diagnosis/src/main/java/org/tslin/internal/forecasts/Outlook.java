package org.tslin.internal.forecasts;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.series.Series;
import org.tslin.internal.text.Words;

/**
 * What is asked of a fit beyond its estimates.
 *
 * @param regressors the values that were given for the rows ahead
 */
public record Outlook(int horizon, Map<String, List<Double>> regressors, int simulations)
    implements Serializable {
  public static final Outlook NONE = new Outlook(0, Map.of(), 0);
  private static final int LONGEST = 1000;

  public Outlook withHorizon(int rows) {
    if (rows < 1 || rows > LONGEST) {
      throw InputException.of(
          Message.option("horizon"), " must lie between 1 and " + LONGEST + ", not " + rows);
    }
    return new Outlook(rows, regressors, simulations);
  }

  public Outlook withRegressor(String name, double[] values) {
    Map<String, List<Double>> all = new LinkedHashMap<>(regressors);
    all.put(name, new DoubleList(values.clone()));
    return new Outlook(horizon, all, simulations);
  }

  public Outlook withSimulations(int count) {
    if (count < 1) {
      throw InputException.of(Message.option("simulate"), " must be 1 or more, not " + count);
    }
    return new Outlook(horizon, regressors, count);
  }

  /**
   * Returns each regressor of a series in the rows ahead: as it was given, or else as its table
   * goes on.
   */
  Map<String, double[]> regressorsOf(Series series) {
    List<String> names = series.data.regressorNames();
    for (String name : regressors.keySet()) {
      if (!names.contains(name)) {
        throw InputException.unknown("regressor", name, names);
      }
    }
    Map<String, double[]> all = new LinkedHashMap<>();
    for (String name : names) {
      List<Double> given = regressors.get(name);
      double[] values =
          given == null
              ? series.origin.later().getOrDefault(name, new double[0])
              : given.stream().mapToDouble(Double::doubleValue).toArray();
      long known = Arrays.stream(values).takeWhile(Double::isFinite).count();
      if (known < horizon) {
        throw InputException.of(
            "the forecast needs the regressor '"
                + name
                + "' in the "
                + Words.count(horizon, "row")
                + " ahead, and has it in "
                + known
                + "; add those rows with the series left empty, or give ",
            Message.option("future"));
      }
      all.put(name, values);
    }
    return all;
  }
}
