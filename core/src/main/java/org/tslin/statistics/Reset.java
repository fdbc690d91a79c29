package org.tslin.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.InputException;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.dictionary.InputCurve;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * Ramsey's (1969) RESET in the regressors: N R^2 of the residuals on their squares and cubes,
 * filtered as the series is.
 *
 * @since 1.3
 */
public final class Reset implements Statistic {
  private final List<String> regressors;

  private Reset(List<String> regressors) {
    this.regressors = regressors;
  }

  /** Returns the test for curvature in all the regressors of the series. */
  public static Reset of() {
    return new Reset(List.of());
  }

  /** Returns the test for curvature in one. */
  public static Reset of(String regressor) {
    return new Reset(List.of(regressor));
  }

  @Override
  public String name() {
    return Names.spec("reset", regressors.isEmpty() ? "" : "of=" + regressors.get(0));
  }

  @Override
  public Hypothesis hypothesis() {
    return Hypothesis.LINEAR;
  }

  @Override
  public Departure departure() {
    return Departure.NONLINEAR_MEAN;
  }

  private List<double[]> curves(Workbench bench) {
    List<String> known = bench.frame().regressorNames();
    if (known.isEmpty()) {
      throw new NotApplicableException(
          "reset looks for curvature in a regressor, and the series has none");
    }
    List<double[]> basis = InputCurve.basis(bench, List.of());
    int linear = basis.size();
    for (String name : regressors.isEmpty() ? known : regressors) {
      if (!known.contains(name)) {
        throw InputException.unknown("regressor", name, known);
      }
      double[] z = InputCurve.standardised(bench.frame(), name);
      for (int power : new int[] {2, 3}) {
        Optional.ofNullable(
                InputCurve.cleared(
                    bench, Arrays.stream(z).map(value -> Math.pow(value, power)).toArray(), basis))
            .ifPresent(basis::add);
      }
    }
    if (basis.size() == linear) {
      throw new NotApplicableException("a regressor with two values can have no curvature");
    }
    return basis.subList(linear, basis.size());
  }

  @Override
  public double value(Sample sample) {
    Workbench bench = Workbench.of(sample);
    int n = bench.residualCount();
    double[] z = bench.z();
    return n
        * curves(bench).stream().mapToDouble(curve -> Math.pow(Kernels.dot(curve, z, n), 2)).sum()
        / Kernels.dot(z, z, n);
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    return Law.chiSquare(curves(Workbench.of(sample)).size());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reset that && regressors.equals(that.regressors);
  }

  @Override
  public int hashCode() {
    return regressors.hashCode();
  }
}
