package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.internal.optimiser.Minimiser;
import org.tslin.internal.sample.Workbench;

/** A null model as the terms of its spec. Those left out have their defaults. Immutable. */
public record Recipe(
    @Nullable MeanModel mean, @Nullable VariancePart variance, LawPart law, Defaults defaults)
    implements NullModel {
  /** The models that stand in for a term that is left out, or are advised in its place. */
  public interface Defaults extends Serializable {
    MeanModel mean();

    Optional<VariancePart> variance(Departure departure);
  }

  public Recipe with(MeanModel other) {
    return new Recipe(other, variance, law, defaults);
  }

  public Recipe with(VariancePart other) {
    return new Recipe(mean, other, law, defaults);
  }

  public Recipe with(LawPart other) {
    return new Recipe(mean, variance, other, defaults);
  }

  @Override
  public NullModel plus(NullModel term) {
    // The order of terms does not matter, so one of another class can unwrap itself.
    if (!(term instanceof Recipe other)) {
      return term.plus(this);
    }
    return new Recipe(
        either(mean, other.mean, "means", other),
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

  private MeanModel meanOrDefault() {
    return mean == null ? defaults.mean() : mean;
  }

  @Override
  public String name() {
    if (variance == null) {
      return meanOrDefault().name();
    }
    return (mean == null ? "" : mean.name() + "+") + variance.spec(law.option());
  }

  @Override
  public int minimumLength() {
    return meanOrDefault().minimumLength()
        + (variance == null ? 0 : 8 + 2 * (variance.names().size() + law.names().size()));
  }

  @Override
  public FittedModel fit(double[] series) {
    Workbench.requireLength(this, series.length);
    return meanOrDefault().fit(this, Workspace.checked(series), null);
  }

  @Override
  public Refitter refitter(FittedModel original) {
    Workspace work = new Workspace();
    Fit first = original instanceof Fit fit ? fit : null;
    return series -> meanOrDefault().fit(this, work.load(series), first);
  }

  /** Returns the likelihood of a mean of fixed orders with this recipe's variance and law. */
  public Likelihood likelihood(MeanPart part, Workspace work) {
    MeanFilter filter = part.on(work);
    return variance == null
        ? Likelihood.linear(work, part, filter)
        : new JointLikelihood(work, part, filter, variance, law);
  }

  /** Maximises that likelihood; for a replicate, from the original estimate. */
  public Estimate estimate(MeanPart part, Workspace work, @Nullable Fit original) {
    Likelihood likelihood = likelihood(part, work);
    return original == null
        ? Estimate.cold(likelihood, Minimiser.PRECISE)
        : Estimate.warm(likelihood, original.estimate);
  }

  Optional<Recipe> enlarged(Fit fit, Recipe fixed, Departure departure, int lag) {
    if (departure == Departure.AUTOCORRELATION) {
      return meanOrDefault().enlarged(fit, lag).map(this::with);
    }
    return (variance == null ? defaults.variance(departure) : variance.enlarged(departure))
        .map(fixed::with);
  }
}
