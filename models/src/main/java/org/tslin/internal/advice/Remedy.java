package org.tslin.internal.advice;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.TimeSeries;

/**
 * What to change before a series is tested.
 *
 * @param code unit-root, trend or take-logs
 * @param reason one sentence with the test's figure, and no full stop
 * @param transforms the whole new chain, or empty if it stays
 * @param model the whole new spec, or null if it stays
 */
public record Remedy(String code, String reason, List<String> transforms, @Nullable String model)
    implements Serializable {
  /** Copies the chain. */
  public Remedy {
    transforms = List.copyOf(transforms);
  }

  /**
   * Returns the change that the series needs, if any.
   *
   * @param raw the series before its transforms, ending where {@code tested} does; may hold NaN
   * @param transforms the chain that gave {@code tested}
   * @param fit the fit to {@code tested}, or null to advise for the default model
   */
  public static Optional<Remedy> advised(
      double[] raw, List<String> transforms, TimeSeries tested, @Nullable FittedModel fit) {
    return Adviser.advise(raw, new Chain(transforms), tested, fit);
  }

  /** Returns the reason and the options to type. */
  public String forCommandLine() {
    return reason
        + "; give"
        + (transforms.isEmpty() ? "" : " --transform " + quoted(String.join(",", transforms)))
        + (model == null ? "" : " --model " + quoted(model));
  }

  private static String quoted(String value) {
    return value.contains("(") ? "'" + value + "'" : value;
  }
}
