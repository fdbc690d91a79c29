package org.tslin.internal.regimes;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.RegressedModel;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.text.Names;

/**
 * A threshold autoregression of two regimes (Tong and Lim 1980) or, if {@code smooth}, a logistic
 * smooth-transition one (Terasvirta 1994). An order or a delay that is null is chosen.
 */
public record RegimeModel(boolean smooth, @Nullable Integer order, @Nullable Integer delay)
    implements MeanModel {
  private static final int HIGHEST = 5;

  /** An advised model has three rows for each coefficient in the thinnest regime allowed. */
  private static final int ADVISED_ROWS = 20;

  public RegimeModel {
    if (order != null) {
      Orders.checked(order);
    }
    if (delay != null && (delay < 1 || delay > Orders.HIGHEST)) {
      throw new InputException(
          "the delay must lie between 1 and " + Orders.HIGHEST + ", not " + delay);
    }
  }

  /** Returns the threshold model to try after a linear fit; a lag of 0 leaves the delay open. */
  public static Optional<MeanModel> after(Fit linear, int lag) {
    return ifBorne(
        false, Math.max(1, Math.max(linear.arOrder(), lag)), lag == 0 ? null : lag, linear);
  }

  private static Optional<MeanModel> ifBorne(
      boolean smooth, int order, @Nullable Integer delay, Fit fit) {
    return ADVISED_ROWS * (order + 1) > fit.residualCount()
        ? Optional.empty()
        : Optional.of(new RegimeModel(smooth, order, delay));
  }

  @Override
  public String name() {
    return Names.spec(
        smooth ? "lstar" : "setar",
        order == null ? "" : order.toString(),
        delay == null ? "" : "delay=" + delay);
  }

  private int top() {
    return order == null ? HIGHEST : order;
  }

  private int longestDelay() {
    return delay == null ? Math.max(1, top()) : delay;
  }

  @Override
  public int minimumLength() {
    return Math.max(top(), longestDelay()) + 6 * (top() + 1) + 10;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    boolean fixed = order != null && delay != null;
    RegimeModel chosen = fixed ? this : choose(work.series);
    Lagged data = new Lagged(work.series, chosen.top(), chosen.longestDelay());
    Double held = recipe.held().get("threshold");
    Standardised series = work.series;
    RegimeMean mean =
        smooth
            ? LstarMean.within(data)
            : held == null
                ? SetarMean.leastSquares(data)
                : new SetarMean(
                    data.order, data.delay, (held - series.level) / series.unit + 1e-12);
    return new RegimeFit(
        recipe,
        fixed ? null : recipe.with(chosen),
        new RegimeSearch(recipe, work, original).from(mean),
        work);
  }

  /** Compares steps with a constant variance by BIC, all on the same rows. */
  private RegimeModel choose(Standardised series) {
    RegimeModel best = this;
    double least = Double.POSITIVE_INFINITY;
    for (int d = delay == null ? 1 : delay; d <= longestDelay(); d++) {
      Lagged data = new Lagged(series, top(), d, Math.max(top(), longestDelay()));
      ThresholdProfile profile = new ThresholdProfile(data, data.equalWeights());
      int lowest = order != null ? order : delay == null ? d : 1;
      for (int p = lowest; p <= top(); p++) {
        double score = data.rows * Math.log(profile.least(p)) + 2 * p * Math.log(data.rows);
        if (score < least) {
          least = score;
          best = new RegimeModel(smooth, p, d);
        }
      }
    }
    return best;
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return ifBorne(smooth, Math.max(lag, fit.arOrder() + 1), delay, fit);
  }

  /** Returns the same regimes with a smooth transition, unless they have one. */
  public Optional<MeanModel> smoothed() {
    return smooth ? Optional.empty() : Optional.of(new RegimeModel(true, order, delay));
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
