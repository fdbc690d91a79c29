package org.tslin.internal.inquiry;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.TimeSeries;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Reasons;
import org.tslin.internal.numerics.Passband;
import org.tslin.internal.results.BandLimit;
import org.tslin.internal.search.ChosenTerm;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.search.Outline;
import org.tslin.internal.search.TermSearch;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.internal.text.Words;
import org.tslin.internal.verdict.VerdictFacts;
import org.tslin.internal.verdict.VerdictWording;
import org.tslin.models.SearchTerm;

/** Puts an answer into plain sentences. */
final class AnswerWords {

  private static final int FEW = 100;
  private static final int MOST_NAMED = 2;
  private static final double NARROW = 0.2;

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

  static String lastRows(int kept, int all) {
    return "only the last " + kept + " of " + all + " rows";
  }

  static String partly(int kept, int all) {
    return "The series has more outliers and shifts than one model can hold, so this is the answer"
        + " for "
        + lastRows(kept, all)
        + ", and its row numbers count from the first of those.";
  }

  static String filtered(Passband band, TimeSeries series, boolean firm) {
    String words = "band-limited, with its power from " + BandLimit.words(band, series);
    return firm
        ? "But it is "
            + words
            + ", and so may also be a linear filter of skewed or heavy-tailed noise, which no test"
            + " here can tell apart."
        : "It is "
            + words
            + (band.share() < NARROW
                ? ", and so narrow a band makes almost any source look linear."
                : ".");
  }

  static String closeRival(String model, String kind) {
    return "The data can hardly tell this from "
        + model
        + ", under which the series would be "
        + kind
        + ".";
  }

  static List<String> steps(LinearModel chosen, Series given) {
    List<String> regressors = given.data.regressorNames();
    boolean differenced = chosen.series().values.length < given.values.length;
    return Stream.of(
            ofModel(chosen).stream(),
            Stream.of("a difference").filter(any -> differenced),
            Stream.of(regressors)
                .filter(names -> !names.isEmpty())
                .map(
                    names ->
                        (names.size() > 1 ? "the regressors " : "the regressor ")
                            + Words.list(names)))
        .flatMap(part -> part)
        .toList();
  }

  private static List<String> ofModel(LinearModel chosen) {
    Transform scale = chosen.scale().transform();
    Outline outline = chosen.outline();
    return Stream.concat(
            Stream.ofNullable(scale)
                .map(
                    step ->
                        chosen.scale().noun()
                            + (step.shift() > 0
                                ? ", after a small constant is added for the zeros"
                                : "")),
            outline == null ? Stream.empty() : outline.steps().stream())
        .toList();
  }

  /** Counts the events, and names the largest. */
  private static List<String> causes(LinearModel chosen) {
    List<ChosenTerm> terms =
        chosen.terms().stream().filter(one -> one.kind() != SearchTerm.Kind.TREND).toList();
    List<ChosenTerm> events = terms.stream().filter(ChosenTerm::isEvent).toList();
    List<String> others =
        ChosenTerm.phrases(
            events.size() > MOST_NAMED
                ? terms.stream().filter(one -> !one.isEvent()).toList()
                : terms,
            chosen.series().data,
            true);
    return events.size() <= MOST_NAMED
        ? others
        : Stream.concat(
                Stream.of(
                    events.size()
                        + " events (the largest is "
                        + Collections.max(
                                events, Comparator.comparingDouble(one -> Math.abs(one.size())))
                            .brief()
                        + ")"),
                others.stream())
            .toList();
  }

