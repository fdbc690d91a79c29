package org.tslin.internal.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.internal.checks.Artefact;
import org.tslin.internal.checks.Screening;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.numerics.Passband;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.Advice;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.series.Transform;

/**
 * Decides what to do next, after a test and after a comparison. Advice, commands and warnings all
 * word its steps. Only the fit knows which larger model to name.
 */
public final class Planner {

  private final Plan plan;
  private final Workbench observed;

  /**
   * What a verdict found.
   *
   * @param found the findings that are named, the strongest first
   * @param loudLag a lag at which the residuals are plainly correlated, or 0
   * @param excuse what in the recording a model must allow for, before any other fault is mended
   */
  record Grounds(
      boolean rejected,
      @Nullable Screening decisive,
      List<FindingFacts> found,
      List<FindingFacts> all,
      int loudLag,
      @Nullable Artefact excuse,
      boolean seesOnlySkewness) {}

  public Planner(Plan plan, Workbench observed) {
    this.plan = plan;
    this.observed = observed;
  }

  Advice afterTest(Grounds grounds) {
    Advice first =
        plan.adviser == null
            ? Advice.NONE
            : plan.adviser.of(
                observed, grounds.rejected ? Plan.Standing.REJECTED : Plan.Standing.PASSES);
    if (grounds.excuse != null && grounds.excuse.kind() == Artefact.Kind.BAND_LIMITED) {
      return new Advice(
          null,
          NextStep.ofTransforms(
              Stream.concat(plan.transforms.stream(), Stream.of(Transform.NOISE_FLOOR)).toList(),
              observed.structure().isSieve()
                  ? "ar(criterion=aic,max=" + Passband.longestSieve(observed.length()) + ")"
                  : ""));
    }
    // A regime, a GARCH or an outlier would only imitate the artefact.
    if (grounds.excuse != null && grounds.loudLag == 0) {
      return new Advice(first.transform(), NextStep.inWords(grounds.excuse.kind().advice));
    }
    return new Advice(
        first.transform(),
        // As in a diagnosis, a scale on which the model passes is kept.
        (grounds.decisive != null && (grounds.rejected || grounds.decisive.scale() == null)
                ? allowing(grounds.decisive)
                : Optional.ofNullable(first.onward()).or(() -> following(grounds)))
            .orElse(null));
  }

  private Optional<NextStep> following(Grounds grounds) {
    FittedModel fit = observed.fit();
    // Autocorrelation comes first, since it can make any other test reject.
    Optional<NextStep> longer =
        grounds.loudLag > 0
            ? fit.enlarged(Departure.AUTOCORRELATION, grounds.loudLag).map(NextStep::ofModel)
            : Optional.empty();
    if (!grounds.rejected) {
      return longer.or(
          () ->
              grounds.seesOnlySkewness
                  ? Optional.of(NextStep.ofStatistics("jarque-bera"))
                  : Optional.empty());
    }

    List<FindingFacts> ranked =
        (grounds.found.isEmpty() ? doubtful(grounds.all) : grounds.found.stream())
            .sorted(Comparator.comparing(finding -> !isAutocorrelation(finding)))
            .toList();
    return longer
        .or(() -> larger(ranked.stream(), fit).findFirst().map(NextStep::ofModel))
        .or(
            () ->
                grounds.found.stream()
                    .filter(finding -> observed.width() == 1)
                    .findFirst()
                    .map(finding -> NextStep.inWords(inWords(finding.departure()))));
  }

  private static boolean isAutocorrelation(FindingFacts finding) {
    return finding.departure() == Departure.AUTOCORRELATION;
  }

  private static Stream<FindingFacts> doubtful(List<FindingFacts> findings) {
    return findings.stream()
        .filter(finding -> finding.status() == FindingFacts.Status.NOT_CONFIRMED);
  }

  private static Stream<String> larger(Stream<FindingFacts> findings, FittedModel fit) {
    return findings.flatMap(finding -> fit.enlarged(finding.departure(), finding.lag()).stream());
  }

  /** Returns the step that allows for what a check found. */
  private Optional<NextStep> allowing(Screening found) {
    if (found.values().isEmpty()) {
      return Optional.of(stretch(found.from(), found.to()));
    }
    List<Transform> scale = Stream.ofNullable(found.scale()).toList();
    if (!found.terms().isEmpty() && observed.fit() instanceof BufferedFit fit && fit.takesTerms()) {
      return Optional.of(withTerms(scale, observed.model(), fit, found.terms(), found.model()));
    }
    if (!found.terms().isEmpty() || !scale.isEmpty()) {
      return scale.isEmpty() ? Optional.empty() : Optional.of(NextStep.ofTransforms(scale, ""));
    }
    int n = observed.length();
    int row = found.rows().size() == 1 ? found.rows().get(0) : 0;
    return row == 0
        ? Optional.empty()
        : Optional.of(2 * row > n ? stretch(0, row) : stretch(row, n));
  }

  /** Returns the step to a model with further terms. It keeps the user's spelling of the model. */
  public static NextStep withTerms(
      List<Transform> scale,
      NullModel model,
      BufferedFit fit,
      String terms,
      @Nullable NullModel built) {
    NullModel taking = fit.takingTerms(model);
    return NextStep.ofTransforms(scale, taking.name() + "+" + terms)
        .with(built == null ? null : taking.plus(built));
  }

  private NextStep stretch(int from, int to) {
    return NextStep.ofRows(
        from, to, observed.fit() instanceof BufferedFit fit ? fit.onRows(from, to) : "");
  }

  /**
   * Returns what follows a comparison.
   *
   * @param deciding the verdicts whose advice counts, the weightiest first
   * @param last the verdict at which a search ended without a model
   */
  public static Advice afterComparison(List<VerdictFacts> deciding, @Nullable VerdictFacts last) {
    NextStep step = last == null ? null : last.advice().onward();
    return new Advice(
        deciding.stream()
            .map(verdict -> verdict.advice().transform())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null),
        step == null || !step.changesSeries()
            ? null
            : step.cuts()
                ? NextStep.ofRows(step.from(), step.to(), "")
                : NextStep.ofTransforms(step.transforms(), ""));
  }

  /** For a finding for which the fit names no larger model. */
  private static String inWords(Departure departure) {
    return switch (departure) {
      case AUTOCORRELATION -> "Add lags to the model's mean.";
      case NONLINEAR_MEAN -> "Try a mean with a further regime, or another delay.";
      case CHANGING_VARIANCE -> "Try a model with a richer variance.";
      case ASYMMETRY -> "Try a model in which rises and falls move the variance differently.";
      case NON_GAUSSIANITY ->
          "Test with the default battery, which allows any distribution of the errors.";
      case UNSPECIFIED -> "The default battery tells the kinds of dependence apart where it can.";
    };
  }
}
