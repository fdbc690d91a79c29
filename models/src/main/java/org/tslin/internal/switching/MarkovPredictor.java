package org.tslin.internal.switching;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tslin.Regime;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.text.RegimeText;
import org.tslin.internal.whole.BuiltInWhole;
import org.tslin.internal.whole.NamedEstimates;
import org.tslin.internal.whole.NormalMixture;
import org.tslin.models.Predictor;

/** A Markov model at its estimates, with the law of its next state. Immutable. */
final class MarkovPredictor implements BuiltInWhole.Estimated {
  private final Markov model;
  private final NamedEstimates estimates;
  private final double[][] chain;
  private final double[] offsets;
  private final double[] sds;
  private final double[] prior;

  /** The last values less their regression, the newest first. */
  private final double[] past;

  private final int seen;

  MarkovPredictor(Markov model, NamedEstimates estimates) {
    this.model = model;
    this.estimates = estimates;
    chain = model.chain(estimates.values());
    offsets = model.offsets(estimates.values());
    sds =
        IntStream.range(0, model.states)
            .mapToDouble(state -> Math.sqrt(estimates.values()[model.variance(state % model.k)]))
            .toArray();
    prior = model.firstStates(chain);
    past = new double[model.p];
    seen = 0;
  }

  private MarkovPredictor(MarkovPredictor before, double[] prior, double value) {
    model = before.model;
    estimates = before.estimates;
    chain = before.chain;
    offsets = before.offsets;
    sds = before.sds;
    this.prior = prior;
    past = BuiltInWhole.pushed(before.past, value);
    seen = before.seen + 1;
  }

  @Override
  public NamedEstimates estimates() {
    return estimates;
  }

  @Override
  public Optional<Predictor> with(String parameter, double value) {
    MarkovPredictor moved = new MarkovPredictor(model, estimates.with(parameter, value));
    return Arrays.stream(moved.sds).allMatch(sd -> sd > 0)
            && Arrays.stream(moved.chain)
                .flatMapToDouble(Arrays::stream)
                .allMatch(chance -> chance > 0)
        ? Optional.of(moved)
        : Optional.empty();
  }

  @Override
  public Predictive next(double[] regressors) {
    double[] parameters = estimates.values();
    double regression = BuiltInWhole.regressed(parameters, regressors);
    double[] means = new double[model.states];
    for (int s = 0; s < model.k; s++) {
      double lags = regression;
      for (int i = 0; i < model.p; i++) {
        lags += parameters[model.ar(s) + i] * past[i];
      }
      for (int state = s; state < means.length; state += model.k) {
        means[state] = lags + offsets[state];
      }
    }
    return new NormalMixture(prior, means, sds) {
      @Override
      public Predictor after(double x) {
        double[] next = prior;
        if (seen >= model.p) {
          next = new double[model.states];
          model.predict(chain, posterior(x), 0, next);
        }
        return new MarkovPredictor(MarkovPredictor.this, next, x - regression);
      }
    };
  }

  @Override
  public List<Regime> regimes(double[] series, double[][] regressors) {
    double[] own = estimates.values();
    double[][] smoothed =
        new HamiltonFilter(model, series, regressors, new Box(own.length))
            .regimes(HamiltonFilter.point(model, own));
    // The lags are the distances u of the last values from their own regimes' means.
    return IntStream.range(0, model.k)
        .mapToObj(
            s ->
                Regime.of(
                        "regime " + (s + 1),
                        RegimeText.autoregression(
                            own[model.mean(s)],
                            Arrays.copyOfRange(own, model.ar(s), model.ar(s) + model.p),
                            "u",
                            sds[s]),
                        smoothed[s])
                    .withDuration(1 / (1 - chain[s][s])))
        .toList();
  }
}
