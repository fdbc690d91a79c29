package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.Reading;
import org.tslin.Registry;
import org.tslin.bispectrum.BispectralPeak;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Standings;
import org.tslin.internal.engine.Access;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.Row;
import org.tslin.internal.evaluation.Contest;
import org.tslin.internal.forecasts.ExactLine;
import org.tslin.internal.forecasts.Forecaster;
import org.tslin.internal.forecasts.Impulses;
import org.tslin.internal.forecasts.Outlook;
import org.tslin.internal.forecasts.Simulations;
import org.tslin.internal.inquiry.Inquiry;
import org.tslin.internal.numerics.VectorCode;
import org.tslin.internal.results.Bound;
import org.tslin.internal.results.Contender;
import org.tslin.internal.results.Discoveries;
import org.tslin.internal.results.FitDetails;
import org.tslin.internal.results.LongerLjungBox;
import org.tslin.internal.results.Ranking;
import org.tslin.internal.results.SeriesFacts;
import org.tslin.internal.sample.Covariance;
import org.tslin.internal.sample.VectorModel;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.search.FamilySearch;
import org.tslin.internal.series.Series;
import org.tslin.internal.signals.PeakSearch;
import org.tslin.internal.stationarity.Adviser;
import org.tslin.internal.text.Registries;
import org.tslin.internal.verdict.Conclusion;
import org.tslin.internal.verdict.Outcome;
import org.tslin.models.Mean;

/**
 * Takes a series as it was read to all that a command gives. It settles the gaps and the default
 * model, looks for a transform that the series needs, and names the next step. The command line, R
 * and Python call nothing else. Immutable.
 *
 * <pre>
 * Reading gdp = SeriesFile.of(path).with("transform", "log").open();
 * SeriesResult result = Diagnosis.standard().test(gdp);
 * result.next().ifPresent(step -&gt; System.out.println(step.options()));
 * </pre>
 *
 * @since 1.2
 */
public final class Diagnosis implements Serializable {
  private final Analysis analysis;
  private final boolean defaultModel;
  private final Outlook outlook;

  /** A batch keeps no replicates, and all its series have the same rows. */
  private final boolean inBatch;

  /** A registry does not travel, so a task on another machine loads its own. */
  private final transient @Nullable Registry registry;

  private Diagnosis(
      Analysis analysis,
      boolean defaultModel,
      @Nullable Registry registry,
      boolean inBatch,
      Outlook outlook) {
    this.outlook = outlook;
    this.inBatch = inBatch;
    this.analysis = analysis;
    this.defaultModel = defaultModel;
    this.registry = registry;
  }

  /**
   * Starts from the defaults of the command line: the model {@code auto}, under {@code asymptotic}
   * and {@code bootstrap}.
   */
  public static Diagnosis standard() {
    return new Diagnosis(
        Analysis.of(Mean.automatic()).withCalibrators(Asymptotic.published(), Bootstrap.fitted()),
        true,
        null,
        false,
        Outlook.NONE);
  }

  /** Sets the null model. */
  public Diagnosis withModel(NullModel model) {
    return new Diagnosis(analysis.withModel(model), false, registry, inBatch, outlook);
  }

  /** Changes the analysis, as in {@code withAnalysis(a -> a.withReplicates(199))}. */
  public Diagnosis withAnalysis(UnaryOperator<Analysis> change) {
    Analysis changed = change.apply(analysis);
    return new Diagnosis(
        changed,
        defaultModel && changed.model().equals(analysis.model()),
        registry,
        inBatch,
        outlook);
  }

  /**
   * Sets the registry whose terms and families are searched; by default, that of the class path.
   */
  public Diagnosis withRegistry(Registry parts) {
    return new Diagnosis(analysis.withSearchParts(parts), defaultModel, parts, inBatch, outlook);
  }

  /** Lets {@link #fit} forecast so many rows, up to 1,000. */
  public Diagnosis withHorizon(int rows) {
    return with(outlook.withHorizon(rows));
  }

