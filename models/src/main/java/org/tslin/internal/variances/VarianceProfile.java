package org.tslin.internal.variances;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;

/**
 * The regressors of ln sigma(t)^2 over the rows of one series, each scaled to a largest value of 1.
 * Immutable.
 */
final class VarianceProfile implements Serializable {
  final TimeSeries frame;
  final List<String> names = new ArrayList<>();
  final double[][] columns;
  final double[] sizes;
  private final List<Effect.Column> terms;

  VarianceProfile(List<ProfileTerm> profile, TimeSeries frame) {
    this.frame = frame;
    terms = profile.stream().flatMap(term -> term.columns(frame).stream()).toList();
    columns = new double[terms.size()][];
    sizes = new double[columns.length];
    for (int k = 0; k < columns.length; k++) {
      names.add("variance." + terms.get(k).name());
      columns[k] =
          IntStream.range(0, frame.length()).mapToDouble(terms.get(k).values()::at).toArray();
      double size = Arrays.stream(columns[k]).map(Math::abs).max().orElse(0);
      sizes[k] = size == 0 ? 1 : size;
      Kernels.scale(columns[k], 1 / sizes[k], frame.length());
    }
  }

  /** Writes sigma(t) for so many rows from one on; they may run past the last. */
  void scales(double[] theta, int first, int from, int count, double[] out, int at) {
    Arrays.fill(out, at, at + count, 0);
    int known = Math.min(count, frame.length() - from);
    for (int k = 0; k < columns.length; k++) {
      Kernels.add(out, at, theta[first + k] / 2, columns[k], from, known);
      for (int t = known; t < count; t++) {
        out[at + t] += theta[first + k] / 2 * terms.get(k).values().at(from + t) / sizes[k];
      }
    }
    double logarithm = 0;
    double scale = 1;
    for (int t = at; t < at + count; t++) {
      // Steps and seasons repeat their value, which spares most exponentials.
      if (out[t] != logarithm) {
        logarithm = out[t];
        scale = Math.exp(logarithm);
      }
      out[t] = scale;
    }
  }

  void requireFullRank() {
    int n = frame.length();
    double[][] centred = new double[columns.length][n];
    double[][] gram = Kernels.square(columns.length);
    for (int k = 0; k < columns.length; k++) {
      Kernels.centre(columns[k], centred[k], n);
    }
    Kernels.gram(centred, columns.length, n, gram);
    Cholesky.factor(gram, columns.length, 1e-10);
    for (int k = 0; k < columns.length; k++) {
      if (gram[k][k] < 1e-8) {
        throw new InputException(
            "the term '" + names.get(k) + "' is constant, or collinear with earlier ones; drop it");
      }
    }
  }
}
