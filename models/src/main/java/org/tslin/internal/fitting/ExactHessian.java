package org.tslin.internal.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.tslin.internal.numerics.Kernels;

/** Second differences of an exact loss at its optimum. */
final class ExactHessian {
  private static final double STEP = 1e-3;

  /** A step is halved at most so often to stay within the bounds. */
  private static final int HALVINGS = 8;

  private ExactHessian() {}

  /** Returns directions in theta as moves of the point, unless theta does not determine that. */
  static Optional<double[][]> moves(
      Likelihood likelihood, double[] point, List<double[]> directions) {
    DMatrixRMaj toPoint = new DMatrixRMaj(likelihood.layout.jacobian(point));
    return !CommonOps_DDRM.invert(toPoint) || MatrixFeatures_DDRM.hasUncountable(toPoint)
        ? Optional.empty()
        : Optional.of(
            CommonOps_DDRM.mult(new DMatrixRMaj(directions.toArray(double[][]::new)), toPoint, null)
                .get2DData());
  }

  /** The slope is zero, so the curvature along a move is that along its direction in theta. */
  static double[][] along(Likelihood likelihood, double[] point, double[][] moves) {
    int size = moves.length;
    double[] steps =
        Arrays.stream(moves).mapToDouble(move -> step(likelihood, point, move)).toArray();
    double[][] hessian = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        for (int corner = 0; corner < 4; corner++) {
          int first = corner < 2 ? 1 : -1;
          int second = corner % 2 == 0 ? 1 : -1;
          double[] at =
              moved(moved(point, first * steps[i], moves[i]), second * steps[j], moves[j]);
          hessian[i][j] += first * second * likelihood.value(at) / (4 * steps[i] * steps[j]);
        }
        hessian[j][i] = hessian[i][j];
      }
    }
    likelihood.value(point);
    return hessian;
  }

  private static double step(Likelihood likelihood, double[] point, double[] move) {
    double step = STEP;
    for (int i = 0; i < HALVINGS; i++) {
      double[] up = moved(point, 4 * step, move);
      double[] down = moved(point, -4 * step, move);
      if (Arrays.equals(up, likelihood.box().clamp(up.clone()))
          && Arrays.equals(down, likelihood.box().clamp(down.clone()))) {
        break;
      }
      step /= 2;
    }
    return step;
  }

  private static double[] moved(double[] point, double step, double[] move) {
    double[] moved = point.clone();
    Kernels.add(moved, step, move, moved.length);
    return moved;
  }
}
