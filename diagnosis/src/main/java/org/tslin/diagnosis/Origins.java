package org.tslin.diagnosis;

import java.io.Serializable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.evaluation.Scheme;

/**
 * The rolling origins of a comparison of forecasts. Immutable.
 *
 * @since 1.3
 */
public final class Origins implements Serializable {
  final Scheme scheme;

  private Origins(Scheme scheme) {
    this.scheme = scheme;
  }

  /**
   * Returns one step ahead, with a growing window, over the later half of the series or its last
   * 200 rows.
   */
  public static Origins standard() {
    return new Origins(new Scheme(0, 1, 0, 0, true));
  }

  private static int positive(String option, int value) {
    if (value < 1) {
      throw InputException.of(Message.option(option), " must be 1 or more, not " + value);
    }
    return value;
  }

  /** Returns a copy whose first fit has so many rows. */
  public Origins withInitial(int rows) {
    return new Origins(
        new Scheme(
            positive("initial", rows),
            scheme.horizon(),
            scheme.window(),
            scheme.refit(),
            scheme.bootstraps()));
  }

  /** Returns a copy that compares the steps up to this one. */
  public Origins withHorizon(int rows) {
    return new Origins(
        new Scheme(
            scheme.initial(),
            positive("horizon", rows),
            scheme.window(),
            scheme.refit(),
            scheme.bootstraps()));
  }

  /** Returns a copy whose fits take only so many of the latest rows. */
  public Origins withWindow(int rows) {
    return new Origins(
        new Scheme(
            scheme.initial(),
            scheme.horizon(),
            positive("window", rows),
            scheme.refit(),
            scheme.bootstraps()));
  }

  /**
   * Returns a copy that fits again after so many origins. By default named models are fitted at
   * each, and others ten times.
   */
  public Origins withRefit(int origins) {
    return new Origins(
        new Scheme(
            scheme.initial(),
            scheme.horizon(),
            scheme.window(),
            positive("refit", origins),
            scheme.bootstraps()));
  }

  /** Returns a copy without the bootstrap, which repeats the whole comparison on each replicate. */
  public Origins withoutBootstrap() {
    return new Origins(
        new Scheme(scheme.initial(), scheme.horizon(), scheme.window(), scheme.refit(), false));
  }
}
