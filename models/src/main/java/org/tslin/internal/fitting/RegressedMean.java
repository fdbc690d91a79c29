package org.tslin.internal.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.Structure;
import org.tslin.Warning;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.optimiser.Box;

/**
 * A mean other than an ARIMA, of what a regression leaves. Theta holds that mean's parameters, and
 * then the moves of the regression's from {@code base}. The design's constant is not used: the
 * level belongs to the inner mean.
 */
record RegressedMean(MeanPart inner, RegressionDesign design, List<Double> base)
    implements MeanPart {
  static double[] remainder(RegressionDesign design, double[] coefficients, double[] x) {
    double[] u = x.clone();
    Kernels.add(u, -1, level(design, coefficients, x.length), x.length);
    return u;
  }

  static double[] level(RegressionDesign design, double[] coefficients, int length) {
    double[] terms = coefficients.clone();
    terms[0] = 0;
    return design.level(terms, length);
  }

  private int first() {
    return inner.box().lower.length;
  }

  /** The root mean square of a column, by which its move is scaled. */
  private double size(int column) {
    double[] values = design.values[column];
    double size = Math.sqrt(Kernels.dot(values, values, values.length) / values.length);
    return size == 0 ? 1 : size;
  }

  double[] coefficients(double[] theta, double unit) {
    int first = first();
    return IntStream.range(0, base.size())
        .mapToDouble(j -> base.get(j) + (j == 0 ? 0 : unit * theta[first + j - 1] / size(j)))
        .toArray();
  }

  @Override
  public List<String> names() {
    return Stream.concat(inner.names().stream(), design.names().stream().skip(1)).toList();
  }

  @Override
  public Box box() {
    return inner
        .box()
        .extended(base.size() - 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Override
  public double[] theta(double[] point) {
    return Leading.theta(inner, point);
  }

  @Override
  public double[][] jacobian(double[] point) {
    return Leading.jacobian(inner, point);
  }

  @Override
  public Bounds bounds(double[] point) {
    return inner.bounds(Arrays.copyOf(point, first())).extended(point.length);
  }

  @Override
  public int errorLags() {
    return inner.errorLags();
  }

  @Override
  public int arOrder() {
    return inner.arOrder();
  }

  @Override
  public int armaParameters() {
    return inner.armaParameters();
  }

  @Override
  public Structure structure() {
    return inner.structure();
  }

  @Override
  public List<String> heldElsewhere() {
    return inner.heldElsewhere();
  }

  @Override
  public MeanFilter on(Workspace work) {
    return new Filter(this, work);
  }

  private static final class Filter implements MeanFilter {
    private final RegressedMean mean;
    private final int first;
    private final Workspace own;
    private final MeanFilter inner;
    private final double[] unmoved;
    private final double[][] columns;

    Filter(RegressedMean mean, Workspace work) {
      this.mean = mean;
      first = mean.first();
      own =
          new Workspace()
              .load(
                  remainder(
                      mean.design,
                      mean.base.stream().mapToDouble(Double::doubleValue).toArray(),
                      work.given));
      own.moves = true;
      unmoved = own.series.values.clone();
      inner = mean.inner.on(own);
      columns = new double[mean.base.size() - 1][];
      for (int j = 0; j < columns.length; j++) {
        columns[j] = mean.design.values[j + 1].clone();
        Kernels.scale(columns[j], 1 / mean.size(j + 1), columns[j].length);
      }
    }

    private double[] head(double[] theta) {
      return Arrays.copyOf(theta, first);
    }

    @Override
    public double unit() {
      return inner.unit();
    }

    @Override
    public int rows() {
      return inner.rows();
    }

    @Override
    public void errors(double[] theta, ErrorPath path) {
      double[] u = own.series.values;
      System.arraycopy(unmoved, 0, u, 0, u.length);
      for (int j = 0; j < columns.length; j++) {
        Kernels.add(u, -theta[first + j], columns[j], columns[j].length);
      }
      inner.errors(head(theta), path);
    }

    @Override
    public double[] gradient(double[] theta, ErrorPath path) {
      double[] gradient = new double[theta.length];
      double[] change = new double[path.e.length];
      for (int k = first; k < theta.length; k++) {
        derivative(k, theta, path, change);
        gradient[k] = -Kernels.dot(change, path.pad, path.byError, path.pad, path.rows);
      }
      System.arraycopy(inner.gradient(head(theta), path), 0, gradient, 0, first);
      return gradient;
    }

    @Override
    public void derivative(int k, double[] theta, ErrorPath path, double[] out) {
      if (k < first) {
        inner.derivative(k, head(theta), path, out);
      } else {
        inner.errorResponse(head(theta), columns[k - first], path, out);
      }
    }

    @Override
    public List<double[]> starts() {
      return inner.starts().stream()
          .map(start -> Arrays.copyOf(start, first + columns.length))
          .toList();
    }

    @Override
    public double startVariance() {
      return inner.startVariance();
    }

    @Override
    public double[] carried(double[] theta, MeanFilter from) {
      return Arrays.copyOf(inner.carried(head(theta), ((Filter) from).inner), theta.length);
    }

    @Override
    public Reported reported(double[] theta) {
      Reported reported = inner.reported(head(theta)).extended(theta);
      double[] coefficients = mean.coefficients(theta, unit());
      for (int j = 1; j < coefficients.length; j++) {
        reported.values[first + j - 1] = coefficients[j];
        reported.units[first + j - 1] = unit() / mean.size(j);
      }
      return reported;
    }

    @Override
    public Dynamic simulator(double[] theta, double scale) {
      return new Shifted(
          inner.simulator(head(theta), scale),
          mean.design,
          new DoubleList(mean.coefficients(theta, unit())));
    }

    /**
     * The regression, with a sieve that stands in for the nonlinear mean where gaps are filled or
     * events sought.
     */
    @Override
    public LinearForm linearForm(double[] theta) {
      int n = own.series.length;
      double[] level = level(mean.design, mean.coefficients(theta, unit()), n);
      double[] u = new double[n];
      Kernels.affine(u, 0, own.series.level, unit(), own.series.values, 0, n);
      LinearForm rest =
          Objects.requireNonNullElseGet(
              inner.linearForm(head(theta)), () -> LinearForm.sieve(u, 1));
      Kernels.add(level, 1, rest.level, n);
      return new LinearForm(level, rest.differences, rest.ar, new double[0]);
    }

    @Override
    public boolean adjusts() {
      return true;
    }
  }

  private record Shifted(Dynamic inner, RegressionDesign design, List<Double> coefficients)
      implements Dynamic {
    @Override
    public int memory() {
      return inner.memory();
    }

    @Override
    public double persistence() {
      return inner.persistence();
    }

    @Override
    public Optional<Warning> forecastCaveat() {
      return inner.forecastCaveat();
    }

    @Override
    public void simulate(double[] errors, double[] series) {
      inner.simulate(errors, series);
      Kernels.add(
          series,
          1,
          level(
              design,
              coefficients.stream().mapToDouble(Double::doubleValue).toArray(),
              series.length),
          series.length);
    }

    @Override
    public UnaryOperator<double[]> after(Past past) {
      double[] terms = coefficients.stream().mapToDouble(Double::doubleValue).toArray();
      terms[0] = 0;
      UnaryOperator<double[]> rest =
          inner.after(past.with(remainder(design, terms, past.values())));
      double[] regression = design.ahead(terms, past.horizon(), past.regressors());
      return errors -> {
        double[] values = rest.apply(errors);
        Kernels.add(values, 1, regression, values.length);
        return values;
      };
    }
  }

  @Override
  public List<double[]> regressors() {
    return List.of(design.values);
  }
}
