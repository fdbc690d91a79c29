package org.tslin.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.Derivatives;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Structure;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Chosen;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.DerivativeColumns;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.sample.Symptoms;

/**
 * A fitted model of any parts. It reads its residuals from a workspace, and is valid until that is
 * loaded again.
 */
public class Fit implements BufferedFit, Chosen, Continuation.Source {
  public final Estimate estimate;
  private final Recipe recipe;
  private final @Nullable Recipe selected;
  private final Likelihood likelihood;
  private volatile @Nullable Simulator simulator;
  private @Nullable Derivatives derivatives;

  /** Takes the model as it was asked for and, if it chose anything, with that fixed. */
  public Fit(Recipe recipe, @Nullable Recipe selected, Estimate estimate) {
    this.recipe = recipe;
    this.selected = selected;
    this.estimate = estimate;
    likelihood = estimate.likelihood;
  }

  @Override
  public double[] residualBuffer() {
    return likelihood.work.z;
  }

  @Override
  public int residualCount() {
    return likelihood.rows();
  }

  @Override
  public void simulate(double[] innovations, double[] series) {
    simulator().simulate(innovations, series);
  }

  @Override
  public int burnIn() {
    return simulator().burnIn();
  }

  protected final Simulator simulator() {
    Simulator known = simulator;
    if (known == null) {
      boolean constant = !heteroscedastic();
      known =
          new Simulator(
              dynamic(constant ? Math.sqrt(estimate.variance) : 1),
              recipe.variance(),
              constant ? new double[0] : estimate.theta(1),
              estimate.variance);
      simulator = known;
    }
    return known;
  }

