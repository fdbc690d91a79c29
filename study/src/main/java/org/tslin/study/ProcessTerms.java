package org.tslin.study;

import org.tslin.InputException;
import org.tslin.internal.processes.AddedTerm;
import org.tslin.internal.processes.SumProcess;

/**
 * Terms for {@link DataProcess#plus}; used alone, a term is added to white noise. A size counts
 * sample standard deviations of the series that the process gave, before anything is added to it.
 *
 * @since 1.1
 */
public final class ProcessTerms {
  private static final int LONGEST_PERIOD = 100_000;

  private ProcessTerms() {}

  /**
   * Returns a fixed seasonal pattern with this standard deviation, rising as the season squared.
   */
  public static DataProcess pattern(int period, double size) {
    require(
        period >= 2 && period <= LONGEST_PERIOD,
        "period of pattern",
        "from 2 to " + LONGEST_PERIOD,
        period);
    return SumProcess.alone(new AddedTerm.Pattern(period, positive("size of pattern", size)));
  }

  /** Returns a line that starts at 0 and rises by the slope each row, in the series' units. */
  public static DataProcess trend(double slope) {
    return SumProcess.alone(new AddedTerm.Trend(finite("slope of trend", slope)));
  }

  /**
   * Returns beta z, where z is an independent Gaussian AR(1) with unit innovations. The series
   * carries it as the regressor {@code z}.
   */
  public static DataProcess regressor(double beta, double ar1) {
    require(Math.abs(ar1) < 1, "ar1 of regressor", "between -1 and 1", ar1);
    return SumProcess.alone(new AddedTerm.Regressor(finite("beta of regressor", beta), ar1));
  }

  /** Returns a lasting step in the level after this share of the rows. */
  public static DataProcess shift(double at, double size) {
    return SumProcess.alone(
        new AddedTerm.Shift(share("at of shift", at), finite("size of shift", size)));
  }

  /** Returns additive outliers at different random rows, with random signs. */
  public static DataProcess outliers(int count, double size) {
    require(count >= 1, "count of outliers", "1 or more", count);
    return SumProcess.alone(new AddedTerm.Outliers(count, positive("size of outliers", size)));
  }

  /**
   * Returns a break that multiplies the innovations by the ratio after this share of the rows.
   * Where a process does not expose them, it multiplies the centred series.
   */
  public static DataProcess varianceBreak(double at, double ratio) {
    return SumProcess.alone(
        new AddedTerm.VarianceBreak(
            share("at of variance-break", at), positive("ratio of variance-break", ratio)));
  }

  private static double share(String what, double value) {
    require(value > 0 && value < 1, what, "a share between 0 and 1, such as 0.5", value);
    return value;
  }

  private static double positive(String what, double value) {
    require(value > 0, what, "positive", value);
    return finite(what, value);
  }

  private static double finite(String what, double value) {
    require(Double.isFinite(value), what, "finite", value);
    return value;
  }

  private static void require(boolean condition, String what, String rule, Number value) {
    if (!condition) {
      throw new InputException(what + " must be " + rule + ", not " + value);
    }
  }
}
