package org.tslin.internal.inquiry;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tslin.Analysis;
import org.tslin.Departure;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.Warning;
import org.tslin.internal.checks.AccountCheck;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Search;
import org.tslin.internal.comparison.Standings;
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
import org.tslin.internal.series.Transform;
import org.tslin.internal.text.Names;
import org.tslin.internal.verdict.FindingFacts;
import org.tslin.models.Ar;
import org.tslin.statistics.Battery;

/**
 * Finds the best linear account of one series, tests what it leaves, and looks for a model where
 * that is rejected.
 */
public final class Inquiry {
  /** With fewer values the battery finds hardly more than its level. */
  static final int SHORTEST = 36;

  /** An account on another scale that is within this score has a claim to be tested too. */
  private static final double CLOSE = 12;

  private static final int MOST_ATTEMPTS = 5;
  private static final int SEARCH_REPLICATES = 199;

  private final Analysis asked;
  private final Analysis analysis;
  private final Registry registry;
  private final Progress progress;
  private final Proposals proposals;

  /** What a repeating command needs besides the transform and the model. */
  private final Map<String, String> options = new LinkedHashMap<>();

  public Inquiry(Analysis asked, Registry registry, Progress progress) {
    this.asked = asked;
    this.registry = registry;
    this.progress = progress;
    analysis =
        Access.get()
            .with(
                asked,
                plan -> {
                  plan.sequential |= plan.statedReplicates == 0;
                  plan.battery = plan.battery == null ? Battery.standard3() : plan.battery;
                  plan.checks =
                      plan.checks.stream()
                          .filter(check -> !AccountCheck.STANDARD.contains(check))
                          .toList();
                });
    if (Access.get().plan(analysis).firstResampler() == null) {
      throw InputException.of(
          Message.command("diagnose"),
          " needs a calibrator that resamples, since its battery has no asymptotic law; add"
              + " bootstrap to ",
          Message.option("calibrate"));
    }
    proposals = new Proposals(asked.model(), asked.threads());
    options.put("battery", Access.get().plan(analysis).battery().name());
    options.put("replicates", Access.get().plan(analysis).replicatesOption());
  }

