package org.tslin.internal.forecasts;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.numerics.DoubleList;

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
}
