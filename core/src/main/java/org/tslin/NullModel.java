package org.tslin;

import java.io.Serializable;

/** A model to be tested. It needs only to fit; its fit needs only residuals and a simulation. */
public interface NullModel extends Serializable {
  /** Returns the spec that identifies this model and its options, such as {@code arma(1,1)}. */
  String name();

  /**
   * Fits the model. The array is neither changed nor kept.
   *
   * @throws InputException if the series cannot be fitted; a bootstrap counts that as a failed
   *     replicate
   */
  FittedModel fit(double[] series);

  /**
   * Returns this model with a further term, as {@code +} does in a spec: a mean plus a variance,
   * say.
   *
   * @throws InputException if the two do not combine, as by default
   * @since 1.1
   */
  default NullModel plus(NullModel term) {
    throw new InputException(
        name() + " is a whole model and takes no further term; drop +" + term.name());
  }

  /**
   * Returns this model for series that have the length, dates, period and regressors of this one,
   * as its replicates do. An analysis calls it before {@link #fit}.
   *
   * @throws InputException if the model cannot use the series' regressors or columns
   * @since 1.1
   */
  default NullModel forSeries(TimeSeries series) {
    if (!series.regressorNames().isEmpty() || series.columnNames().size() > 1) {
      throw new InputException(
          name() + " takes one column and no regressors; drop the others or choose another model");
    }
    return this;
  }

  /** Returns the fewest values that {@link #fit} accepts; 10 by default. */
  default int minimumLength() {
    return 10;
  }

  /**
   * Returns a fitter for one worker thread. Override it to reuse buffers or to start from {@code
   * original}, which this model returned from {@link #fit}.
   */
  default Refitter refitter(FittedModel original) {
    return this::fit;
  }

  /** Fits replicates, one after another, on one thread. */
  @FunctionalInterface
  interface Refitter {
    /** Fits a replicate. The result need only stay valid until the next call. */
    FittedModel refit(double[] series);
  }
}