  /** Returns the mean that replicates follow, for errors of this scale. */
  protected Dynamic dynamic(double scale) {
    return likelihood.filter.simulator(estimate.theta(0), scale);
  }

  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (int part = 0; part < likelihood.layout.parts.size(); part++) {
      List<String> names = likelihood.layout.parts.get(part).names();
      double[] values = estimate.reported(part).values;
      for (int k = 0; k < values.length; k++) {
        parameters.put(names.get(k), values[k]);
      }
    }
    if (!heteroscedastic()) {
      parameters.put(
          "sigma2", likelihood.filter.unit() * likelihood.filter.unit() * estimate.variance);
    }
    parameters.replaceAll(
        (name, value) -> recipe.held().getOrDefault(name.toLowerCase(Locale.ROOT), value));
    return Collections.unmodifiableMap(parameters);
  }

  @Override
  public Optional<NullModel> selected() {
    return Optional.ofNullable(selected);
  }

  @Override
  public Optional<Structure> structure() {
    Structure structure = estimate.mean().structure();
    VariancePart variance = recipe.variance();
    structure =
        variance != null && variance.dependsOnPast() ? structure.withChangingVariance() : structure;
    if (selected != null) {
      structure =
          armaParameters() == arOrder() ? structure.withSieve() : structure.withChosenOrders();
    }
    return Optional.of(structure);
  }

  @Override
  public Optional<String> enlarged(Departure departure, int lag) {
    return larger(departure, lag).map(Recipe::name);
  }

  /** As {@link #enlarged}, as a model. */
  public Optional<Recipe> larger(Departure departure, int lag) {
    return Enlargement.of(recipe, this, departure, lag);
  }

  /** Returns how many parameters its law of the errors has. */
  public int lawParameters() {
    return recipe.law().names().size();
  }

  @Override
  public OptionalDouble logLikelihood() {
    double constant = Math.log(2 * Math.PI) / 2 + Math.log(likelihood.filter.unit());
    return OptionalDouble.of(
        -residualCount()
                * (estimate.loss() + Math.log(2 * Math.PI) / 2 + Math.log(likelihood.filter.unit()))
            + estimate.skipped.length * constant);
  }

  @Override
  public boolean converged() {
    return estimate.solution == null || estimate.solution.converged;
  }

  @Override
  public boolean degenerate() {
    return estimate.solution != null
        && (IntStream.range(0, likelihood.layout.parts.size())
                .anyMatch(part -> estimate.bounds(part).degenerate)
            || (recipe.law().hasSteadyInformation()
                && derivatives().orElse(null) instanceof DerivativeColumns columns
                && columns.singular()));
  }

  @Override
  public boolean closedForm() {
    return false;
  }

  @Override
  public int arOrder() {
    return estimate.mean().arOrder();
  }

  @Override
  public int armaParameters() {
    return estimate.mean().armaParameters()
        - (recipe.held().isEmpty() ? 0 : estimate.mean().lagsAmong(recipe.held().keySet()));
  }

  @Override
  public boolean heteroscedastic() {
    return recipe.variance() != null;
  }

  @Override
  public synchronized Optional<double[]> volatility() {
    double[] volatility = new double[residualCount()];
    ErrorPath path = likelihood.path;
    ExactFilter exact = likelihood.filter.exact();
    double[] relative =
        exact == null || estimate.solution == null
            ? null
            : exact.relativeVariances(estimate.solution.point);
    Arrays.setAll(
        volatility,
        t ->
            likelihood.filter.unit()
                * Math.sqrt(
                    heteroscedastic()
                        ? path.h[path.pad + t]
                        : estimate.variance * (relative == null ? 1 : relative[t])));
    return Optional.of(volatility);
  }

  @Override
  public synchronized Optional<Derivatives> derivatives() {
    if (derivatives == null) {
      derivatives = new FreeParameters(estimate).derivatives(this);
    }
    return Optional.ofNullable(derivatives);
  }

  @Override
  public final List<String> warnings() {
    return codedWarnings().stream().map(Warning::text).toList();
  }

  @Override
  public String criterion() {
    return recipe.meanOrDefault().chosenBy();
  }

  @Override
  public final List<Warning> codedWarnings() {
    List<Warning> warnings = new ArrayList<>();
    addWarnings(warnings);
    return List.copyOf(warnings);
  }

  protected void addWarnings(List<Warning> warnings) {
    for (int part = 0; part < likelihood.layout.parts.size(); part++) {
      warnings.addAll(estimate.bounds(part).warnings);
    }
    if (degenerate()) {
      warnings.add(
          Warning.of(
              "degenerate-fit",
              "the fit is degenerate: the data do not determine its estimates, so neither they nor"
                  + " its likelihood can be trusted; try a smaller model"));
    }
    Standardised series = likelihood.work.series;
    if (series.length < recipe.minimumLength()) {
      warnings.add(
          Warning.of(
              "short-season",
              "the series has only "
                  + series.length
                  + " values, where this seasonal model should have "
                  + recipe.minimumLength()
                  + "; its estimates are rough, and tests have little power"));
    }
    warnings.addAll(recipe.terms().assumptions());
    TimeSeries frame = recipe.terms().frame();
    int filled = frame == null || recipe.terms().gaps() ? 0 : Gaps.of(frame.values()).length;
    if (50 * filled > series.length) {
      warnings.add(
          Warning.of(
              "filled-gaps",
              "this model cannot skip the "
                  + filled
                  + " gaps, and takes the values that it expects there as seen, which biases its"
                  + " estimates; rely on the bootstrap's p-values alone"));
    }
    if (heteroscedastic()
        && Symptoms.commonestShare(Arrays.copyOf(series.values, series.length)) > 0.5) {
      warnings.add(
          Warning.of(
              "mostly-equal",
              "most values are equal, which a GARCH model cannot describe; use a lower frequency"));
    }
  }

  @Override
  public String toString() {
    return parameters().toString();
  }

  @Override
  public @Nullable LinearForm linearForm() {
    return likelihood.filter.linearForm(estimate.theta(0));
  }

  @Override
  public boolean adjusts() {
    return likelihood.filter.adjusts();
  }

  @Override
  public boolean dependsOnRows() {
    VariancePart variance = recipe.variance();
    return recipe.meanOrDefault().dependsOnRows()
        || !recipe.terms().isEmpty()
        || recipe.terms().gaps()
        || (variance != null && variance.dependsOnRows());
  }

  /** Returns the model with its choices fixed, if it made any. */
  public @Nullable Recipe chosen() {
    return selected;
  }

  /** Returns the model as it was fitted. */
  public Recipe fixed() {
    return selected == null ? recipe : selected;
  }

  @Override
  public String onRows(int from, int to) {
    VariancePart variance = recipe.variance();
    Recipe cut =
        (variance == null ? recipe : recipe.with(variance.onRows(from, to)))
            .with(recipe.terms().onRows(from, to));
    return cut.name().equals(recipe.name()) ? "" : cut.name();
  }

  @Override
  public boolean takesTerms() {
    return true;
  }

  @Override
  public @Nullable FittedLaw errorLaw() {
    return heteroscedastic() ? recipe.law().at(estimate.theta(2)) : null;
  }

  @Override
  public int freeParameters() {
    return parameters().size() - recipe.held().size();
  }

  @Override
  public int[] skipped() {
    return estimate.skipped;
  }

  /** Adds the warnings that are not those of every fit. */
  protected void addOwnWarnings(List<Warning> warnings) {}

  @Override
  public List<double[]> regressors() {
    return estimate.mean().regressors();
  }

  @Override
  public Continuation after(double[] series, int horizon, Map<String, double[]> regressors) {
    return after(series, horizon, regressors, this);
  }

  @Override
  public Continuation after(
      double[] series, int horizon, Map<String, double[]> regressors, FittedModel ofData) {
    return new FitContinuation(this, ofData, series, horizon, regressors);
  }

  @Override
  public List<IntToDoubleFunction> events() {
    Map<String, Double> sizes = parameters();
    TimeSeries frame = recipe.terms().frame();
    return frame == null
        ? List.of()
        : recipe.terms().effects().stream()
            .flatMap(
                effect ->
                    effect.response().stream()
                        .<IntToDoubleFunction>map(
                            shape -> {
                              double size =
                                  sizes.getOrDefault(
                                      effect
                                          .columns(frame, recipe.terms().period(), true)
                                          .get(0)
                                          .name(),
                                      0.0);
                              return k -> size * shape.applyAsDouble(k);
                            }))
            .toList();
  }
}
