package org.tslin.internal.comparison;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.CheckResult;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.engine.Access;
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
  private @Nullable Supplier<NullModel> unfinished;

  /** Whether its refit to the common rows is a quick one. */
  boolean ranksQuickly;

  public Candidate(String name, Supplier<NullModel> model, TimeSeries series) {
    this.name = name;
    this.series = series;
    fit(model);
  }

  /** Fits it well enough to be ranked, and fully only once it is tested. */
  public static Candidate quick(String name, Supplier<NullModel> model, TimeSeries series) {
    Candidate candidate = new Candidate(name, () -> QuickFits.of(model.get()), series);
    candidate.unfinished = model;
    candidate.ranksQuickly = true;
    return candidate;
  }

  private void fit(Supplier<NullModel> model) {
    sample = null;
    scoredRows = 0;
    try {
      sample = Workbench.fitted(model.get(), series);
    } catch (InputException e) {
      error = e.message();
    }
  }

  public void test(Analysis analysis, Progress progress) {
    if (unfinished != null) {
      fit(unfinished);
      unfinished = null;
      ranksQuickly = false;
    }
    if (sample == null) {
      return;
    }
    Access access = Access.get();
    Analysis own = analysis.withModel(sample.model());
    report = Conclusion.of(access.with(own, plan -> plan.verdictOnly = true), sample, progress);
    // Where the battery gives no p-value, the verdict falls back on the table's rows.
    if (report.verdict().p() == null) {
      report = Conclusion.of(own, sample, progress);
    }
  }

  void score(int rows) {
    if (sample == null || rows == scoredRows) {
      return;
    }
    scoredRows = rows;
    try {
      criteria = Criteria.onLast(rows, sample, series, ranksQuickly);
      unscored = null;
    } catch (InputException e) {
      criteria = null;
      unscored = e.getMessage();
    }
  }

  /** Scores them all on the rows that each likelihood covers, and returns how many those are. */
  static int scoreTogether(List<Candidate> all) {
    int rows =
        all.stream()
            .flatMap(each -> Optional.ofNullable(each.sample).stream())
            .filter(sample -> sample.fit().logLikelihood().isPresent())
            .mapToInt(Workbench::residualCount)
            .min()
            .orElse(all.get(0).series.length());
    all.forEach(each -> each.score(rows));
    return rows;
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

  boolean changingVariance() {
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

  Optional<NextStep> next() {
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
