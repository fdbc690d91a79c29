package org.tslin.internal.means;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.text.Names;

/**
 * An autoregression of an order from {@code lowest} to {@code highest}, chosen by the criterion if
 * there is one. With a constant variance it has a closed form.
 */
public record ArModel(int lowest, int highest, @Nullable Penalty criterion, Estimator method)
    implements MeanModel {
  /** Stands for the highest order floor(8 (n / 100)^(1/4)). */
  public static final int AUTOMATIC = -1;

  public ArModel {
    if (highest != AUTOMATIC && lowest > highest) {
      throw new InputException("min of ar is above max; lower it");
    }
  }

  public static ArModel sieve() {
    return new ArModel(0, AUTOMATIC, Penalty.BIC, Estimator.LEAST_SQUARES);
  }

  public static ArModel of(int order) {
    return new ArModel(Orders.checked(order), order, null, Estimator.LEAST_SQUARES);
  }

  @Override
  public String name() {
    String estimator = Names.option("method", method, Estimator.LEAST_SQUARES);
    return criterion == null
        ? Names.spec("ar", String.valueOf(lowest), estimator)
        : Names.spec(
            "ar",
            Names.option("criterion", criterion, Penalty.BIC),
            Names.option("min", lowest, 0),
            Names.option("max", highest, AUTOMATIC),
            estimator);
  }

  @Override
  public int minimumLength() {
    return Math.max(highest == AUTOMATIC ? 20 : 0, 2 * Math.max(lowest, highest) + 10);
  }

  int top(int n) {
    return highest == AUTOMATIC ? Math.max(lowest, Autoregression.highestOrder(n)) : highest;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    int n = work.series.length;
    int top = top(n);
    Autoregression regression = work.autoregression;
    regression.load(work.series.values, n, top);
    int p = criterion == null ? lowest : order(regression, top, criterion.on(n - top));
    Recipe selected = criterion == null ? null : recipe.with(new ArModel(p, p, null, method));
    ArmaMean mean = new ArmaMean(p, 0, false);
    if (recipe.solvable()) {
      return new ArFit(recipe, selected, solve(mean, work), work);
    }
    if (method == Estimator.YULE_WALKER) {
      throw new InputException(
          "a mean with a variance or with fix is fitted, by likelihood; drop method=yule-walker");
    }
    return new Fit(recipe, selected, recipe.estimate(mean, work, original));
  }

  private Estimate solve(ArmaMean mean, Workspace work) {
    Autoregression regression = work.autoregression;
    int p = mean.p();
    regression.factor(p);
    double[] ar =
        method == Estimator.YULE_WALKER ? regression.yuleWalker(p) : regression.coefficients();
    double[] theta = new double[p + 1];
    theta[0] = method == Estimator.YULE_WALKER ? 0 : regression.intercept(ar);
    System.arraycopy(ar, 0, theta, 1, p);
    double variance = work.filter(theta[0], ar);
    if (regression.collinear() || mean.gap(theta) == 0) {
      throw new InputException(
          "the lags of ar("
              + p
              + ") are collinear on this series, or sum to a unit root; lower the order or"
              + " difference the series, or for a filtered one take the transform noise-floor");
    }
    return Estimate.solved(work, mean, theta, variance);
  }

  int order(Autoregression regression, int top, double penalty) {
    regression.factor(top);
    int best = lowest;
    double least = Double.POSITIVE_INFINITY;
    for (int p = lowest; p <= top; p++) {
      double score = Math.log(regression.rss(p)) + p * penalty;
      if (score < least) {
        least = score;
        best = p;
      }
    }
    return best;
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return reaching(fit, lag);
  }

  /** Returns an autoregression that is sure to be longer than the fit's, and to reach the lag. */
  static Optional<MeanModel> reaching(Fit fit, int lag) {
    int order = Math.max(lag, fit.armaParameters() + 1);
    int highest = Math.max(order + 1, sieve().top(fit.residualCount()));
    return 4 * highest > fit.residualCount()
        ? Optional.empty()
        : Optional.of(new ArModel(order, highest, Penalty.BIC, Estimator.LEAST_SQUARES));
  }

  @Override
  public MeanModel joinable() {
    return new ArModel(lowest, highest, criterion, Estimator.LEAST_SQUARES);
  }

  @Override
  public MeanModel withTerms(int n) {
    if (method == Estimator.YULE_WALKER) {
      throw new InputException(
          "a season or a regression is fitted by likelihood; drop method=yule-walker");
    }
    return criterion == null
        ? ArimaModel.of(lowest, 0, 0, Conditioning.CSS)
        : new ArimaModel(
            new ArimaModel.Span(lowest, top(n)),
            ArimaModel.Span.of(0),
            ArimaModel.Span.of(0),
            Conditioning.ML,
            criterion);
  }

  @Override
  public String chosenBy() {
    return Objects.requireNonNullElse(criterion, Penalty.BIC).name();
  }
}
