package org.tslin.internal.inquiry;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.Warning;
import org.tslin.internal.checks.Artefact;
import org.tslin.internal.checks.ArtefactScan;
import org.tslin.internal.checks.TermCheck;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.means.DefaultModel;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Passband;
import org.tslin.internal.results.AnswerFacts;
import org.tslin.internal.results.BandLimit;
import org.tslin.internal.results.Bound;
import org.tslin.internal.results.Contender;
import org.tslin.internal.results.FitFacts;
import org.tslin.internal.results.Judged;
import org.tslin.internal.results.Ranked;
import org.tslin.internal.results.SeriesFacts;
import org.tslin.internal.results.StepFacts;
import org.tslin.internal.sample.QuickFits;
import org.tslin.internal.sample.VectorModel;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.search.FamilySearch;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.search.LinearSearch;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.internal.text.NamedModel;
import org.tslin.internal.text.Names;
import org.tslin.internal.whole.RegressedWhole;
import org.tslin.models.Ar;
import org.tslin.models.Mean;
import org.tslin.models.ModelTerm;
import org.tslin.models.WholeModel;
import org.tslin.statistics.Battery;

/**
 * Finds the best linear model of one series, tests what it leaves, and looks for a better model
 * where that is rejected.
 */
public final class Inquiry {
  /** With fewer values the battery finds hardly more than its level. */
  static final int SHORTEST = 36;

  /** A longer series is halved while it has more events than one model may. */
  private static final int LONGEST_CROWDED = 4000;

  /** What an answer has to say beyond these goes to its remarks. */
  private static final int MOST_SENTENCES = 3;

  private final Plan plan;
  private final Tester tester;
  private final LinearSearch usual;

  /** What a repeating command needs besides the transform and the model. */
  private final Map<String, String> options = new LinkedHashMap<>();

  /** A built-in model that is not linear is refused, since the search tries its family anyway. */
  private static boolean competes(NullModel asked, Series series) {
    NullModel model = NamedModel.unwrapped(asked);
    boolean builtIn =
        model instanceof QuickFits
            || model instanceof ModelTerm
            || model instanceof DefaultModel
            || VectorModel.is(model);
    return model instanceof WholeModel
        || model instanceof RegressedWhole
        || (!builtIn
            && series.error == null
            && !Workbench.fitted(model, series.data).structure().isLinear());
  }

  public Inquiry(Plan asked, Series series, Registry registry, Progress progress) {
    // The user's whole model is no start for the linear search, and competes after it.
    boolean whole = competes(asked.model, series);
    plan =
        asked.with(
            own -> {
              own.drawing =
                  own.sequential() || own.statedReplicates == 0
                      ? Plan.Drawing.SEQUENTIAL
                      : Plan.Drawing.FIXED;
              own.battery = own.battery == null ? Battery.standard4() : own.battery;
              own.checks =
                  own.checks.stream().filter(check -> !TermCheck.STANDARD.contains(check)).toList();
              own.model = whole ? Mean.automatic() : own.model;
              own.parts = whole ? new Stated(asked.model).in(own.parts) : own.parts;
            });
    if (plan.firstResampler() == null) {
      throw InputException.of(
          Message.command("diagnose"),
          " needs a calibrator that resamples, since its battery has no asymptotic distribution;"
              + " add bootstrap to ",
          Message.option("calibrate"));
    }
    FamilySearch.families(plan.parts);
    tester = new Tester(plan, registry, progress);
    usual = new LinearSearch(plan.model, plan.parts, plan.threads);
    options.put("battery", plan.battery().name());
    options.put("replicates", plan.replicatesOption());
  }

