package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Analysis;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.results.CouplingFacts;
import org.tslin.internal.results.EvaluationFacts;
import org.tslin.internal.results.FitDetails;
import org.tslin.internal.results.SeriesFacts;
import org.tslin.internal.series.Transform;

/**
 * All that a {@link Diagnosis} found for one series. Only a batch gives one with an {@link #error}.
 * Immutable.
 *
 * @since 1.2
 */
public final class SeriesResult implements Serializable {
  private final SeriesFacts facts;

  private final @Nullable FitDetails details;

  /** Each row's q within a batch. */
  private final List<@Nullable Double> rowRates;

  SeriesResult(SeriesFacts facts) {
    this(facts, null);
  }

  SeriesResult(SeriesFacts facts, @Nullable FitDetails details) {
    this(facts, details, List.of());
  }

  private SeriesResult(
      SeriesFacts facts, @Nullable FitDetails details, List<@Nullable Double> rowRates) {
    this.rowRates = rowRates;
    this.facts = facts;
    this.details = details;
  }

  /** Returns the name of the series. */
  public String name() {
    return facts.bound().series().name;
  }

  /** Returns the values that were analysed. */
  public TimeSeries series() {
    return facts.bound().series().data;
  }

  /** Returns the transforms that gave them, in order. */
  public List<String> transforms() {
    return facts.bound().series().transforms.stream().map(Transform::label).toList();
  }

  /** Returns the period of a seasonal model, or else that of the series. */
  public OptionalInt period() {
    return facts.bound().period() > 0 ? OptionalInt.of(facts.bound().period()) : series().period();
  }

  /** Returns the analysis, with the model that was bound to the series. */
  public Analysis analysis() {
    return facts.analysis().withModel(facts.bound().model());
  }

  /** Returns why the default model became seasonal, or for a forecast how its model was chosen. */
  public Optional<Message> whySeasonal() {
    return Optional.ofNullable(facts.bound().why());
  }

  /** Returns what was skipped, sorted, dropped or filled. */
  public List<Message> notes() {
    return facts.bound().series().notes;
  }

  /** Returns the reasons to doubt the result. */
  public List<Warning> warnings() {
    return facts.warnings();
  }

  /** Returns why the series could not be analysed. */
  public Optional<Message> error() {
    return Optional.ofNullable(facts.bound().series().error);
  }

  /** Returns the fit, after a test or a fit. */
  public Optional<Estimates> fit() {
    return Optional.ofNullable(facts.fit()).map(Estimates::new);
  }

  /** Returns the residuals, after a fit. */
  public Optional<Residuals> residuals() {
    return Optional.ofNullable(details).map(FitDetails::residuals);
  }

  /**
   * Returns the covariances of the estimates that have a standard error, after a fit. Their
   * diagonal gives the t values.
   */
  public Map<String, Map<String, Double>> covariance() {
    return details == null ? Map.of() : details.covariance();
  }

  /** Returns the rows ahead, one series after another, after a fit with a horizon. */
  public List<Forecast> forecast() {
    return details == null
        ? List.of()
        : details.forecast().rows().stream().map(Forecast::new).toList();
  }

  /**
   * Returns the forecast of the sum of those rows, if it was asked for. It has the last row's step
   * and date.
   *
   * @since 1.3
   */
  public Optional<Forecast> total() {
    return Optional.ofNullable(details).map(own -> own.forecast().total()).map(Forecast::new);
  }

  /**
   * Returns the simulated paths of those rows that were asked for.
   *
   * @since 1.3
   */
  public List<List<Double>> paths() {
    return details == null ? List.of() : details.forecast().paths();
  }

  /**
   * Returns whether the forecast's intervals allow for the error of the estimates, and for new
   * events.
   *
   * @since 1.3
   */
  public boolean allowsForEstimates() {
    return details != null && details.forecast().bootstrapped();
  }

  /**
   * Returns the impulse responses that were asked for.
   *
   * @since 1.3
   */
  public List<ImpulseResponse> impulses() {
    return details == null
        ? List.of()
        : details.impulses().stream().map(ImpulseResponse::new).toList();
  }

  /**
   * Returns the comparison of forecasts, after {@link Diagnosis#evaluate}.
   *
   * @since 1.3
   */
  public Optional<Evaluation> evaluation() {
    return facts.special() instanceof EvaluationFacts own
        ? Optional.of(new Evaluation(own))
        : Optional.empty();
  }