  /**
   * Gives a regressor's values in the rows ahead. Without them, they come from the table's rows
   * after the last value.
   */
  public Diagnosis withFuture(String regressor, double[] values) {
    return with(outlook.withRegressor(regressor, values));
  }

  /**
   * Lets {@link #fit} draw so many series from the fitted model, of up to ten million values in
   * all.
   */
  public Diagnosis withSimulations(int count) {
    return with(outlook.withSimulations(count));
  }

  /**
   * Adds intervals at these levels, in percent, to a forecast.
   *
   * @since 1.3
   */
  public Diagnosis withLevels(double... percents) {
    return with(outlook.withLevels(percents));
  }

  /**
   * Adds the quantiles at these probabilities to a forecast.
   *
   * @since 1.3
   */
  public Diagnosis withQuantiles(double... probabilities) {
    return with(outlook.withQuantiles(probabilities));
  }

  /**
   * Adds the sum over the steps to a forecast.
   *
   * @since 1.3
   */
  public Diagnosis withTotal() {
    return with(outlook.withTotal());
  }

  /**
   * Adds so many simulated paths to a forecast, up to 10,000.
   *
   * @since 1.3
   */
  public Diagnosis withPaths(int count) {
    return with(outlook.withPaths(count));
  }

  /**
   * Gives {@link #fit} the intervals of {@link #forecast}.
   *
   * @since 1.3
   */
  public Diagnosis withBootstrapIntervals() {
    return with(outlook.bootstrapped());
  }

  /**
   * Lets those intervals also allow for the linear models that fit about as well. It is for a model
   * that a diagnosis chose.
   *
   * @since 1.3
   */
  public Diagnosis withRivalModels() {
    return with(outlook.rivalled());
  }

  /**
   * Lets {@link #fit} give impulse responses over so many rows.
   *
   * @since 1.3
   */
  public Diagnosis withImpulses(int rows) {
    return with(outlook.withImpulses(rows));
  }

  private Diagnosis with(Outlook other) {
    return new Diagnosis(analysis, defaultModel, registry, inBatch, other);
  }

  /**
   * Words a verdict as one on the adequacy of the model, and not on linearity. No p-value changes.
   */
  public Diagnosis onAdequacy() {
    return withAnalysis(
        own -> Plan.of(own).with(plan -> plan.question = Plan.Question.ADEQUACY).analysis());
  }

  /** Returns whether the model takes several columns as one series. */
  public boolean joinsColumns() {
    return VectorModel.is(analysis.model());
  }

  /** Fits nothing, and says what the series needs before the default model. */
  public SeriesResult describe(Reading reading) {
    Series series = series(reading);
    return new SeriesResult(
        SeriesFacts.described(
            "read",
            Bound.plain(series, analysis.model()),
            analysis,
            new Adviser(series, Plan.of(analysis).parts, analysis.threads())
                .beforeFit(reading.series()),
            null));
  }

  /**
   * Fits the model.
   *
   * @throws InputException if the series cannot be analysed as asked, as do the other commands
   */
  public SeriesResult fit(Reading reading) {
    Series read = series(reading);
    Series placed = Objects.requireNonNullElse(read.gaps.placed(), read);
    ExactLine line = placed.error == null ? ExactLine.of(placed.data).orElse(null) : null;
    return fit(line == null ? bound(reading) : Bound.plain(placed, line), true);
  }

  /**
   * Diagnoses a raw series and forecasts it, or fits the model if one is set. The intervals, at 80%
   * and 95% by default, allow for the error of the estimates and for events like the past ones.
   *
   * @throws InputException unless a horizon is set
   * @since 1.3
   */
  public SeriesResult forecast(Reading reading, Progress progress) {
    Diagnosis whole = with(outlook.complete());
    Series series = series(reading);
    if (!defaultModel || series.error != null || ExactLine.of(series.data).isPresent()) {
      return whole.fit(reading);
    }
    Bound bound = new Inquiry(Plan.of(analysis), series, registry(), progress).forForecast(series);
    progress.stage("simulating the forecast");
    return whole.withRivalModels().fit(bound, false);
  }

