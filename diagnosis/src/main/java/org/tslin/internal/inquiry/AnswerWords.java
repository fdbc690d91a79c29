package org.tslin.internal.inquiry;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.internal.account.AccountSearch;
import org.tslin.internal.account.Blemish;
import org.tslin.internal.checks.Artefact;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Reasons;
import org.tslin.internal.series.Transform;
import org.tslin.internal.text.Words;
import org.tslin.internal.verdict.VerdictFacts;
import org.tslin.internal.verdict.VerdictWording;

/** Puts an answer into plain sentences. */
final class AnswerWords {

  private static final int FEW = 100;

  private AnswerWords() {}

  static String tooShort(int n) {
    return "No answer: "
        + n
        + " values are too few to tell a linear series from a nonlinear one. It takes at least "
        + Inquiry.SHORTEST
        + ".";
  }

  static String idle(Set<DayOfWeek> days) {
    return "no rows for "
        + Words.list(
            days.stream()
                .map(
                    day ->
                        day.getDisplayName(java.time.format.TextStyle.FULL, Locale.ENGLISH) + "s")
                .toList())
        + ", which only repeat the day before or are zero";
  }

  static List<String> steps(Proposal proposal) {
    Transform scale = proposal.scale().transform();
    Outline outline = proposal.outline();
    return Stream.concat(
            Stream.ofNullable(scale)
                .map(
                    step ->
                        proposal.scale().noun()
                            + (step.shift() > 0
                                ? ", after a small constant is added for the zeros"
                                : "")),
            outline == null ? Stream.empty() : outline.steps().stream())
        .toList();
  }

  static String summary(Trial trial) {
    VerdictFacts verdict = trial.verdict();
    String p = " (" + VerdictWording.p(trial.linear().p()) + ")";
    List<String> causes =
        Blemish.phrases(
            trial.proposal().blemishes().stream()
                .filter(one -> one.kind() != Blemish.Kind.TREND)
                .toList(),
            trial.proposal().series().data,
            true);
    String scale =
        trial.proposal().scale().transform() == null
            ? ""
            : " in " + trial.proposal().scale().noun();
    if (!verdict.rejected()) {
      return "No evidence against linearity"
          + scale
          + p
          + (causes.isEmpty() ? "." : ", after allowing for " + Words.list(causes) + ".");
    }
    if (trial.firm()) {
      return "The series is nonlinear"
          + scale
          + p
          + ": "
          + found(verdict)
          + ". The rejection is firm: no outlier, level shift or change of the variance over time"
          + " explains it.";
    }
    return "No firm evidence against linearity"
        + scale
        + ". The test rejects"
        + p
        + ", but "
        + verdict
            .excuse()
            .map(Artefact::excuse)
            .or(
                () ->
                    verdict
                        .overturning()
                        .map(check -> "that is explained by " + check.description() + "."))
            .or(
                () ->
                    !trial.narrow() || trial.masked()
                        ? Optional.empty()
                        : Optional.of(
                            "narrowly, and after allowing for "
                                + Words.list(causes)
                                + ", which the same data chose."))
            .orElseGet(
                () ->
                    trial.masked()
                        ? "only after allowing for "
                            + Words.list(causes)
                            + ", which may be wrong; without that, "
                            + VerdictWording.p(Objects.requireNonNull(trial.bare()).p())
                            + "."
                        : "only for autocorrelation that the linear model leaves.");
  }

  private static String found(VerdictFacts verdict) {
    List<String> nouns =
        verdict.named().stream()
            .filter(
                departure ->
                    departure != Departure.AUTOCORRELATION && departure != Departure.UNSPECIFIED)
            .map(
                departure ->
                    departure == Departure.ASYMMETRY
                        ? "a variance that depends on the sign of the past (asymmetry)"
                        : departure == Departure.CHANGING_VARIANCE
                            ? "a variance that depends on its past (as in a GARCH)"
                            : "a " + departure.label())
            .toList();
    return nouns.isEmpty()
        ? "the tests cannot tell whether in its mean or in its variance"
        : "it has " + Words.list(nouns);
  }

  static List<String> remarks(Trial trial, Candidate model, @Nullable Double gain) {
    List<String> remarks = new ArrayList<>();
    Proposal proposal = trial.proposal();
    if (!model.equals(trial.linear())) {
      remarks.add(
          (model.adequate()
                  ? "The same tests find nothing wrong with this model ("
                      + VerdictWording.p(model.p())
                      + ")."
                  : "Every model that was tested is rejected. This one has the lowest BIC, but"
                      + " fails too ("
                      + VerdictWording.p(model.p())
                      + "), and what it leaves unexplained is "
                      + Words.list(
                          model.verdict().orElseThrow().named().stream()
                              .map(Reasons::noun)
                              .toList())
                      + ".")
              + (gain == null
                  ? ""
                  : String.format(
                      Locale.ROOT,
                      " Its BIC is %.0f %s that of the linear model%s.",
                      Math.abs(gain),
                      gain > 0 ? "below" : "above",
                      gain < 6 ? ", so it adds little" : "")));
    } else if (trial.verdict().rejected() && trial.verdict().firm()) {
      remarks.add("No other model that was tried does better.");
    }
    boolean profiled =
        proposal.blemishes().stream()
            .anyMatch(one -> one.kind().ofVariance() && one.kind() != Blemish.Kind.VARIANCE_SEASON);
    double clustering = proposal.account().clustering();
    if (profiled && clustering > -AccountSearch.CLOSE) {
      remarks.add(
          "A GARCH describes the variance about as well as this change over time, and under it the"
              + " series would be nonlinear in its variance. The data cannot tell the two apart.");
    }
    if (!profiled
        && clustering > 0
        && proposal.account().profileInReach()
        && trial.found(Departure.CHANGING_VARIANCE)) {
      remarks.add(
          "Steps or a trend in the variance describe it about as well as a GARCH, and under them"
              + " the variance would not depend on its past.");
    }
    int n = proposal.series().values.length;
    if (!trial.verdict().rejected() && n < FEW) {
      remarks.add("With " + n + " values only strong nonlinearity would show.");
    }
    remarks.add(
        "A model that is chosen from the data fits them a little too well, so its p-value may be"
            + " too high.");
    return remarks;
  }
}