  /**
   * Says in one sentence whether the series is linear. What was found may change until the kind is
   * sought.
   */
  static String verdict(Trial trial, boolean withFindings) {
    VerdictFacts verdict = trial.verdict();
    String p = " (" + VerdictWording.p(trial.linear().p()) + ")";
    List<String> causes = causes(trial.chosen());
    String scale =
        trial.chosen().scale().transform() == null ? "" : " in " + trial.chosen().scale().noun();
    if (!verdict.rejected()) {
      return "No evidence against linearity"
          + scale
          + p
          + (causes.isEmpty() ? "." : ", after allowing for " + Words.list(causes) + ".");
    }
    if (trial.distorted()) {
      return "The dynamics are linear, behind a static distortion such as a saturating sensor: the"
          + " series is rejected"
          + p
          + ", but passes once a monotone function is undone ("
          + VerdictWording.p(Objects.requireNonNull(trial.undistorted()).p())
          + ").";
    }
    if (trial.firm()) {
      return "The series is nonlinear"
          + scale
          + " ("
          + VerdictWording.p(trial.linear().p())
          + ", firm)"
          + (withFindings ? ": " + found(verdict) : "")
          + ".";
    }
    return "No firm evidence against linearity"
        + scale
        + ": the test rejects"
        + p
        + ", but "
        + switch (trial.doubt().orElseThrow()) {
          case ARTEFACT -> verdict.excuse().orElseThrow().excuse();
          case TRANSFORM -> "the series needs a transform first.";
          case EXPLAINED ->
              "that is explained by " + verdict.overturning().orElseThrow().description() + ".";
          case MASKED ->
              "only after allowing for "
                  + Words.list(causes)
                  + ", which may be wrong; without that, "
                  + VerdictWording.p(Objects.requireNonNull(trial.bare()).p())
                  + ".";
          case NARROW ->
              "narrowly, and after allowing for "
                  + Words.list(causes)
                  + ", which the same data chose.";
          case SCALE ->
              "the series passes as it stands, without that transform ("
                  + VerdictWording.p(Objects.requireNonNull(trial.levels()).p())
                  + ").";
          case DISTORTION -> "a static distortion explains that.";
          case AUTOCORRELATION ->
              "the autocorrelation that the linear model leaves could explain that.";
          case FILTER ->
              "it finds no nonlinear mean, and a linear filter of heavy-tailed noise could explain"
                  + " the rest.";
        };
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

  static List<String> remarks(Trial trial, Candidate model, List<String> untried) {
    List<String> remarks = new ArrayList<>();
    LinearModel chosen = trial.chosen();
    if (!model.equals(trial.linear()) && Tester.answers(model)) {
      remarks.add(
          model.adequate()
              ? "The same tests find nothing wrong with the best model ("
                  + VerdictWording.p(model.p())
                  + "), though they often pass one of the wrong family too."
              : "The same tests reject the best model ("
                  + VerdictWording.p(model.p())
                  + "), and what it leaves unexplained is "
                  + Words.list(
                      model.verdict().orElseThrow().named().stream().map(Reasons::noun).toList())
                  + ".");
    }
    if (!untried.isEmpty()) {
      remarks.add(
          "The search reached the bound on its work, and did not test "
              + Words.list(untried.subList(0, Math.min(3, untried.size())))
              + (untried.size() > 3 ? ", nor " + (untried.size() - 3) + " more." : "."));
    }
    boolean profiled =
        chosen.fit().slowProfile() && chosen.terms().stream().anyMatch(ChosenTerm::ofVariance);
    double clustering = chosen.fit().clustering();
    if (profiled && clustering > -TermSearch.CLOSE) {
      remarks.add(
          "A GARCH describes the variance about as well as this change over time, and under it the"
              + " series would be nonlinear in its variance. The data cannot tell the two apart.");
    }
    if (!profiled
        && clustering > 0
        && chosen.fit().profileInReach()
        && trial.found(Departure.CHANGING_VARIANCE)) {
      remarks.add(
          "Steps or a trend in the variance describe it about as well as a GARCH, and under them"
              + " the variance would not depend on its past.");
    }
    int n = chosen.series().values.length;
    if (!trial.verdict().rejected() && n < FEW) {
      remarks.add("With " + n + " values only strong nonlinearity would show.");
    }
    if (!trial.verdict().rejected() && !chosen.terms().isEmpty()) {
      remarks.add(
          "Terms that are chosen from the data fit them a little too well, so the p-value may be"
              + " too high.");
    }
    return remarks;
  }
}
