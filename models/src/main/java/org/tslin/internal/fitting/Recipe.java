package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.sample.Workbench;

/** A null model as the terms of its spec. Those left out have their defaults. Immutable. */
public record Recipe(
    @Nullable MeanModel mean,
    LinearTerms terms,
    @Nullable VariancePart variance,
    LawPart law,
    Defaults defaults)
    implements NullModel {
  /** The models that stand in for a term that is left out, or are advised in its place. */
  public interface Defaults extends Serializable {
    /** Returns a constant, or a mean that is chosen along with its season. */
    MeanModel mean(boolean chosen);

    Optional<VariancePart> variance(Departure departure);

    LawPart fatTailed();
  }

  public Recipe with(MeanModel other) {
    return new Recipe(other, terms, variance, law, defaults);
  }

  /** Returns it under an estimator that also fits a variance. */
  public Recipe joinable() {
    return mean == null ? this : with(mean.joinable());
  }

  Recipe withoutMean() {
    return new Recipe(null, terms, variance, law, defaults);
  }

  public Recipe with(VariancePart other) {
    return new Recipe(mean, terms, other, law, defaults);
  }

  public Recipe with(LinearTerms other) {
    return new Recipe(mean, other, variance, law, defaults);
  }

  public Recipe with(LawPart other) {
    return new Recipe(mean, terms, variance, other, defaults);
  }

  @Override
  public NullModel plus(NullModel term) {
    // The order of terms does not matter, so one of another class can unwrap itself.
    if (!(term instanceof Recipe other)) {
      return term.plus(this);
    }
    return new Recipe(
        either(mean, other.mean, "means", other),
        terms.plus(other.terms),
        either(variance, other.variance, "variances", other),
        Objects.requireNonNullElse(
            either(stated(law), stated(other.law), "error laws", other), law),
        defaults);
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
    if (variance != null) {
      specs.add(variance.spec(law.option()));
    }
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
    LinearTerms bound = terms.on(series);
    bound.requireSeasons(series.length());
    return with(bound);
  }

  @Override
  public FittedModel fit(double[] series) {
    if (variance == null && stated(law) != null) {
      throw new InputException(
          law.option() + " needs a variance model; add one, such as garch(1,1)");
    }
    terms.requireSeasons(series.length);
    Workbench.requireLength(this, series.length);
    return fitOn(Workspace.checked(series), null);
  }

  @Override
  public Refitter refitter(FittedModel original) {
    Workspace work = new Workspace();
    Fit first = original instanceof Fit fit ? fit : null;
    work.rough = first != null;
    return series -> fitOn(work.load(series), first);
  }

  public Fit fitOn(Workspace work, @Nullable Fit original) {
    return family(work.series.length).fit(this, work, original);
  }

  MeanModel family(int n) {
    return terms.isEmpty() ? meanOrDefault() : meanOrDefault().withTerms(n);
  }

  /** Returns the likelihood of a mean of fixed orders with this recipe's variance and law. */
  public Likelihood likelihood(MeanPart part, Workspace work) {
    MeanFilter filter = part.on(work);
    return variance == null
        ? Likelihood.linear(work, part, filter)
        : JointLikelihood.of(work, part, filter, variance, law);
  }

  /** Maximises that likelihood; for a replicate, from the original estimate. */
  public Estimate estimate(MeanPart part, Workspace work, @Nullable Fit original) {
    return original == null
        ? NestedSearch.of(this, part, work)
        : Estimate.warm(likelihood(part, work), original.estimate);
  }
}
