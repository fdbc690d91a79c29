package org.tslin.internal.fitting;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Regime;
import org.tslin.Remarks;
import org.tslin.Warning;

/**
 * A joint fit of a regression and a nonlinear mean. What lies outside theta, such as a threshold,
 * is that of the mean's own last fit.
 */
final class RegressedFit extends Fit {
  final Fit inner;
  final RegressedMean mean;

  RegressedFit(Recipe recipe, @Nullable Recipe selected, Estimate estimate, Fit inner) {
    super(recipe, selected, estimate);
    this.inner = inner;
    mean = (RegressedMean) estimate.mean();
  }

  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> joint = super.parameters();
    Map<String, Double> own = inner.parameters();
    Map<String, Double> all = new LinkedHashMap<>();
    Stream.of(mean.inner().names(), mean.heldElsewhere(), joint.keySet())
        .flatMap(Collection::stream)
        .forEach(
            name -> all.put(name, joint.getOrDefault(name, own.getOrDefault(name, Double.NaN))));
    return Collections.unmodifiableMap(all);
  }

  @Override
  public Map<String, double[]> intervals() {
    return inner.intervals();
  }

  @Override
  protected void addWarnings(List<Warning> warnings) {
    super.addWarnings(warnings);
    inner.addOwnWarnings(warnings);
  }

  @Override
  public void remarkOnSimulation(Remarks remarks) {
    inner.remarkOnSimulation(remarks);
  }

  @Override
  public List<Regime> regimes() {
    return inner.regimes();
  }
}
