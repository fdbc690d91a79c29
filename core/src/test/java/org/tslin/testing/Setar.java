package org.tslin.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tslin.Derivatives;
import org.tslin.FittedModel;
import org.tslin.NullModel;

/**
 * x_t = a x_{t-1} + e_t below zero and b x_{t-1} + e_t above, fitted by least squares. It uses only
 * what release 1.0.0 offers, and so declares no structure.
 */
public record Setar(boolean differentiable, boolean chosen) implements NullModel {
  /** Returns a series with a = -0.7 and b = 0.5. */
  public static double[] series(int n, long seed) {
    double[] x = new double[n];
    run(new double[] {-0.7, 0.5}, 1, Data.normal(n + 100, seed), x);
    return x;
  }

  private static void run(double[] slopes, double sd, double[] e, double[] out) {
    e[0] *= sd;
    for (int t = 1; t < e.length; t++) {
      e[t] = slopes[regime(e[t - 1])] * e[t - 1] + sd * e[t];
    }
    System.arraycopy(e, e.length - out.length, out, 0, out.length);
  }

  private static int regime(double x) {
    return x < 0 ? 0 : 1;
  }

  @Override
  public String name() {
    return "setar";
  }

  @Override
  public FittedModel fit(double[] x) {
    int count = x.length - 1;
    double[][] columns = new double[2][count];
    for (int t = 0; t < count; t++) {
      columns[regime(x[t])][t] = x[t];
    }
    double[] slopes =
        Arrays.stream(columns)
            .mapToDouble(
                w ->
                    IntStream.range(0, count).mapToDouble(t -> w[t] * x[t + 1]).sum()
                        / Arrays.stream(w).map(v -> v * v).sum())
            .toArray();
    double[] e =
        IntStream.range(0, count)
            .mapToDouble(t -> x[t + 1] - slopes[regime(x[t])] * x[t])
            .toArray();
    double sd = Data.sd(e);
    return new FittedModel() {
      @Override
      public double[] residuals() {
        return Data.affine(e, 1 / sd, 0);
      }

      @Override
      public void simulate(double[] innovations, double[] out) {
        run(slopes, sd, innovations, out);
      }

      @Override
      public int arOrder() {
        return 1;
      }

      @Override
      public Optional<NullModel> selected() {
        return chosen ? Optional.of(new Setar(differentiable, false)) : Optional.empty();
      }

      @Override
      public Optional<Derivatives> derivatives() {
        double[][] a = {Data.affine(columns[0], 1 / sd, 0), Data.affine(columns[1], 1 / sd, 0)};
        return differentiable
            ? Optional.of(Derivatives.of(List.of("a", "b"), residuals(), a, new double[2][count]))
            : Optional.empty();
      }
    };
  }
}
