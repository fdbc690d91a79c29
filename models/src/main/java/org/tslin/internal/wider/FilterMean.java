package org.tslin.internal.wider;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.ExactFilter;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.MeanPart;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.Standardised;

/**
 * A mean whose errors are a linear filter of the series. Theta holds its coefficients, and then its
 * means.
 */
interface FilterMean extends MeanPart {
  /** Returns how many means end theta. */
  int means();

  /** Returns how many rows have no error. */
  int lost();

  /** Returns the errors of the first n values. */
  double[] errors(double[] theta, double[] x, int n);

  /** Returns starting points for a standardised series. */
  List<double[]> starts(double[] x);

  /** Takes theta, the first value and the errors' scale in the data's units. */
  Dynamic dynamic(double[] theta, double first, double scale);

  /**
   * Returns what statistics should see in place of the series, if that is not the series itself.
   * All is in the data's units.
   */
  default @Nullable LinearForm form(double[] theta, double[] x) {
    return null;
  }

  default boolean adjusts() {
    return false;
  }

  /** Returns the exact likelihood, if the mean has one. */
  default @Nullable ExactFilter exact(MeanFilter conditional, Standardised series) {
    return null;
  }

  @Override
  default int errorLags() {
    return 0;
  }

  @Override
  default MeanFilter on(Workspace work) {
    return new FilteredSeries(this, work.series);
  }
}
