package org.tslin.internal.stationarity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.series.Transform;
import org.tslin.internal.series.TransformAdvice;

/** Turns what the tests find into a change of the transforms or of the model. */
public final class Adviser {
  private static final int MOST_DIFFERENCES = 2;

  private Adviser() {}

  /**
   * Returns the change that the series needs, if any.
   *
   * @param raw the series before its transforms, ending where {@code tested} does; may hold NaN
   * @param fit the fit to {@code tested}, or null to advise for the default model
   */
  public static Optional<TransformAdvice> advise(
      double[] raw, List<Transform> transforms, TimeSeries tested, @Nullable FittedModel fit) {
    return advise(raw, new Chain(transforms), tested, fit)
        .map(
            found ->
                new TransformAdvice(
                    found.code(),
                    found.reason(),
                    found.step(),
                    found.step().transforms().equals(List.of(Transform.DIFF))
                        && Arrays.stream(raw).noneMatch(x -> x <= 0)));
  }

  private static Optional<TransformAdvice> advise(
      double[] raw, Chain chain, TimeSeries tested, @Nullable FittedModel fit) {
    double[] x = tested.values();
    int gaps = Gaps.of(x).length;
    if (x.length - gaps < Wandering.SHORTEST || tested.columnNames().size() > 1) {
      return Optional.empty();
    }
    Gaps.joined(x);
    // Where the tested series has no gaps, those of the raw one were dropped.
    double[] levels =
        gaps > 0
            ? Gaps.joined(raw.clone())
            : Arrays.stream(raw).filter(value -> !Double.isNaN(value)).toArray();
    boolean takesLogs = chain.isLinear() && Arrays.stream(levels).allMatch(value -> value > 0);
    List<double[]> regressors = tested.regressorNames().stream().map(tested::regressor).toList();
    if (fit == null
        && !takesLogs
        && regressors.isEmpty()
        && Wandering.of(x, tested.period().orElse(1), false).isEmpty()) {
      return Optional.empty();
    }
    Remainder subject = fit == null ? Remainder.ofDefault(x, tested) : Remainder.of(x, tested, fit);
    if (subject == null) {
      return Optional.empty();
    }
    Respecification model = subject.model();
    if (model == null ? !regressors.isEmpty() : model.isGiven()) {
      return Optional.empty();
    }
    Optional<String> growing =
        takesLogs ? GrowingErrors.of(levels, subject.period(), regressors) : Optional.empty();
    if (growing.isEmpty()) {
      return level(
          subject,
          chain,
          model == null || model.isPlain() ? "the series " : "what the model leaves ");
    }
    Chain logged = chain.logged();
    double[] logs = chain.onLogs(levels);
    // What a regression or a season leaves of the logs is known only once it is refitted.
    Optional<TransformAdvice> further =
        model == null || (model.isPlain() && !(model.chosen() && hasSeason(logs, subject.period())))
            ? level(
                new Remainder(logs, subject.period(), model),
                logged,
                growing.get() + ", and the logged series ")
            : Optional.empty();
    return further
        .map(
            both ->
                both.step().transforms().isEmpty()
                    ? new TransformAdvice(
                        both.code(), both.reason(), logged.steps(), both.step().model())
                    : both)
        .or(() -> Optional.of(new TransformAdvice("take-logs", growing.get(), logged.steps(), "")));
  }

  /** Logs may bring out a season, and the default model then chooses its own differences. */
  private static boolean hasSeason(double[] x, int period) {
    Remainder subject =
        period > 1 ? Remainder.ofDefault(x, TimeSeries.of("x", x).withPeriod(period)) : null;
    Respecification model = subject == null ? null : subject.model();
    return model != null && model.choosesDifferences();
  }

  /** Advises a difference or a trend, with a reason that begins with {@code opening}. */
  private static Optional<TransformAdvice> level(Remainder subject, Chain chain, String opening) {
    Respecification model = subject.model();
    int seasonal = model == null ? 0 : model.seasonalDifferences();
    if ((model != null && (model.choosesDifferences() || model.differences() > 0))
        || chain.differences() + seasonal >= MOST_DIFFERENCES) {
      return Optional.empty();
    }
    double[] u = subject.disturbances();
    Wandering found =
        Wandering.of(u, subject.period(), model != null && model.hasTrend() && seasonal == 0)
            .orElse(null);
    if (found == null) {
      return Optional.empty();
    }
    String reason = opening + found.reason();
    if (!found.unitRoot()) {
      // After a seasonal difference the term trend is a constant, not a line.
      return model == null || seasonal > 0
          ? Optional.empty()
          : Optional.of(new TransformAdvice("trend", reason, List.of(), model.withTrend()));
    }
    return Optional.of(
        model == null || model.isPlain()
            ? new TransformAdvice("unit-root", reason, chain.differenced().steps(), "")
            : new TransformAdvice(
                "unit-root", reason, List.of(), model.withDifference(found.drifts(), u.length)));
  }
}
