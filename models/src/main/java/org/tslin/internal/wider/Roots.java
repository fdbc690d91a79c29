package org.tslin.internal.wider;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Shares the roots of a polynomial 1 - sum c_i B^i out between two. */
final class Roots {
  private Roots() {}

  /**
   * Returns each pair of coefficients whose second has so many roots. A complex pair that is parted
   * keeps its real part.
   */
  static List<double[][]> splits(double[] c, int second) {
    int order = c.length;
    if (second == 0 || second == order) {
      return List.<double[][]>of(
          second == 0 ? new double[][] {c, new double[0]} : new double[][] {new double[0], c});
    }
    // The inverse roots are the eigenvalues of the companion matrix.
    double[][] companion = new double[order][order];
    companion[0] = c;
    for (int i = 1; i < order; i++) {
      companion[i][i - 1] = 1;
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(companion));
    Complex[] roots =
        IntStream.range(0, order)
            .mapToObj(i -> new Complex(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
            .toArray(Complex[]::new);
    return IntStream.range(0, 1 << order)
        .filter(chosen -> Integer.bitCount(chosen) == second)
        .mapToObj(chosen -> new double[][] {product(roots, ~chosen), product(roots, chosen)})
        .toList();
  }

  private static double[] product(Complex[] roots, int chosen) {
    List<Complex> c = new ArrayList<>(List.of(Complex.ONE));
    for (int i = 0; i < roots.length; i++) {
      if ((chosen >> i & 1) == 1) {
        c.add(Complex.ZERO);
        for (int k = c.size() - 1; k > 0; k--) {
          c.set(k, c.get(k).subtract(roots[i].multiply(c.get(k - 1))));
        }
      }
    }
    return c.stream().skip(1).mapToDouble(one -> -one.getReal()).toArray();
  }
}
