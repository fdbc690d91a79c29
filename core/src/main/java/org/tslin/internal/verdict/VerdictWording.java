package org.tslin.internal.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tslin.Check;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.Statistic;
import org.tslin.Structure;
import org.tslin.internal.checks.Artefact;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.series.TransformAdvice;

/** Puts a verdict into two or three sentences, saying no more than its p-values support. */
public final class VerdictWording {
  private final Plan plan;
  private final SeriesRun run;
  private final Judgement judgement;
  private final Structure structure;
  private final List<Departure> found;
  private final boolean correlated;
  private final Set<Hypothesis> tested = EnumSet.noneOf(Hypothesis.class);

  VerdictWording(
      Plan plan, SeriesRun run, Judgement judgement, List<Departure> found, boolean correlated) {
    this.plan = plan;
    this.run = run;
    this.judgement = judgement;
    this.found = found;
    this.correlated = correlated;
    structure = run.observed.structure();
    judgement.entries.forEach(entry -> tested.add(entry.test().statistic.hypothesis()));
  }

  public static String p(double p) {
    return "p = "
        + (p < 1e-4
            ? String.format(Locale.ROOT, "%.2e", p)
            : new BigDecimal(p).round(new MathContext(3)).stripTrailingZeros().toPlainString());
  }

  /** The headline of a series that needs a transform first. */
  public static String waiting(TransformAdvice transform) {
    return "There is no verdict to rely on yet, since "
        + transform.reason()
        + ". Take the next step first.";
  }

  String summary(Retest.@Nullable Checked decisive, boolean stands, @Nullable Artefact excuse) {
    Double p = judgement.p();
    if (p == null) {
      return "No verdict: no test gave a p-value.";
    }
    if (excuse != null) {
      return "No firm evidence "
          + against()
          + ". The test rejects ("
          + p(p)
          + "), but "
          + excuse.excuse();
    }
    if (decisive != null) {
      String cause = decisive.result().description();
      boolean rejected = p <= plan.alpha;
      if (!decisive.overturns(rejected, plan.alpha)) {
        return "The series has "
            + cause
            + ", which the tests must not see. Once that is allowed for, there is "
            + (rejected ? "still" : "no")
            + " evidence "
            + against()
            + " ("
            + p(decisive.p())
            + "); as the series stands, "
            + p(p)
            + ".";
      }
      return !rejected
          ? "A rejection is masked by "
              + cause
              + ". Once that is allowed for, there is evidence "
              + against()
              + " ("
              + p(decisive.p())
              + "); as the series stands, "
              + p(p)
              + "."
          : "No firm evidence "
              + against()
              + ". The rejection ("
              + p(p)
              + ") is explained by "
              + cause
              + "; once that is allowed for, "
              + p(decisive.p())
              + ".";
    }
    String summary = found.isEmpty() ? "No evidence " + against() + "." : rejection();
    if (found.isEmpty() && seesOnlySkewness()) {
      summary +=
          " These tests see third moments only, so a symmetric series passes however far it is from"
              + " Gaussian.";
    } else if (found.isEmpty() && tested.equals(Set.of(Hypothesis.GAUSSIAN))) {
      summary += " That covers only the moments that these tests see.";

    } else if (!found.isEmpty() && stands && plan.checks.containsAll(Check.standard())) {
      summary +=
          " The rejection is firm: no "
              + (structure.constantVariance()
                  ? "outlier, level shift or variance break"
                  : "outlier or level shift")
              + " explains it.";
    }
    return doubted(summary) + nullTested();
  }

  /** A resampler whose null is not the fitted model notes which it is. */
  private String nullTested() {
    return judgement.entries.stream()
        .map(entry -> entry.test().found().remarks().conventions().get("null"))
        .filter(Objects::nonNull)
        .findFirst()
        .map(
            name ->
                " The null that was tested is a "
                    + name
                    + (name.endsWith("process") ? "." : " process."))
        .orElse("");
  }

  boolean seesOnlySkewness() {
    List<Statistic> gaussian =
        judgement.entries.stream()
            .map(entry -> entry.test().statistic)
            .filter(test -> test.hypothesis() == Hypothesis.GAUSSIAN)
            .toList();
    return !tested.contains(Hypothesis.LINEAR)
        && !gaussian.isEmpty()
        && gaussian.stream().allMatch(Statistic::thirdMomentsOnly);
  }

  private String doubted(String summary) {
    List<String> disputed =
        run.tests.stream()
            .flatMap(List::stream)
            .filter(CalibratedTest::disputed)
            .map(test -> test.name)
            .distinct()
            .toList();
    if (found.isEmpty() && !disputed.isEmpty()) {
      return "In doubt: the asymptotic and resampled p-values of "
          + String.join(", ", disputed)
          + " disagree about the null. By the replicates, "
          + Character.toLowerCase(summary.charAt(0))
          + summary.substring(1);
    }
    boolean warned =
        judgement.entries.stream()
            .filter(entry -> found.isEmpty() || entry.adjustedP() <= plan.alpha)
            .allMatch(entry -> entry.test().warnedAgainst());
    return warned
        ? "In doubt, since each p-value behind it carries a warning. " + summary
        : summary;
  }

  private String against() {
    if (Set.of(Hypothesis.UNCORRELATED, Hypothesis.GAUSSIAN).containsAll(tested)) {
      return tested.size() == 2
          ? "of leftover autocorrelation, or against Gaussianity"
          : tested.contains(Hypothesis.GAUSSIAN)
              ? "against Gaussianity"
              : "of leftover autocorrelation";
    }
    if (judgesOneModel()) {
      return "against the adequacy of the model"
          + (structure.isGiven() ? " behind these residuals" : "");
    }
    return judgement.panel.blind().stream()
            .anyMatch(test -> test.statistic.departure() == Departure.CHANGING_VARIANCE)
        ? "against a linear mean"
        : "against linearity";
  }

  private String rejection() {
    boolean unnamed =
        found.equals(List.of(Departure.UNSPECIFIED))
            && judgement.specific().stream()
                .noneMatch(entry -> entry.departure() == Departure.UNSPECIFIED);
    String evidence =
        unnamed
            ? ", but the tests cannot tell the mean from the variance."
            : ". Found: "
                + found.stream().map(Departure::label).collect(Collectors.joining(", "))
                + ".";
    if (found.equals(List.of(Departure.NON_GAUSSIANITY))) {
      if (!tested.contains(Hypothesis.GAUSSIAN) && FittedLaw.of(run.observed.fit()) != null) {
        return "The standardised residuals do not follow the fitted distribution.";
      }
      return structure.isLinear() && !structure.isGiven()
          ? "The series is not Gaussian."
          : "The standardised residuals are not Gaussian.";
    }
    if (judgesOneModel()) {
      return "The model"
          + (structure.isGiven() ? " behind these residuals" : "")
          + " is not adequate"
          + evidence;
    }
    if (EnumSet.of(Departure.AUTOCORRELATION, Departure.NON_GAUSSIANITY).containsAll(found)) {
      return "The linear model is too small, which is not evidence of nonlinearity" + evidence;
    }
    if (correlated
        || found.contains(Departure.AUTOCORRELATION)
        || !tested.contains(Hypothesis.LINEAR)) {
      return "This linear model is rejected" + evidence;
    }
    return "Linearity is rejected" + evidence;
  }

  private boolean judgesOneModel() {
    return plan.question == Plan.Question.ADEQUACY || structure.isGiven() || !structure.isLinear();
  }
}
