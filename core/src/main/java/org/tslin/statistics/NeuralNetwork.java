package org.tslin.statistics;

import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.LagBasis;

/** The {@link HiddenUnits} whose weights follow from a seed. */
record NeuralNetwork(long seed) implements Expansion {
  @Override
  public String label() {
    return "white";
  }

  @Override
  public long terms(long p) {
    return HiddenUnits.COMPONENTS;
  }

  @Override
  public boolean likelihoodRatio() {
    return true;
  }

  @Override
  public Alternative seeded(long next) {
    return new NeuralNetwork(next);
  }

  @Override
  public AddedTerms.Source source(Workbench bench, LagBasis basis) {
    return bench
        .workspace(HiddenUnits.class, HiddenUnits.class, HiddenUnits::new)
        .load(bench.x(), bench.xLength() - basis.rows, basis.order, basis.rows, seed);
  }
}
