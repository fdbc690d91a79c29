package org.tslin.internal.wider;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Warning;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Range;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.RegressedModel;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.means.EquationMean;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.text.Names;

/**
 * An ARMA about a level, plus b (x_{t-i} - level) e_{t-j} (Granger and Andersen 1978), or plus b
 * e_{t-i} e_{t-j}.
 */
public record Bilinear(ArmaOrders arma, int i, int j, Factor of) implements MeanModel {
  /** What multiplies the error. */
  public enum Factor {
    VALUE,
    ERROR
  }

  /** For a series of variance 1. */
  private static final double LARGEST = 3;

  public Bilinear {
    if (Math.min(i, j) < 1 || Math.max(i, j) > Orders.HIGHEST) {
      throw new InputException("the lags of bilinear must lie between 1 and " + Orders.HIGHEST);
    }
  }

  @Override
  public String name() {
    return arma.before()
        + Names.spec(
            "bilinear", String.valueOf(i), String.valueOf(j), Names.option("of", of, Factor.VALUE));
  }

  @Override
  public Optional<MeanModel> plus(MeanModel other) {
    return arma.p() + arma.q() > 0
        ? Optional.empty()
        : Optional.of(new Bilinear(ArmaOrders.of(other, name()), i, j, of));
  }

  private int lags() {
    return Math.max(Math.max(arma.p(), arma.q()), Math.max(i, j));
  }

  @Override
  public int minimumLength() {
    return lags() + 2 * (arma.p() + arma.q()) + 30;
  }

  private double mean(int t, double[] x, double[] e, double[] theta) {
    int p = arma.p();
    double sum =
        theta[0]
            + theta[theta.length - 1]
                * (of == Factor.VALUE ? x[t - i] - theta[0] : e[t - i])
                * e[t - j];
    for (int k = 1; k <= p; k++) {
      sum += theta[k] * (x[t - k] - theta[0]);
    }
    for (int k = 1; k <= arma.q(); k++) {
      sum += theta[p + k] * e[t - k];
    }
    return sum;
  }

  /** It sets out from the linear model, and no step is taken to where the errors explode. */
  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    Standardised series = work.series;
    work.autoregression.load(series.values, series.length, arma.p());
    double[] ar = work.autoregression.yuleWalker(arma.p());
    List<Range> ranges =
        new ArrayList<>(List.of(Range.free("level", series.level / series.unit, 1)));
    IntStream.range(0, ar.length).forEach(k -> ranges.add(Range.free("ar" + (k + 1), ar[k], 0)));
    Orders.names("ma", arma.q()).forEach(name -> ranges.add(Range.free(name, 0, 0)));
    ranges.add(new Range("b", -LARGEST, 0, LARGEST, -1));
    return new Fit(
        recipe,
        null,
        new EquationMean(name(), lags(), this::mean, ranges).fromItsStart(recipe, work)) {
      @Override
      protected void addWarnings(List<Warning> warnings) {
        super.addWarnings(warnings);
        addOwnWarnings(warnings);
      }

      /**
       * A wrong error is passed on times b and its factor, so the mean square of that must stay
       * below 1.
       */
      @Override
      protected void addOwnWarnings(List<Warning> warnings) {
        double b = estimate.theta[ranges.size() - 1];
        if (b * b * (of == Factor.VALUE ? 1 : (i == j ? 4 : 2) * estimate.variance) >= 1) {
          warnings.add(
              Warning.of(
                  "not-invertible",
                  "the product is so strong that the errors may not be recovered from the values,"
                      + " so the estimates can be far off"));
        }
      }
    };
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    int longer = Math.max(lag, arma.p() + 1);
    return 10 * longer > fit.residualCount()
        ? Optional.empty()
        : Optional.of(new Bilinear(new ArmaOrders(longer, arma.q()), i, j, of));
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
