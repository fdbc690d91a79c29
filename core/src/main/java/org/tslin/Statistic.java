package org.tslin;

import java.io.Serializable;
import java.util.OptionalInt;

/**
 * A number computed from a sample; large values speak against the null. A lambda is enough for
 * every calibrator that simulates. {@link #of} gives it a name, and then a law or a rate.
 */
@FunctionalInterface
public interface Statistic extends Serializable {
  /** Names a statistic, typically a lambda. */
  static NamedStatistic of(String name, Statistic statistic) {
    return new NamedStatistic(name, statistic);
  }

  /**
   * Computes the statistic. Several threads call this at once, each with its own sample.
   *
   * @throws NotApplicableException if it does not exist for this sample
   */
  double value(Sample sample);

  /** Returns the spec that identifies this statistic and its options. */
  default String name() {
    return "custom";
  }

  /** Returns whether the statistic takes the analysis' lags, and so gives a row for each. */
  default boolean takesLags() {
    return false;
  }

  /** Returns the number of lags, once it is fixed. */
  default OptionalInt lags() {
    return OptionalInt.empty();
  }

  /** Returns this statistic with its lags and data-dependent defaults fixed. */
  default Statistic prepare(Setting setting) {
    return this;
  }

  /** Returns whether the absolute value is what counts; false by default. */
  default boolean twoSided() {
    return false;
  }

  /** Returns the hypothesis tested; {@link Hypothesis#LINEAR} by default. */
  default Hypothesis hypothesis() {
    return Hypothesis.LINEAR;
  }

  /** Returns what a rejection points to. */
  default Departure departure() {
    return Departure.UNSPECIFIED;
  }

  /** Adds the conventions and warnings that hold under every calibrator. */
  default void remark(Sample sample, Remarks remarks) {}

  /**
   * Returns the asymptotic law of the value, and warns where it is known to be poor.
   *
   * @throws NotApplicableException if there is none, as by default
   */
  default Law law(Sample sample, Remarks remarks) {
    throw new NotApplicableException(
        "no asymptotic distribution is known for this statistic; use bootstrap");
  }

  /**
   * Returns the asymptotic law that allows for the estimated parameters.
   *
   * @throws NotApplicableException if there is none, as by default
   */
  default Law correctedLaw(Sample sample, Remarks remarks) {
    throw new NotApplicableException(
        "the corrected distribution exists only for quadratic forms in correlations of powers 1 and"
            + " 2; use bootstrap");
  }

  /**
   * Returns the asymptotic law for errors that are uncorrelated but not independent.
   *
   * @throws NotApplicableException if there is none, as by default
   * @since 1.1
   */
  default Law robustLaw(Sample sample, Remarks remarks) {
    throw new NotApplicableException(
        "the robust distribution exists only for portmanteau tests of the mean; use"
            + " bootstrap(innovations=wild)");
  }

  /**
   * Returns the lag at which the departure shows most, for the verdict to name.
   *
   * @since 1.1
   */
  default OptionalInt strongestLag(Sample sample) {
    return OptionalInt.empty();
  }

  /**
   * Returns whether it sees third moments only, and so passes every symmetric series.
   *
   * @since 1.1
   */
  default boolean thirdMomentsOnly() {
    return false;
  }

  /**
   * Returns whether it tests several series together; false by default. Their sample's series and
   * residuals hold one column after another.
   *
   * @since 1.1
   */
  default boolean takesVectors() {
    return false;
  }

  /**
   * Returns how the statistic scales between a block and the whole series.
   *
   * @throws NotApplicableException if it states no rate, as by default
   */
  default SubsamplingRule subsamplingRule(boolean centered) {
    throw new NotApplicableException(
        "subsampling needs a rate of convergence, and this statistic states none; use bootstrap");
  }
}
