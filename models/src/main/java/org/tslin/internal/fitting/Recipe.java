package org.tslin.internal.fitting;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.optimiser.Minimiser;
import org.tslin.internal.sample.QuickFits;
import org.tslin.internal.sample.ShortFits;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * A null model as the terms of its spec. Those left out have their defaults. Immutable.
 *
 * @param held the parameters that {@code fix} holds, by their names in lower case
 */
public record Recipe(
    @Nullable MeanModel mean,
    LinearTerms terms,
    @Nullable VariancePart variance,
    LawPart law,
    Map<String, Double> held,
    Defaults defaults)
    implements NullModel, ShortFits, QuickFits {
  /** The models that stand in for a term that is left out, or are advised in its place. */
  public interface Defaults extends Serializable {
    /** Returns a constant, or a mean that is chosen along with its season. */
    MeanModel mean(boolean chosen);

    LawPart fatTailed();

    LawPart skewed();

    /** Whether the spec asks for normal errors in so many words. */
    boolean statesNormal();

    VariancePart constantVariance();

    /** Returns a mean for the nonlinearity that a fit leaves at this lag, or at none if it is 0. */
    Optional<MeanModel> nonlinear(Fit fit, int lag);
  }

  public Recipe with(MeanModel other) {
    return new Recipe(other, terms, variance, law, held, defaults);
  }

  /** Returns it under an estimator that also fits a variance. */
  public Recipe joinable() {
    return mean == null ? this : with(mean.joinable());
  }

  Recipe withoutMean() {
    return new Recipe(null, terms, variance, law, held, defaults);
  }

  public Recipe with(VariancePart other) {
    return new Recipe(mean, terms, other, law, held, defaults);
  }

  public Recipe with(LinearTerms other) {
    return new Recipe(mean, other, variance, law, held, defaults);
  }

  public Recipe with(LawPart other) {
    return new Recipe(mean, terms, variance, other, held, defaults);
  }

  @Override
  public NullModel plus(NullModel term) {
    // The order of terms does not matter, so one of another class can unwrap itself.
    if (!(term instanceof Recipe other)) {
      return term.plus(this);
    }
    return new Recipe(
        joinedMean(other),
        terms.plus(other.terms),
        joinedVariance(other),
        Objects.requireNonNullElse(
            either(stated(law), stated(other.law), "error distributions", other), law),
        both(held, other.held),
        other.defaults.statesNormal() ? other.defaults : defaults);
  }

  private @Nullable MeanModel joinedMean(Recipe other) {
    MeanModel own = mean;
    MeanModel added = other.mean;
    return (own == null || added == null
            ? Optional.<MeanModel>empty()
            : own.plus(added).or(() -> added.plus(own)))
        .orElseGet(() -> either(own, added, "means", other));
  }

  /** Whether the law is left to a mean that normal errors cannot identify. */
  private boolean takesSkewedLaw() {
    return mean != null && mean.needsLaw() && stated(law) == null && !defaults.statesNormal();
  }

  private @Nullable VariancePart joinedVariance(Recipe other) {
    VariancePart own = variance;
    VariancePart added = other.variance;
    return (own == null || added == null
            ? Optional.<VariancePart>empty()
            : own.plus(added).or(() -> added.plus(own)))
        .orElseGet(() -> either(own, added, "variances", other));
  }

  private static Map<String, Double> both(Map<String, Double> own, Map<String, Double> added) {
    Map<String, Double> all = new LinkedHashMap<>(own);
    added.forEach(
        (name, value) -> {
          if (all.put(name, value) != null) {
            throw new InputException("fix holds " + name + " twice; give it once");
          }
        });
    return all;
  }

  public Recipe holding(Map<String, Double> values) {
    return new Recipe(mean, terms, variance, law, values, defaults);
  }

  /** Returns it as it would be typed, before it is bound to a series. */
  public Recipe unplaced() {
    return with(
        new LinearTerms(terms.season(), terms.effects(), terms.statedPeriod(), null, false));
  }

  /**
   * Returns a bound model as it would be typed for the rows from..to alone, which may go on beyond
   * its own.
   */
  public Recipe onRows(int from, int to) {
    return (variance == null || !variance.dependsOnRows() ? this : with(variance.onRows(from, to)))
        .with(terms.onRows(from, to))
        .unplaced();
  }

  /** Returns whether a mean that has a closed form may use it. */
  public boolean solvable() {
    return variance == null && held.isEmpty();
  }

  /** Returns whether dropping a row would move the later ones to another season. */
  public boolean keepsPlaces() {
    return terms.seasonal()
        || terms.effects().stream().anyMatch(Effect::countsRows)
        || (mean != null && mean.dependsOnRows())
        || (variance != null && variance.countsRows());
  }

  private static @Nullable LawPart stated(LawPart law) {
    return law == NormalLaw.INSTANCE ? null : law;
  }

  private <T> @Nullable T either(@Nullable T own, @Nullable T added, String kind, Recipe other) {
    if (own != null && added != null) {
      throw new InputException(
          name() + " and " + other.name() + " give two " + kind + "; keep one");
    }
    return own == null ? added : own;
  }

  MeanModel meanOrDefault() {
    return mean == null ? defaults.mean(terms.season() != null && !terms.season().fixed()) : mean;
  }

  @Override
  public String name() {
    List<String> specs = terms.specs();
    if (mean != null || (specs.isEmpty() && variance == null)) {
      specs.add(0, meanOrDefault().name());
    }
    if (variance != null || stated(law) != null) {
      specs.add(
          Objects.requireNonNullElseGet(variance, defaults::constantVariance).spec(law.option()));
    }
    if (mean != null && mean.needsLaw() && stated(law) == null && defaults.statesNormal()) {
      specs.add("errors(dist=normal)");
    }
    if (!held.isEmpty()) {
      specs.add(
          Names.spec(
              "fix",
              held.entrySet().stream()
                  .map(
                      entry ->
                          entry.getKey()
                              + "="
                              + BigDecimal.valueOf(entry.getValue())
                                  .stripTrailingZeros()
                                  .toPlainString())
                  .toArray(String[]::new)));
    }
    specs.removeIf(String::isEmpty);
    return String.join("+", specs);
  }

  @Override
  public int minimumLength() {
    return Math.max(
        terms.seasonal() ? 3 * terms.period() : 0,
        meanOrDefault().minimumLength()
            + terms.rowsNeeded()
            + (variance == null ? 0 : 8 + 2 * (variance.names().size() + law.names().size())));
  }

  @Override
  public Recipe forSeries(TimeSeries series) {
    if (series.columnNames().size() > 1) {
      throw new InputException(
          name()
              + " describes one series, and "
              + series.columnNames().size()
              + " are given together; the model var takes several");
    }
    if (takesSkewedLaw()) {
      return with(defaults.skewed()).forSeries(series);
    }
    TimeSeries frame = Gaps.masked(series);
    // A law, or a variance that is held, needs the joint likelihood.
    VariancePart own =
        variance == null && (stated(law) != null || held.containsKey("sigma2"))
            ? defaults.constantVariance()
            : variance;
    LinearTerms bound =
        terms
            .estimatedFrom(series)
            .on(
                frame,
                own == null && meanOrDefault().skipsGaps() && Gaps.of(frame.values()).length > 0);
    bound.requireSeasons();
    return new Recipe(
        mean == null ? null : mean.on(frame),
        bound,
        own == null ? null : own.on(frame),
        law,
        held,
        defaults);
  }

  /** Fixed seasonal orders need only a few rows more than their differences and coefficients. */
  @Override
  public int fewestRows() {
    Season season = terms.season();
    if (!terms.seasonal()
        || variance != null
        || (season != null && !season.fixed())
        || !meanOrDefault().skipsGaps()) {
      return minimumLength();
    }
    return Math.min(minimumLength(), terms.period() + 5);
  }

  private boolean unbound() {
    return terms.frame() == null
        && (takesSkewedLaw()
            || (mean != null && mean.dependsOnRows())
            || terms.effects().stream().anyMatch(Effect::isEstimated)
            || (variance == null
                ? stated(law) != null || !held.isEmpty()
                : variance.dependsOnRows()));
  }

  @Override
  public NullModel quick() {
    return new QuickRecipe(this);
  }

  @Override
  public FittedModel fit(double[] series) {
    return fit(series, false);
  }

  FittedModel fit(double[] series, boolean quick) {
    if (unbound()) {
      return forSeries(TimeSeries.of("x", series)).fit(series);
    }
    terms.requireSeasons();
    Workbench.requireLength(this, series.length);
    if (variance != null) {
      variance.requireIdentified();
    }
    Workspace work = Workspace.checked(series);
    work.quick = quick;
    work.rough = quick;
    return fitOn(work, null);
  }

  @Override
  public Refitter refitter(FittedModel original) {
    if (unbound()) {
      return this::fit;
    }
    Workspace work = new Workspace();
    Fit first = original instanceof Fit fit ? fit : null;
    work.rough = first != null;
    return series -> fitOn(work.load(series), first);
  }

  public Fit fitOn(Workspace work, @Nullable Fit original) {
    return family(work.series.length).fit(this, work, original);
  }

  MeanModel family(int n) {
    MeanModel own = terms.gaps() ? meanOrDefault().joinable() : meanOrDefault();
    return terms.isEmpty() && !terms.gaps() ? own : own.withTerms(n);
  }

  /** Returns the likelihood of a mean of fixed orders with this recipe's variance and law. */
  public Likelihood likelihood(MeanPart part, Workspace work) {
    MeanFilter filter = part.on(work);
    Likelihood likelihood =
        variance == null
            ? Likelihood.linear(work, part, filter)
            : new JointLikelihood(work, part, filter, variance, law);
    likelihood.hold(held);
    return likelihood;
  }

  /** Maximises that likelihood; for a replicate, from the original estimate. */
  public Estimate estimate(MeanPart part, Workspace work, @Nullable Fit original) {
    if (work.quick && held.isEmpty()) {
      return Estimate.cold(likelihood(part, work), Minimiser.ROUGH);
    }
    return original == null
        ? NestedSearch.of(this, part, work)
        : Estimate.warm(likelihood(part, work), original.estimate);
  }
}
