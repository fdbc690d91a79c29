package org.tslin.statistics;

import java.util.OptionalInt;
import org.tslin.InputException;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.internal.sample.Workbench;

/** The number of lags of a statistic, where 0 leaves it to the analysis. */
final class Lags {
  private Lags() {}

  static int checked(String what, int count) {
    if (count < 1) {
      throw new InputException(what + " must be 1 or more, not " + count);
    }
    return count;
  }

  /** Fixes the number, and refuses one that the data cannot carry. */
  static int fixed(int lags, int period, Setting setting) {
    int m = lags > 0 ? lags : setting.lags();
    int count = setting.observed().residualCount();
    if ((long) m * period >= count) {
      throw new InputException(
          "lags must stay below the "
              + count
              + " residuals, and "
              + (long) m * period
              + " does not; use fewer lags or a longer series");
    }
    return m;
  }

  static int on(int lags, Sample sample) {
    return lags > 0 ? lags : Math.max(1, (int) Math.log(sample.length()));
  }

  static OptionalInt known(int lags) {
    return lags > 0 ? OptionalInt.of(lags) : OptionalInt.empty();
  }

  /** The analysis' lags, or more to reach a season. */
  static int ofAutocorrelation(Setting setting) {
    return Math.max(setting.lags(), Workbench.of(setting.observed()).autocorrelationLags());
  }
}
