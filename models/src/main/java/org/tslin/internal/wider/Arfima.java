package org.tslin.internal.wider;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.RegressedModel;
import org.tslin.internal.fitting.Workspace;

/**
 * phi(B) (1 - B)^d (x - mean) = theta(B) e. Where d would pass 1/2, it is fitted to the
 * differences.
 *
 * @param orders null to choose them by BIC
 */
public record Arfima(@Nullable ArmaOrders orders) implements MeanModel {
  private static final List<ArmaOrders> TRIED =
      List.of(
          new ArmaOrders(0, 0),
          new ArmaOrders(1, 0),
          new ArmaOrders(0, 1),
          new ArmaOrders(1, 1),
          new ArmaOrders(2, 0));

  /** The exact likelihood takes n^2 steps. */
  private static final int LONGEST = 50_000;

  /** Returns the first c of (1 - B)^d = 1 - sum c_j B^j. */
  public static double[] weights(double d, int count) {
    double[] c = new double[count];
    Arrays.setAll(c, j -> j == 0 ? d : c[j - 1] * (j - d) / (j + 1));
    return c;
  }

  @Override
  public String name() {
    return orders == null ? "arfima" : "arfima(" + orders.p() + "," + orders.q() + ")";
  }

  @Override
  public int minimumLength() {
    return 24 + (orders == null ? 6 : 3 * (orders.p() + orders.q()));
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    if (work.series.length > LONGEST) {
      throw InputException.of(
          "arfima takes at most " + LONGEST + " values; keep a stretch with ",
          Message.option("rows"));
    }
    // A replicate is differenced if the data were, so that their residuals are as many.
    Estimate stationary =
        original == null
            ? recipe.estimate(
                new FractionalMean(orders == null ? TRIED.get(1) : orders, false), work, null)
            : null;
    boolean differenced =
        stationary == null
            ? ((FractionalMean) Objects.requireNonNull(original).estimate.mean()).differenced()
            : stationary.theta[0] > FractionalMean.LARGEST - 0.01;
    if (stationary != null && orders != null && !differenced) {
      return new Fit(recipe, null, stationary);
    }
    ArmaOrders best = orders;
    double least = Double.POSITIVE_INFINITY;
    for (ArmaOrders each : orders == null ? TRIED : List.<ArmaOrders>of()) {
      int n = work.series.length;
      double bic =
          2 * n * recipe.estimate(new FractionalMean(each, differenced), work, original).loss()
              + (each.p() + each.q()) * Math.log(n);
      best = bic < least ? each : best;
      least = Math.min(bic, least);
    }
    return new Fit(
        recipe,
        orders == null ? recipe.with(new Arfima(best)) : null,
        recipe.estimate(
            new FractionalMean(Objects.requireNonNull(best), differenced), work, original));
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return Optional.ofNullable(orders).map(own -> new Arfima(new ArmaOrders(own.p() + 1, own.q())));
  }

  @Override
  public MeanModel withTerms(int n) {
    return new RegressedModel(this);
  }

  @Override
  public boolean skipsGaps() {
    return false;
  }
}
