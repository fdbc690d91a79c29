package org.tslin.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.DMatrixRMaj;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Sorter;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.numerics.SymmetricEigen;

/**
 * The terms of the neural-network test: the second and third principal components of ten random
 * logistic units. Belongs to one thread.
 */
final class HiddenUnits implements AddedTerms.Source {
  static final int COMPONENTS = 2;
  private static final int UNITS = 10;
  private double[][] units = new double[UNITS][0];
  private final double[][] loadings = new double[COMPONENTS][];

  HiddenUnits load(double[] x, int start, int order, int rows, long seed) {
    if (units[0].length < rows) {
      units = new double[UNITS][rows];
    }
    UniformRandomProvider random = Streams.of(Streams.child(seed, "white"), 0);
    for (double[] unit : units) {
      Arrays.fill(unit, random.nextDouble(-2, 2));
      for (int i = 1; i <= order; i++) {
        Kernels.add(unit, 0, random.nextDouble(-2, 2), x, start - i, rows);
      }
      for (int t = 0; t < rows; t++) {
        unit[t] = 1 / (1 + Math.exp(-unit[t]));
      }
      Kernels.centre(unit, unit, rows);
      Kernels.scale(unit, 1 / Math.sqrt(Kernels.dot(unit, unit, rows)), rows);
    }
    double[][] gram = new double[UNITS][UNITS];
    Kernels.gram(units, UNITS, rows, gram);
    for (int i = 0; i < UNITS; i++) {
      for (int j = 0; j < i; j++) {
        gram[j][i] = gram[i][j];
      }
    }
    SymmetricEigen eigen = new SymmetricEigen(new DMatrixRMaj(gram), true);
    int[] ascending =
        new Sorter().order(IntStream.range(0, UNITS).mapToDouble(eigen::value).toArray(), UNITS);
    // The first component is nearly linear in the lags; one without variance is rounding noise.
    for (int c = 0; c < COMPONENTS; c++) {
      int i = ascending[UNITS - 2 - c];
      loadings[c] = eigen.value(i) > 1e-12 ? eigen.vector(i) : new double[UNITS];
    }
    return this;
  }

  @Override
  public void fill(double[][] columns, int first, int row, int size) {
    for (int c = 0; c < COMPONENTS; c++) {
      Arrays.fill(columns[first + c], 0);
      for (int j = 0; j < UNITS; j++) {
        Kernels.add(columns[first + c], 0, loadings[c][j], units[j], row, size);
      }
    }
  }
}