  /** Returns the series that were drawn from the fitted model, if any were asked for. */
  public List<TimeSeries> simulations() {
    return details == null ? List.of() : details.simulations();
  }

  /**
   * Returns a column before the transforms. Its last value is that of the last row of {@link
   * #series}.
   */
  public double[] raw(String column) {
    List<String> names = series().columnNames();
    if (!names.contains(column)) {
      throw InputException.unknown("column", column, names);
    }
    return facts.bound().series().rawColumns().get(names.indexOf(column)).clone();
  }

  /**
   * Returns where a row of {@link #series} stood in the input, both from 0; nothing for a date that
   * the input lacks.
   */
  public OptionalInt inputRow(int row) {
    int own = facts.bound().series().origin.row(row);
    return own < 0 ? OptionalInt.empty() : OptionalInt.of(own);
  }

  /** Returns a row for each statistic, lag and calibration, after a test. */
  public List<TestRow> rows() {
    return IntStream.range(0, facts.rows().size())
        .mapToObj(
            i -> new TestRow(facts.rows().get(i), i < rowRates.size() ? rowRates.get(i) : null))
        .toList();
  }

  /** Returns the verdict, after a test. */
  public Optional<Assessment> verdict() {
    return Optional.ofNullable(facts.verdict()).map(Assessment::new);
  }

  /** Returns the models and the choice, after a comparison. */
  public Optional<ModelChoice> comparison() {
    return Optional.ofNullable(facts.ranking()).map(ModelChoice::new);
  }

  /** Returns what to do next. */
  public Optional<Step> next() {
    return Optional.ofNullable(facts.next()).map(Step::new);
  }

  /** Returns the answer, after a diagnosis. */
  public Optional<Answer> answer() {
    return Optional.ofNullable(facts.answer()).map(Answer::new);
  }

  /**
   * Returns which frequencies couple, after {@link Diagnosis#bispectrum}.
   *
   * @since 1.3
   */
  public Optional<Coupling> coupling() {
    return facts.special() instanceof CouplingFacts own
        ? Optional.of(new Coupling(own))
        : Optional.empty();
  }

  /**
   * Returns which stretch of a recording the series is, if that was cut into epochs.
   *
   * @since 1.3
   */
  public Optional<Epoch> epoch() {
    return Optional.ofNullable(facts.bound().series().origin.epoch()).map(Epoch::new);
  }

  /**
   * Returns the false-discovery-rate value of its p within a batch (Benjamini and Hochberg), or
   * null.
   */
  public @Nullable Double q() {
    return facts.q();
  }

  /** Returns the results as one batch. */
  static List<SeriesResult> batch(List<SeriesResult> results, int threads) {
    List<@Nullable Double> q = rates(results, SeriesFacts::p);
    List<List<@Nullable Double>> ofRows =
        IntStream.range(
                0, results.stream().mapToInt(one -> one.facts.rows().size()).max().orElse(0))
            .mapToObj(
                row ->
                    rates(results, own -> row < own.rows().size() ? own.rows().get(row).p() : null))
            .toList();
    List<SeriesResult> batch = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      List<@Nullable Double> own = new ArrayList<>();
      for (List<@Nullable Double> row : ofRows) {
        own.add(row.get(i));
      }
      batch.add(
          new SeriesResult(
              results.get(i).facts.within(threads, q.get(i)), results.get(i).details, own));
    }
    return List.copyOf(batch);
  }

  /** Returns Benjamini and Hochberg's value for each series that has a p-value. */
  private static List<@Nullable Double> rates(
      List<SeriesResult> results, Function<SeriesFacts, @Nullable Double> p) {
    double[] known =
        results.stream()
            .map(one -> p.apply(one.facts))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .toArray();
    PrimitiveIterator.OfDouble q =
        Arrays.stream(known.length == 0 ? known : Adjustment.BENJAMINI_HOCHBERG.adjust(known))
            .iterator();
    List<@Nullable Double> rates = new ArrayList<>();
    results.forEach(one -> rates.add(p.apply(one.facts) == null ? null : q.next()));
    return rates;
  }

  SeriesFacts facts() {
    return facts;
  }
}