  /**
   * Diagnoses a series; {@code searches} says whether a rejection is followed by a search for a
   * model.
   */
  public SeriesFacts run(Series read, boolean searches) {
    List<String> steps = new ArrayList<>();
    Set<DayOfWeek> idle = Oddity.idleDays(read);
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
    if (open.gapped != null) {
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
    List<Oddity> oddities = Oddity.of(series);
    Trial trial = best(proposals.of(series), series);
    steps.addAll(AnswerWords.steps(trial.proposal()));
    return answer(
        series,
        trial,
        oddities,
        steps,
        searches
            && trial.ruling().rejected()
            && !trial.masked()
            && trial.excuse(oddities).isEmpty());
  }

  private Candidate fitted(String spec, Series series) {
    return Candidate.hasty(spec, () -> registry.model(spec), series.data);
  }

  private Candidate tested(String spec, Series series) {
    return tested(spec, series, analysis);
  }

  private Candidate tested(String spec, Series series, Analysis by) {
    Candidate model = new Candidate(spec, () -> registry.model(spec), series.data);
    if (model.converged()) {
      model.test(by, progress);
    }
    return model;
  }

  private static boolean answers(Candidate model) {
    return model.verdict().filter(ruling -> ruling.p() != null).isPresent();
  }

  /**
   * Skewed noise can pass for a need of logs, and the wrong scale for nonlinearity, so a close
   * rival's pass counts.
   */
  private Trial best(List<Proposal> ranked, Series series) {
    for (Proposal proposal : ranked.subList(0, Math.min(MOST_ATTEMPTS, ranked.size()))) {
      Trial trial = trial(proposals.onOwnRows(proposal, series)).orElse(null);
      if (trial != null) {
        Trial chosen =
            !trial.ruling().rejected()
                ? trial
                : ranked.stream()
                    .filter(
                        other ->
                            Objects.equals(other.outline(), proposal.outline())
                                && !Objects.equals(
                                    other.scale().transform(), proposal.scale().transform())
                                && other.score()
                                    < proposal.score()
                                        + (other.scale().transform() == null ? 2 : 1) * CLOSE)
                    .findFirst()
                    .flatMap(other -> trial(proposals.onOwnRows(other, series)))
                    .filter(other -> !other.ruling().rejected())
                    .orElse(trial);
        Proposal own = chosen.proposal();
        return chosen.ruling().rejected() && !own.bare().equals(own.spec())
            ? new Trial(
                own,
                chosen.linear(),
                tested(
                    own.bare(),
                    own.series(),
                    Access.get()
                        .with(
                            analysis,
                            plan -> {
                              plan.stopsWhenSmall = true;
                              plan.decisionsOnly = true;
                            })),
                chosen.linear().p()
                    > Math.max(
                        analysis.alpha() / 2, 1.5 / (Access.get().plan(analysis).replicates() + 1)),
                false)
            : chosen;
      }
    }
    throw InputException.of(
        "no linear model could be fitted and tested",
        ranked.isEmpty()
            ? "; give more rows or fewer terms"
            : Message.of(
                "; for " + ranked.get(0).spec() + ", ",
                fitted(ranked.get(0).spec(), ranked.get(0).series())
                    .error()
                    .orElse(Message.of("the fit or its replicates failed"))));
  }

  /** BIC may leave autocorrelation, which can make any test reject, so the model then grows. */
  private Optional<Trial> trial(Proposal proposal) {
    Trial trial = new Trial(proposal, tested(proposal.spec(), proposal.series()));
    if (!answers(trial.linear())) {
      return Optional.empty();
    }
    for (int step = 0;
        step < 2 && proposal.outline() != null && trial.ruling().rejected();
        step++) {
      Proposal now = trial.proposal();
      Optional<Proposal> longer =
          trial.ruling().findings().stream()
              .filter(
                  one ->
                      one.departure() == Departure.AUTOCORRELATION
                          && one.status() == FindingFacts.Status.FOUND)
              .findFirst()
              .flatMap(
                  finding ->
                      fitted(now.base(), now.series())
                          .fit()
                          .flatMap(fit -> fit.enlarged(Departure.AUTOCORRELATION, finding.lag())))
              .map(
                  base ->
                      new Proposal(
                          now.series(),
                          now.scale(),
                          now.outline(),
                          fitted(base, now.series()).selected(),
                          now.blemishes(),
                          now.account()));
      Candidate next =
          longer.map(own -> tested(own.spec(), own.series())).filter(Inquiry::answers).orElse(null);
      if (next == null) {
        break;
      }
      trial = new Trial(longer.orElseThrow(), next);
    }
    return Optional.of(trial);
  }

  private SeriesFacts answer(
      Series given, Trial first, List<Oddity> oddities, List<String> steps, boolean searches) {
    Proposal proposal = first.proposal();
    Series series = proposal.series();
    Candidate linear = first.linear();
    Map<Candidate, Series> parents = searches ? parents(first) : Map.of();
    int replicates =
        Math.min(
            Access.get().plan(analysis).replicates(),
            (int) Math.round(SEARCH_REPLICATES * Math.max(1, 0.05 / analysis.alpha())));
    Analysis quick =
        Access.get()
            .with(analysis.withChecks(List.of()), plan -> plan.statedReplicates = replicates);
    Standings standings =
        searches
            ? Search.after(linear, List.copyOf(parents.keySet()), quick, registry, progress)
            : null;
    Trial trial =
        standings == null
            ? first
            : first.confirmed(standings.all(), one -> one.test(quick, progress));
    List<Candidate> tried =
        standings == null
            ? Stream.concat(Stream.of(linear), Stream.ofNullable(trial.bare())).toList()
            : standings.all();
    Candidate model =
        standings == null
            ? trial.masked() ? Objects.requireNonNull(trial.bare()) : linear
            : Objects.requireNonNullElseGet(
                standings.chosen(),
                () ->
                    tried.stream()
                        .filter(Inquiry::answers)
                        .min(
                            Comparator.comparing((Candidate one) -> !one.adequate())
                                .thenComparingDouble(Candidate::bic))
                        .orElse(linear));
    Series modelled =
        parents.values().stream()
            .filter(own -> own.data.equals(model.series))
            .findFirst()
            .orElse(series);
    Double gain =
        model.equals(linear) || !Double.isFinite(linear.bic() - model.bic())
            ? null
            : Double.valueOf(linear.bic() - model.bic());
    Map<String, String> again = new LinkedHashMap<>(options);
    if (standings != null) {
      again.put("replicates", Access.get().plan(quick).replicatesOption());
    }
    Workbench sample = linear.sample().orElseThrow();
    return SeriesFacts.diagnosed(
        Bound.plain(series, sample.model()),
        analysis,
        Stream.concat(
                oddities.stream().map(Oddity::warning),
                linear.warnings().stream()
                    .filter(
                        warning ->
                            oddities.stream().noneMatch(one -> one.code().equals(warning.code()))))
            .toList(),
        FitFacts.of(sample.model(), sample.fit()),
        new AnswerFacts(
            AnswerWords.summary(trial, oddities),
            trial.firm(oddities),
            given.data,
            new Judged(trial.ruling(), null),
            linear.name,
            steps,
            proposal.blemishes(),
            model.name,
            modelled.transforms,
            model.adequate(),
            gain,
            tried.stream().map(one -> Contender.of(one, series)).toList(),
            AnswerWords.remarks(trial, model, gain),
            command(series, linear.name, options),
            model.equals(linear) ? null : command(modelled, model.name, again)));
  }

  private static StepFacts command(Series series, String spec, Map<String, String> options) {
    return new StepFacts(
        "test", NextStep.ofTransforms(series.transforms, spec), true, new LinkedHashMap<>(options));
  }

  /**
   * Returns further linear models to enlarge: one without what a richer model may not need, and
   * short autoregressions for regimes.
   */
  private Map<Candidate, Series> parents(Trial trial) {
    Proposal proposal = trial.proposal();
    Series series = proposal.series();
    Outline outline = proposal.outline();
    Map<Candidate, Series> parents = new LinkedHashMap<>();
    if (!proposal.lasting(proposal.base()).equals(proposal.spec())) {
      parents.put(fitted(proposal.lasting(proposal.base()), series), series);
    }
    if (outline == null
        || !trial.found(Departure.NONLINEAR_MEAN)
        || (outline.d() > 0
            && (!series.data.regressorNames().isEmpty() || Gaps.of(series.values).length > 0))) {
      return parents;
    }
    Series flat = outline.d() > 0 ? series.after(Transform.DIFF) : series;
    (outline.d() + outline.bigD() == 0 ? Optional.of(proposal) : proposals.stationary(flat))
        .ifPresent(
            own ->
                Stream.of(
                        own.spec(proposals.autoregression(own, 1), kind -> true),
                        own.spec(proposals.autoregression(own, 2), kind -> true),
                        own.spec(proposals.autoregression(own, 3), kind -> true),
                        own.lasting(proposals.autoregression(own, 2)))
                    .distinct()
                    .forEach(spec -> parents.put(fitted(spec, flat), flat)));
    return parents;
  }
}