  /**
   * Compares forecasts from rolling origins. The first model is the benchmark. With none, a
   * diagnosis of the rows before the first origin gives a linear model and its best nonlinear
   * rivals. The analysis' replicates bound those of the bootstrap, which are at most 199 by
   * default.
   *
   * @since 1.3
   */
  public SeriesResult evaluate(
      Reading reading, List<? extends NullModel> models, Origins origins, Progress progress) {
    return new SeriesResult(
        new Contest(Plan.of(analysis), registry(), origins.scheme, progress)
            .run(
                readable(Bound.plain(series(reading), analysis.model())).series(),
                List.copyOf(models)));
  }

  /** A model that the search chose needs no advice. */
  private SeriesResult fit(Bound bound, boolean advised) {
    ExactLine line = bound.model() instanceof ExactLine own ? own : null;
    Series series = bound.series();
    Workbench sample =
        line == null ? Workbench.fitted(bound.model(), series.data) : line.on(series.data);
    Forecaster.Result forecast = Forecaster.of(series, sample, outlook, Plan.of(analysis));
    return new SeriesResult(
        line == null
            ? SeriesFacts.fitted(bound, analysis, sample, advised, forecast.warnings())
            : SeriesFacts.exact(bound, analysis, line, forecast.warnings()),
        new FitDetails(
            new Residuals(series.data, sample),
            FitDetails.byName(Covariance.of(sample.fit())),
            forecast,
            Impulses.of(sample, outlook.impulses(), analysis.seed()),
            Simulations.of(series, sample, outlook.simulations(), analysis.seed())));
  }

  /** Fits the model, tests what it leaves and gives one verdict. */
  public SeriesResult test(Reading reading) {
    return test(reading, Progress.NONE);
  }

  /** As {@link #test(Reading)}, telling {@code progress} of each replicate. */
  public SeriesResult test(Reading reading, Progress progress) {
    Bound bound = bound(reading);
    Plan own = bound.plan(analysis);
    Outcome outcome =
        Conclusion.of(own, Workbench.fitted(bound.model(), bound.series().data), progress);
    Stream<Row> rows =
        inBatch
            ? outcome.rows().stream().map(Row::brief)
            : Stream.concat(
                outcome.rows().stream(),
                LongerLjungBox.after(outcome, own, bound.series().data).stream());
    return new SeriesResult(SeriesFacts.tested(bound, analysis, outcome, rows.toList()));
  }

  /**
   * Finds the best linear model of a raw series, tests what it leaves, and looks for an adequate
   * model where that is rejected. The battery is {@code standard-4} unless one is set. A model that
   * is set must be linear, and is kept.
   */
  public SeriesResult diagnose(Reading reading) {
    return diagnose(reading, Progress.NONE);
  }

  /** As {@link #diagnose(Reading)}, telling {@code progress} of each replicate. */
  public SeriesResult diagnose(Reading reading, Progress progress) {
    return new SeriesResult(
        new Inquiry(Plan.of(analysis), series(reading), registry(), progress).run(series(reading)));
  }

  /**
   * Finds the frequencies that couple. The null model is an autoregression of up to 30 lags unless
   * one is set, and the first resampler calibrates the peaks.
   *
   * @since 1.3
   */
  public SeriesResult bispectrum(Reading reading, BispectralPeak statistic, Progress progress) {
    return new SeriesResult(
        PeakSearch.run(series(reading), Plan.of(analysis), defaultModel, statistic, progress));
  }

  private Registry registry() {
    return registry == null ? Registries.ofClassPath() : registry;
  }

