package org.tslin.internal.inquiry;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tslin.Analysis;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.Warning;
import org.tslin.internal.checks.ArtefactScan;
import org.tslin.internal.checks.TermCheck;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.engine.Access;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.results.AnswerFacts;
import org.tslin.internal.results.Bound;
import org.tslin.internal.results.Contender;
import org.tslin.internal.results.FitFacts;
import org.tslin.internal.results.Judged;
import org.tslin.internal.results.SeriesFacts;
import org.tslin.internal.results.StepFacts;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.series.Series;
import org.tslin.internal.text.Names;
import org.tslin.models.Ar;
import org.tslin.statistics.Battery;

/**
 * Finds the best linear account of one series, tests what it leaves, and looks for a model where
 * that is rejected.
 */
public final class Inquiry {
  /** With fewer values the battery finds hardly more than its level. */
  static final int SHORTEST = 36;

  private final Analysis asked;
  private final Analysis analysis;
  private final Tester tester;
  private final Proposals proposals;

  /** What a repeating command needs besides the transform and the model. */
  private final Map<String, String> options = new LinkedHashMap<>();

  public Inquiry(Analysis asked, Registry registry, Progress progress) {
    this.asked = asked;

    analysis =
        Access.get()
            .with(
                asked,
                plan -> {
                  plan.sequential |= plan.statedReplicates == 0;
                  plan.battery = plan.battery == null ? Battery.standard3() : plan.battery;
                  plan.checks =
                      plan.checks.stream()
                          .filter(check -> !TermCheck.STANDARD.contains(check))
                          .toList();
                });
    if (Access.get().plan(analysis).firstResampler() == null) {
      throw InputException.of(
          Message.command("diagnose"),
          " needs a calibrator that resamples, since its battery has no asymptotic distribution;"
              + " add bootstrap to ",
          Message.option("calibrate"));
    }
    tester = new Tester(analysis, registry, progress);
    proposals = new Proposals(asked.model(), asked.threads());
    options.put("battery", Access.get().plan(analysis).battery().name());
    options.put("replicates", Access.get().plan(analysis).replicatesOption());
  }

  public SeriesFacts run(Series read) {
    List<String> steps = new ArrayList<>();
    Set<DayOfWeek> idle = IdleDays.of(read);
    if (!idle.isEmpty()) {
      List<String> days = idle.stream().map(Names::label).toList();
      options.put("drop-days", String.join(",", days));
      steps.add(AnswerWords.idle(idle));
    }
    Series open = read.without(idle);
    Series series = proposals.placed(open);
    if (series.error != null) {
      throw InputException.of(series.error);
    }
    if (open.gaps.seasonal() != null || open.gaps.placed() != null) {
      options.put(
          "missing",
          Gaps.of(series.values).length > 0 || series.values.length > open.values.length
              ? "fill"
              : "drop");
    }
    double[] seen = Arrays.stream(series.values).filter(Double::isFinite).toArray();
    if (seen.length < SHORTEST) {
      return SeriesFacts.diagnosed(
          Bound.plain(series, asked.model()),
          analysis,
          List.of(Warning.of("too-short", "the series is too short for an answer")),
          null,
          new AnswerFacts(
              AnswerWords.tooShort(seen.length),
              false,
              series.data,
              null,
              null,
              List.of(),
              List.of(),
              null,
              series.transforms,
              false,
              null,
              List.of(),
              List.of(),
              null,
              null));
    }
    // The plainest model refuses a constant or a straight line in its usual words.
    Workbench.fitted(Ar.selected(), seen);
    Tester own = tester.with(ArtefactScan.of(series.raw, series.data));
    Trial trial = new LinearChoice(proposals, own).best(proposals.of(series), series);
    steps.addAll(AnswerWords.steps(trial.proposal()));
    ModelSearch search = new ModelSearch(proposals, own);
    boolean searches =
        Access.get().plan(analysis).searches
            && trial.verdict().rejected()
            && !trial.masked()
            && trial.verdict().excuse().isEmpty();
    return answer(series, searches ? search.after(trial) : search.skipped(trial), steps);
  }

  private SeriesFacts answer(Series given, ModelSearch.Ending ending, List<String> steps) {
    Trial trial = ending.trial();
    Proposal proposal = trial.proposal();
    Series series = proposal.series();
    Candidate linear = trial.linear();
    Candidate model = ending.model();
    Map<String, String> again = new LinkedHashMap<>(options);
    again.put("replicates", Access.get().plan(ending.analysis()).replicatesOption());
    Workbench sample = linear.sample().orElseThrow();
    return SeriesFacts.diagnosed(
        Bound.plain(series, sample.model()),
        analysis,
        linear.warnings(),
        FitFacts.of(sample.model(), sample.fit()),
        new AnswerFacts(
            AnswerWords.summary(trial),
            trial.firm(),
            given.data,
            new Judged(trial.verdict(), null),
            linear.name,
            steps,
            proposal.blemishes(),
            model.name,
            ending.series().transforms,
            model.adequate(),
            ending.gain(),
            ending.tried().stream().map(one -> Contender.of(one, series)).toList(),
            AnswerWords.remarks(trial, model, ending.gain()),
            command(series, linear.name, options),
            model.equals(linear) ? null : command(ending.series(), model.name, again)));
  }

  private static StepFacts command(Series series, String spec, Map<String, String> options) {
    return new StepFacts(
        "test", NextStep.ofTransforms(series.transforms, spec), true, new LinkedHashMap<>(options));
  }
}
