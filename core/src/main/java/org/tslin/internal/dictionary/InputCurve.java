package org.tslin.internal.dictionary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Direction;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Workbench;

/**
 * A function of a regressor, less all that is linear in the model's regression, after the model's
 * filter. It ends with the last residual.
 *
 * @param length that of the series
 */
public record InputCurve(List<Double> values, int length) implements Direction.Formula {
  private static final int LAGS = 2;

  private record Bend(String name, DoubleUnaryOperator function) {}

  private static final List<Bend> BENDS =
      List.of(
          new Bend("the square of ", z -> z * z), new Bend("the size of ", Math::abs),
          new Bend("the cube of ", z -> z * z * z),
              new Bend("a saturating function of ", z -> Math.tanh(2 * z)));

  /** Returns the directions of standard-4 in the regressors and their lags. */
  public static List<Direction> directions(Workbench observed) {
    List<Direction> all = new ArrayList<>();
    for (String name : observed.frame().regressorNames()) {
      double[] z = standardised(observed.frame(), name);
      List<double[]> basis =
          basis(
              observed,
              IntStream.rangeClosed(0, LAGS + 1).mapToObj(lag -> lagged(z, lag)).toList());
      for (int lag = 0; lag <= LAGS; lag++) {
        // A delayed curve is less likely, and has only the square and the saturation.
        for (Bend bend : lag == 0 ? BENDS : List.of(BENDS.get(0), BENDS.get(3))) {
          double[] curve =
              cleared(observed, Arrays.stream(lagged(z, lag)).map(bend.function).toArray(), basis);
          if (curve != null) {
            all.add(
                Direction.ofMean(
                    bend.name + name + (lag == 0 ? "" : " at lag " + lag),
                    new InputCurve(new DoubleList(curve), observed.length())));
          }
        }
      }
    }
    return all;
  }

  public static double[] standardised(TimeSeries frame, String regressor) {
    double[] z = Gaps.joined(frame.regressor(regressor));
    Kernels.centre(z, z, z.length);
    Kernels.scale(
        z, 1 / Math.max(1e-300, Math.sqrt(Kernels.dot(z, z, z.length) / z.length)), z.length);
    return z;
  }

  private static double[] lagged(double[] z, int lag) {
    return IntStream.range(0, z.length).mapToDouble(t -> z[Math.max(0, t - lag)]).toArray();
  }

  /**
   * Returns an orthonormal basis of a constant, the model's regressors and these further ones, all
   * filtered.
   */
  public static List<double[]> basis(Workbench sample, List<double[]> further) {
    List<double[]> basis = new ArrayList<>();
    Stream.of(
            List.of(DoubleStream.generate(() -> 1).limit(sample.length()).toArray()),
            sample.fit() instanceof BufferedFit fit ? fit.regressors() : List.<double[]>of(),
            further)
        .flatMap(List::stream)
        .forEachOrdered(
            column -> Optional.ofNullable(cleared(sample, column, basis)).ifPresent(basis::add));
    return basis;
  }

  /**
   * Returns a column after the filter and less its part in the basis, with length 1; null if
   * nothing is left, as of a dummy's square.
   */
  public static double @Nullable [] cleared(
      Workbench sample, double[] column, List<double[]> basis) {
    LinearForm form = sample.fit() instanceof BufferedFit fit ? fit.linearForm() : null;
    double[] own =
        Arrays.copyOfRange(
            form == null ? column : form.errors(column),
            column.length - sample.residualCount(),
            column.length);
    double whole = Kernels.norm(own);
    basis.forEach(unit -> Kernels.add(own, -Kernels.dot(own, unit, own.length), unit, own.length));
    double left = Kernels.norm(own);
    if (!(left > 1e-6 * whole)) {
      return null;
    }
    Kernels.scale(own, 1 / left, own.length);
    return own;
  }

  /** Writes it for the last rows, with a mean square near 1. */
  void fill(int rows, double[] out) {
    double size = Math.sqrt(values.size());
    for (int t = 0, at = values.size() - rows; t < rows; t++, at++) {
      out[t] = at < 0 ? 0 : size * values.get(at);
    }
  }

  @Override
  public double at(Direction.Past past) {
    throw new UnsupportedOperationException("a regressor is no function of the past");
  }
}
