package org.tslin.internal.sample;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.internal.numerics.LinearForm;

/** A fit that lends its residuals, so that a replicate copies nothing. */
public interface BufferedFit extends FittedModel {
  /** Returns an array that starts with the residuals. Do not change it. */
  double[] residualBuffer();

  int residualCount();

  @Override
  default double[] residuals() {
    return Arrays.copyOf(residualBuffer(), residualCount());
  }

  /** Returns the fitted mean as a linear filter, if it is one. */
  @Nullable LinearForm linearForm();

  /** Returns whether the mean has differences or a regression. */
  boolean adjusts();

  /** Returns whether the model depends on the dates, period or regressors of its rows. */
  boolean dependsOnRows();

  /** Returns whether the estimate was solved for, so that no refit can fail to converge. */
  boolean closedForm();

  /**
   * Simulates for this model's own refits; in closed form, the last bit does not matter to them.
   */
  default void simulateQuickly(double[] innovations, double[] series) {
    simulate(innovations, series);
  }

  /**
   * Returns whether the data do not determine its estimates, so that its likelihood means little.
   */
  default boolean degenerate() {
    return false;
  }

  /** Returns whether a shift or a pulse can be added to the model. */
  boolean takesTerms();

  /** Returns the model to which terms are added, given the one that was fitted. */
  default NullModel takingTerms(NullModel model) {
    return model;
  }

  /** Returns the spec for the rows from..to alone, or an empty string if the model's own serves. */
  String onRows(int from, int to);

  /** Returns the fitted law of the innovations, or null for the normal one. */
  @Nullable FittedLaw errorLaw();

  /** Returns the residuals, from 0, of the rows that the likelihood skipped. They are zero. */
  default int[] skipped() {
    return new int[0];
  }

  /** Returns how many of a fit's rows have a residual. */
  static int observed(FittedModel fit) {
    return fit instanceof BufferedFit own
        ? own.residualCount() - own.skipped().length
        : fit.residuals().length;
  }

  /** Returns the columns of the mean's regression. Do not change them. */
  default List<double[]> regressors() {
    return List.of();
  }
}