  /** Returns the series with its gaps in place. Holidays close up, unless a season needs them. */
  private Series placed(Series series) {
    Series placed = series.gaps.placed();
    if (placed != null && placed.error == null) {
      return placed;
    }
    if (usual.statesMean()) {
      return Bound.of(series, plan.model, false).series();
    }
    Series gapped = series.gaps.seasonal();
    return gapped != null && gapped.error == null && usual.keepsPlaces(gapped.data)
        ? gapped
        : series;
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
    Series series = placed(open);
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
          Bound.plain(series, plan.model),
          plan.analysis(),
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
              null,
              List.of(),
              List.of(),
              List.of(),
              null));
    }
    Passband band = Passband.of(series.raw).orElse(null);
    if (BandLimit.of(series).isPresent()) {
      series = series.after(Transform.NOISE_FLOOR);
      steps.add(BandLimit.REMEDY + ", for the band without power");
    }
    // The plainest model refuses a constant or a straight line in its usual words.
    Workbench.fitted(Ar.selected(), band == null ? seen : series.values);
    LinearSearch search = band == null ? usual : usual.behindFilter(series.values);
    tester.progress().stage("choosing the linear model");
    List<LinearModel> ranked = search.of(series);
    int whole = series.values.length;
    while (!ranked.isEmpty()
        && ranked.get(0).fit().saturated()
        && series.values.length > LONGEST_CROWDED) {
      Optional<Series> half = series.last(series.values.length / 2);
      if (half.isEmpty()) {
        break;
      }
      series = half.get();
      ranked = search.of(series);
    }
    if (series.values.length < whole) {
      steps.add(AnswerWords.lastRows(series.values.length, whole));
      options.putAll(
          series.onTable(NextStep.ofRows(0, series.values.length, "")).orElseThrow().options());
    }
    List<Artefact> artefacts = ArtefactScan.of(series.raw, series.data, series.transforms);
    Tester own = tester.with(copy -> copy.artefacts = artefacts);
    LinearChoice choice = new LinearChoice(search, own, band != null);
    tester.progress().stage("testing the linear model");
    WiderChoice linear = WiderChoice.after(choice, ranked, series);
    if (linear.trial().verdict().rejected()) {
      tester.progress().found(AnswerWords.verdict(linear.trial(), false));
    }
    steps.addAll(AnswerWords.steps(linear.trial().chosen(), series));
    return answer(
        series,
        whole,
        new KindSearch(search, own).after(linear.trial(), series),
        steps,
        ranked,
        linear,
        band);
  }

  /** Returns the model that the diagnosis ends with. */
  public Bound forForecast(Series read) {
    SeriesFacts facts = run(read);
    AnswerFacts answer = Objects.requireNonNull(facts.answer());
    AnswerFacts.Best best = answer.best();
    if (best == null) {
      Series series = facts.bound().series();
      Message why =
          Message.of("The series is too short to be tested, so this is its best linear model.");
      return usual.of(series).stream()
          .findFirst()
          .map(own -> new Bound(own.series(), own.model(), 0, why))
          .orElse(new Bound(series, Mean.automatic(), 0, why));
    }
    return new Bound(best.series(), best.model(), 0, Message.of(answer.summary()));
  }

  private SeriesFacts answer(
      Series given,
      int whole,
      KindSearch.Ending ending,
      List<String> steps,
      List<LinearModel> ranked,
      WiderChoice wider,
      @Nullable Passband band) {
    Trial trial = ending.trial();
    Series series = trial.chosen().series();
    Candidate linear = trial.linear();
    Candidate model = ending.model();
    Map<String, String> again = new LinkedHashMap<>(options);
    again.put("replicates", ending.plan().replicatesOption());
    Workbench sample = linear.sample().orElseThrow();
    List<String> untried = ending.untried();
    Workbench best = model.sample().orElseThrow();
    FitFacts fit = FitFacts.of(sample.model(), sample.fit());
    List<String> sentences =
        Stream.of(
                AnswerWords.verdict(trial, true),
                given.values.length < whole ? AnswerWords.partly(given.values.length, whole) : "",
                band == null ? "" : AnswerWords.filtered(band, given.data, trial.firm()),
                KindWords.kind(ending),
                trial.firm() ? "" : wider.words(),
                KindWords.size(ending),
                trial.firm() ? wider.words() : "")
            .filter(own -> !own.isEmpty())
            .toList();
    return SeriesFacts.diagnosed(
        Bound.plain(series, sample.model()),
        plan.analysis(),
        Stream.concat(
                linear.warnings().stream(),
                model.equals(linear)
                    ? Stream.empty()
                    : best.fit().codedWarnings().stream()
                        .map(
                            own ->
                                Warning.of(
                                    own.code(),
                                    Message.of("about " + model.name + ": ", own.message()))))
            .toList(),
        fit,
        new AnswerFacts(
            String.join(" ", sentences.stream().limit(MOST_SENTENCES).toList()),
            trial.firm(),
            given.data,
            new Judged(trial.verdict(), null),
            linear.name,
            steps,
            trial.chosen().terms(),
            model.name,
            ending.series().transforms,
            model.adequate(),
            ending.gain(),
            ending.tried().stream().map(one -> Contender.of(one, series)).toList(),
            Stream.of(
                    sentences.stream().skip(MOST_SENTENCES).toList(),
                    wider.remarks(),
                    AnswerWords.remarks(trial, model, untried))
                .flatMap(List::stream)
                .toList(),
            command(series, linear.name, options),
            model.equals(linear) ? null : command(ending.series(), model.name, again),
            Stream.concat(
                    ranked.stream()
                        .map(
                            one ->
                                new Ranked(
                                    1,
                                    one.model().name(),
                                    one.series().transforms,
                                    one.fit().score())),
                    Stream.concat(wider.ranking().stream(), ending.ranking().stream()))
                .toList(),
            untried,
            ending.families(),
            new AnswerFacts.Best(
                best.model(),
                ending.series(),
                model.equals(linear) ? fit : FitFacts.of(best.model(), best.fit()))));
  }

  private static StepFacts command(Series series, String spec, Map<String, String> options) {
    return new StepFacts(
        "test", NextStep.ofTransforms(series.transforms, spec), true, new LinkedHashMap<>(options));
  }
}
