package org.tslin.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tslin.Derivatives;
import org.tslin.NullModel;
import org.tslin.Remarks;
import org.tslin.internal.numerics.ArmaGarchRecursion;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Symptoms;

/**
 * A fitted ARMA-GARCH or any of its special cases. It reads its residuals from a workspace, and is
 * valid until that is loaded again.
 */
class Fit implements BufferedFit {
  final Workspace work;
  final Estimate estimate;
  private final Orders orders;
  private final @Nullable NullModel selected;
  private volatile @Nullable ArmaGarchRecursion recursion;
  private @Nullable Derivatives derivatives;

  Fit(Workspace work, Estimate estimate, @Nullable NullModel selected) {
    this.work = work;
    this.estimate = estimate;
    this.orders = estimate.orders;
    this.selected = selected;
  }

  @Override
  public double[] residualBuffer() {
    return work.z;
  }

  @Override
  public int residualCount() {
    return work.series.length - (estimate.exact ? 0 : orders.p());
  }

  @Override
  public void simulate(double[] innovations, double[] series) {
    recursion().simulate(innovations, work.series.level, work.series.unit, series);
  }

  @Override
  public int burnIn() {
    return recursion().burnIn();
  }

  private ArmaGarchRecursion recursion() {
    ArmaGarchRecursion known = recursion;
    if (known == null) {
      double[] theta = estimate.theta;
      if (explosive()) {
        Autoregression stable = new Autoregression();
        stable.load(work.series.values, work.series.length, orders.p());
        known =
            ArmaGarchRecursion.linear(
                0, stable.yuleWalker(orders.p()), orders.ma(theta), estimate.variance);
      } else {
        known =
            new ArmaGarchRecursion(
                estimate.mean(),
                orders.ar(theta),
                orders.ma(theta),
                scaleParameter(),
                orders.alpha(theta),
                orders.beta(theta),
                estimate.variance);
      }
      recursion = known;
    }
    return known;
  }

  private double scaleParameter() {
    return orders.garch() ? estimate.theta[orders.meanSize()] : estimate.variance;
  }

  private boolean explosive() {
    return estimate.solution == null && Levinson.partialsOf(orders.ar(estimate.theta), 1) == null;
  }

  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new LinkedHashMap<>();
    double unit = work.series.unit;
    parameters.put("mean", work.series.level + unit * estimate.mean());
    for (int k = 1; k < orders.reportedSize(); k++) {
      parameters.put(
          orders.name(k),
          orders.unit(k, unit) * (k == orders.meanSize() ? scaleParameter() : estimate.theta[k]));
    }
    return Collections.unmodifiableMap(parameters);
  }

  @Override
  public Optional<NullModel> selected() {
    return Optional.ofNullable(selected);
  }

  @Override
  public OptionalDouble logLikelihood() {
    return OptionalDouble.of(
        -residualCount()
            * (estimate.loss() + Math.log(2 * Math.PI) / 2 + Math.log(work.series.unit)));
  }

  @Override
  public boolean converged() {
    return estimate.solution == null || estimate.solution.converged;
  }

  @Override
  public int arOrder() {
    return orders.p();
  }

  @Override
  public int armaParameters() {
    return orders.p() + orders.q();
  }

  @Override
  public boolean heteroscedastic() {
    return orders.garch();
  }

  @Override
  public synchronized Optional<double[]> volatility() {
    double[] volatility = new double[residualCount()];
    Arrays.setAll(
        volatility,
        t ->
            work.series.unit
                * Math.sqrt(
                    orders.garch()
                        ? work.conditional.h[work.conditional.pad + t]
                        : estimate.variance));
    return Optional.of(volatility);
  }

  @Override
  public synchronized Optional<Derivatives> derivatives() {
    if (derivatives == null) {
      int n = work.series.length;
      int added = estimate.exact ? orders.p() : 0;
      double[] x = work.series.values;
      if (added > 0) {
        // An exact fit has a residual for every value. Its derivatives are the conditional ones,
        // with the mean before the sample.
        x = work.spare = Kernels.atLeast(work.spare, n + added);
        Arrays.fill(x, 0, added, estimate.mean());
        System.arraycopy(work.series.values, 0, x, added, n);
      }
      work.conditional.load(x, n + added, orders);
      work.conditional.value(estimate.theta);
      work.conditional.meanSquare = estimate.variance;
      derivatives =
          work.sensitivities.reported(
              work.conditional, estimate.bounds(), work.z, work.series.unit);
    }
    return Optional.of(derivatives);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(estimate.bounds().warnings);
    if (explosive()) {
      warnings.add(
          "the least-squares fit is explosive; difference the series if it trends, or look for"
              + " outliers");
    }
    if (orders.garch()
        && Symptoms.commonestShare(Arrays.copyOf(work.series.values, work.series.length)) > 0.5) {
      warnings.add(
          "most values are equal, which a GARCH model cannot describe; use a lower frequency");
    }
    return List.copyOf(warnings);
  }

  @Override
  public String toString() {
    return parameters().toString();
  }

  @Override
  public void remarkOnSimulation(Remarks remarks) {
    if (explosive()) {
      remarks.warn(
          "the least-squares fit is explosive, so the replicates follow the Yule-Walker fit");
    }
  }
}
