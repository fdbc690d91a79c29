package org.tslin.internal.variances;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tslin.Departure;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.OneStep;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.text.Names;

/** h = sigma2, where a law, a profile or {@code fix} keeps it from being concentrated out. */
public record ConstantVariance() implements VariancePart {
  @Override
  public String spec(String option) {
    return option.isEmpty() ? "" : Names.spec("errors", option);
  }

  @Override
  public List<String> names() {
    return List.of("sigma2");
  }

  @Override
  public Box box() {
    return new Box(1).limit(0, 1, 1e-14, Double.POSITIVE_INFINITY);
  }

  @Override
  public int memory() {
    return 0;
  }

  @Override
  public List<double[]> starts(double variance) {
    return List.of(new double[] {variance});
  }

  @Override
  public Reported inUnits(double[] theta, double unit) {
    return Recursions.ofVariance(theta, unit);
  }

  @Override
  public double persistence(double[] theta) {
    return 0;
  }

  @Override
  public void simulate(double[] theta, double start, double[] z) {
    Kernels.scale(z, Math.sqrt(theta[0]), z.length);
  }

  @Override
  public boolean dependsOnPast() {
    return false;
  }

  @Override
  public Optional<VariancePart> plus(VariancePart other) {
    return Optional.of(other);
  }

  @Override
  public Optional<VariancePart> enlarged(Departure departure) {
    return switch (departure) {
      case ASYMMETRY -> Optional.of(new Gjr(1, 1));
      case CHANGING_VARIANCE -> Optional.of(new Garch(1, 1));
      default -> Optional.empty();
    };
  }

  @Override
  public VarianceFilter newFilter() {
    return new VarianceFilter() {
      @Override
      public void variances(double[] theta, ErrorPath path) {
        Arrays.fill(path.h, path.pad, path.end(), theta[0]);
      }

      @Override
      public double[] gradient(ErrorPath path) {
        return new double[] {Kernels.sum(path.byVariance, path.pad, path.end()) / 2};
      }

      @Override
      public void derivative(int k, ErrorPath path, double[] out) {
        Arrays.fill(out, path.pad, path.end(), 1);
      }

      @Override
      public void response(double[] mean, ErrorPath path, double[] out) {
        Arrays.fill(out, path.pad, path.end(), 0);
      }
    };
  }

  @Override
  public OneStep equation(double[] theta, int firstRow, int rows) {
    return (t, e, h) -> theta[0];
  }

  @Override
  public boolean affineInSquares() {
    return true;
  }
}
