package org.tslin.internal.means;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.Likelihood;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.optimiser.Minimiser;
import org.tslin.internal.text.Names;

/** An ARMA of these orders or, if there is a criterion, of at most these. */
public record ArmaModel(int p, int q, @Nullable Penalty criterion, Conditioning method)
    implements MeanModel {
  public static final int HIGHEST = 3;

  public ArmaModel {
    Orders.checked(p);
    Orders.checked(q);
  }

  @Override
  public String name() {
    String likelihood = Names.option("method", method, Conditioning.CSS);
    return criterion == null
        ? Names.spec("arma", p + "," + q, likelihood)
        : Names.spec(
            "arma",
            Names.option("criterion", criterion, Penalty.BIC),
            Names.option("max", p, HIGHEST),
            likelihood);
  }

  @Override
  public int minimumLength() {
    return 2 * (p + q) + 10;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    boolean exact = method == Conditioning.ML;
    if (exact && recipe.variance() != null) {
      throw new InputException(
          "with a variance model the likelihood is conditional; drop method=ml");
    }
    if (criterion == null) {
      return new Fit(recipe, null, recipe.estimate(new ArmaMean(p, q, exact), work, original));
    }
    if (original == null) {
      Estimate estimate = recipe.estimate(choose(work, criterion), work, null);
      return new ChosenArmaFit(recipe, fixing(recipe, estimate), estimate);
    }
    Supplier<Estimate> search =
        () -> Estimate.cold(recipe.likelihood(choose(work, criterion), work), Minimiser.ROUGH);
    Estimate estimate =
        original instanceof ChosenArmaFit first ? first.refit(recipe, work, search) : search.get();
    return new Fit(recipe, fixing(recipe, estimate), estimate);
  }

  private Recipe fixing(Recipe recipe, Estimate estimate) {
    ArmaMean chosen = (ArmaMean) estimate.mean();
    return recipe.with(new ArmaModel(chosen.p(), chosen.q(), null, method));
  }

  /** Compares conditional fits with a constant variance, all on the same rows. */
  private ArmaMean choose(Workspace work, Penalty by) {
    int rows = work.series.length - p;
    ArmaMean best = new ArmaMean(0, 0, false);
    double least = Double.POSITIVE_INFINITY;
    for (int ar = 0; ar <= p; ar++) {
      double[] x = Arrays.copyOfRange(work.series.values, p - ar, work.series.length);
      for (int ma = 0; ma <= q; ma++) {
        ArmaMean candidate = new ArmaMean(ar, ma, false);
        Likelihood likelihood =
            Likelihood.linear(work, candidate, new ArmaFilter(candidate, work, x, x.length));
        Minimiser found =
            Minimiser.from(likelihood, likelihood.starts().get(0), 100 * Minimiser.ROUGH);
        double score = 2 * found.value + (ar + ma) * by.on(rows);
        // An AR(1) on its bound stays in, so that a random walk is reported as one.
        if (score < least
            && found.converged
            && (ma == 0 || candidate.bounds(found.point).warnings.isEmpty())) {
          least = score;
          best = candidate;
        }
      }
    }
    return new ArmaMean(best.p(), best.q(), method == Conditioning.ML);
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return ArModel.reaching(fit, lag);
  }

  @Override
  public MeanModel joinable() {
    return new ArmaModel(p, q, criterion, Conditioning.CSS);
  }

  @Override
  public MeanModel withTerms(int n) {
    return criterion == null
        ? ArimaModel.of(p, 0, q, method)
        : new ArimaModel(
            new ArimaModel.Span(0, p),
            ArimaModel.Span.of(0),
            new ArimaModel.Span(0, q),
            Conditioning.ML,
            criterion);
  }

  @Override
  public String chosenBy() {
    return Objects.requireNonNullElse(criterion, Penalty.BIC).name();
  }
}