  /** Compares these models; with none, follows the findings from the model until one passes. */
  public SeriesResult compare(
      Reading reading, List<? extends NullModel> models, Progress progress) {
    Series read = series(reading);
    List<NullModel> given = List.copyOf(models);
    Bound bound = given.isEmpty() ? bound(reading) : readable(Bound.ofSeveral(read, given));
    Series series = bound.series();
    Standings standings =
        given.isEmpty()
            ? FamilySearch.run(bound.plan(analysis), registry(), series.data, progress)
            : Standings.of(bound.plan(analysis), given, series.data, progress);
    Candidate chosen = standings.chosen();
    return new SeriesResult(
        SeriesFacts.described(
            "compare",
            bound,
            analysis,
            standings.advice(),
            new Ranking(
                given.isEmpty(),
                standings.rows(),
                standings.all().stream().map(one -> Contender.of(one, series)).toList(),
                chosen == null ? null : chosen.name,
                standings.reason(),
                standings.advice().waits(),
                read.gaps.seasonal() == null ? null : bound.keepsGaps() ? "fill" : "drop")));
  }

  /** One of the commands, such as {@code Diagnosis::test}. */
  @FunctionalInterface
  public interface Command extends Serializable {
    /** Runs it on one series. */
    SeriesResult run(Diagnosis diagnosis, Reading reading);
  }

  /**
   * Runs a command on each series of a batch. One that cannot be analysed gets its error, and the
   * rest run. Every series gets the same seed, so that its result does not depend on its
   * neighbours. Only the limit of a sequential test does, which rises until the smallest p-values
   * can count as discoveries.
   */
  public List<SeriesResult> each(
      List<Reading> batch, Command command, Engine engine, Progress progress) {
    // Each series is passed over some hundred times or more.
    VectorCode.expect(200 * batch.stream().mapToLong(one -> series(one).values.length).sum());
    List<SeriesResult> results = once(batch, command, engine, progress);
    Discoveries discoveries = new Discoveries(results.stream().map(SeriesResult::facts).toList());
    List<Integer> unsettled = discoveries.unsettled();
    List<SeriesResult> longer =
        unsettled.isEmpty()
            ? List.of()
            : withAnalysis(own -> own.withSequentialReplicates(discoveries.replicatesNeeded()))
                .once(unsettled.stream().map(batch::get).toList(), command, engine, progress);
    for (int i = 0; i < longer.size(); i++) {
      results.set(unsettled.get(i), longer.get(i));
    }
    return SeriesResult.batch(results, analysis.threads());
  }

  private List<SeriesResult> once(
      List<Reading> batch, Command command, Engine engine, Progress progress) {
    Diagnosis one =
        new Diagnosis(
            analysis.withThreads(Math.max(1, analysis.threads() / Math.max(1, batch.size()))),
            defaultModel,
            registry,
            true,
            outlook);
    SeriesResult[] results = new SeriesResult[batch.size()];
    progress.expect(batch.size());
    engine.run(
        batch.stream()
            .<Engine.Task<SeriesResult>>map(
                reading ->
                    done -> {
                      try {
                        return one.attempt(command, reading);
                      } finally {
                        done.advance(1);
                      }
                    })
            .toList(),
        analysis.threads(),
        progress,
        (i, result) -> results[i] = result);
    return Arrays.asList(results);
  }

  private SeriesResult attempt(Command command, Reading reading) {
    try {
      return command.run(this, reading);
    } catch (InputException e) {
      return new SeriesResult(SeriesFacts.failed(series(reading), analysis, e.message()));
    }
  }

  private Bound bound(Reading reading) {
    return readable(Bound.of(series(reading), analysis.model(), defaultModel));
  }

  private static Bound readable(Bound bound) {
    Message error = bound.series().error;
    if (error != null) {
      throw InputException.of(error);
    }
    return bound;
  }

  private static Series series(Reading reading) {
    return Access.get().unwrap(reading);
  }
}
