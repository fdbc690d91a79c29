package org.tslin.internal.comparison;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.CheckResult;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.QuickFits;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.verdict.Conclusion;
import org.tslin.internal.verdict.Outcome;
import org.tslin.internal.verdict.VerdictFacts;

/** One model of a comparison. Its one fit serves the search, the verdict and the criteria. */
public final class Candidate {
  public final String name;
  public final TimeSeries series;
  private @Nullable Workbench sample;
  private @Nullable Message error;
  private @Nullable Outcome report;
  private @Nullable Criteria criteria;
  private @Nullable String unscored;
  private int scoredRows;

  /** The model, while it has only a quick fit. */
  private @Nullable NullModel unfinished;

  /** What the search ranks it by. */
  public @Nullable Score score;

  private Candidate(NullModel model, TimeSeries series) {
    name = model.name();
    this.series = series;
  }

  public static Candidate of(NullModel model, TimeSeries series) {
    return new Candidate(model, series).fit(model);
  }

  /** Fits it well enough to be ranked, and fully only once it is tested. */
  public static Candidate quick(NullModel model, TimeSeries series) {
    Candidate candidate = new Candidate(model, series).fit(QuickFits.of(model));
    candidate.unfinished = model;
    return candidate;
  }

  private Candidate fit(NullModel model) {
    sample = null;
    scoredRows = 0;
    score = null;
    try {
      sample = Workbench.fitted(model, series);
    } catch (InputException e) {
      error = e.message();
    }
    return this;
  }

  public void test(Plan plan, Progress progress) {
    if (unfinished != null) {
      fit(unfinished);
      unfinished = null;
    }
    if (sample == null) {
      return;
    }
    NullModel model = sample.model();
    Plan own = plan.with(copy -> copy.model = model);
    report = Conclusion.of(own.with(copy -> copy.verdictOnly = true), sample, progress);
    // Where the battery gives no p-value, the verdict falls back on the table's rows.
    if (report.verdict().p() == null) {
      report = Conclusion.of(own, sample, progress);
    }
  }

  /** Finds its AIC and BIC on so many of the last rows; by a quick refit if that is enough. */
  public void measure(int rows, boolean quickly) {
    if (sample == null || rows == scoredRows) {
      return;
    }
    scoredRows = rows;
    try {
      criteria = Criteria.onLast(rows, sample, series, quickly);
      unscored = null;
    } catch (InputException e) {
      criteria = null;
      unscored = e.getMessage();
    }
  }

  /** Scores them all on the rows that each likelihood covers, and returns how many those are. */
  public static int scoreTogether(List<Candidate> all) {
    int rows = commonRows(all);
    all.forEach(each -> each.measure(rows, false));
    return rows;
  }

  /** Returns how many of the last rows every likelihood covers. */
  public static int commonRows(List<Candidate> all) {
    return all.stream()
        .flatMap(each -> Optional.ofNullable(each.sample).stream())
        .filter(sample -> sample.fit().logLikelihood().isPresent())
        .mapToInt(Workbench::residualCount)
        .min()
        .orElse(all.get(0).series.length());
  }

  /** Returns its score with the charges, or infinity if it has none. */
  public double total() {
    return score == null ? Double.POSITIVE_INFINITY : score.total();
  }

  /** Returns the fit with its series, unless it failed. */
  public Optional<Workbench> sample() {
    return Optional.ofNullable(sample);
  }

  /** Returns the model as it was bound to the series. */
  public Optional<NullModel> model() {
    return Optional.ofNullable(sample).map(Workbench::model);
  }

  public Optional<FittedModel> fit() {
    return Optional.ofNullable(sample).map(Workbench::fit);
  }

  /** Returns the spec with the orders that the fit chose. */
  public String selected() {
    return fit().flatMap(FittedModel::selected).map(NullModel::name).orElse(name);
  }

  public boolean changingVariance() {
    return sample != null && !sample.structure().constantVariance();
  }

  public Optional<Message> error() {
    return Optional.ofNullable(error);
  }

  public Optional<Criteria> criteria() {
    return Optional.ofNullable(criteria);
  }

  /** Returns why a model that was fitted has no criteria. */
  public Optional<String> unscored() {
    return Optional.ofNullable(unscored);
  }

  public double bic() {
    return criteria == null ? Double.POSITIVE_INFINITY : criteria.bic();
  }

  public Optional<VerdictFacts> verdict() {
    return Optional.ofNullable(report).map(Outcome::verdict);
  }

  public List<Warning> warnings() {
    return report != null
        ? report.warnings()
        : fit().map(FittedModel::codedWarnings).orElse(List.of());
  }

  public boolean converged() {
    return fit().filter(FittedModel::converged).isPresent();
  }

  /** Returns the check that explains a rejection, masks one, or cuts the series. */
  Optional<CheckResult> cause() {
    return verdict().map(VerdictFacts::decisive);
  }

  public Optional<NextStep> next() {
    return verdict().map(verdict -> verdict.advice().onward());
  }

  /** Whether the verdict rejects only once a check's finding is allowed for. */
  boolean masked() {
    return verdict()
        .filter(verdict -> !verdict.rejected())
        .flatMap(verdict -> cause().filter(check -> check.p().orElse(1) <= verdict.alpha()))
        .isPresent();
  }

  /**
   * Whether it may be called the best: its fit is not degenerate, and its replicates could be
   * refitted.
   */
  public boolean sound() {
    return converged()
        && !(fit().orElseThrow() instanceof BufferedFit own && own.degenerate())
        && warnings().stream().noneMatch(warning -> warning.code().equals("failed-replicates"));
  }

  public boolean adequate() {
    return sound()
        && verdict().filter(verdict -> verdict.p() != null && !verdict.rejected()).isPresent()
        && !masked();
  }

  public double p() {
    return Objects.requireNonNull(verdict().orElseThrow().p());
  }
}
