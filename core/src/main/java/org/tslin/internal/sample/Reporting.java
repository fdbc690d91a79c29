package org.tslin.internal.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.tslin.internal.numerics.Kernels;

/**
 * How the reported parameters relate to the well-conditioned ones that the columns differentiate
 * by: a step of units[k] in parameter k alone moves those by steps[k]. It keeps its arrays.
 */
public final class Reporting {
  final List<String> names;
  final double[] units;
  private final DMatrixRMaj steps;

  public Reporting(List<String> names, double[] units, double[][] steps) {
    this.names = List.copyOf(names);
    this.units = units;
    this.steps = new DMatrixRMaj(steps);
  }

  static Reporting plain(List<String> names) {
    double[] units = new double[names.size()];
    Arrays.fill(units, 1);
    return new Reporting(names, units, CommonOps_DDRM.identity(units.length).get2DData());
  }

  double[][] scores(double[][] inner) {
    double[][] scores = new double[units.length][inner[0].length];
    for (int k = 0; k < units.length; k++) {
      for (int j = 0; j < units.length; j++) {
        Kernels.add(scores[k], steps.get(k, j) / units[k], inner[j], inner[j].length);
      }
    }
    return scores;
  }

  double[][] information(DMatrixRMaj inner) {
    return scaled(around(steps, inner), -1);
  }

  /** Returns the covariance of the steps, which the units cannot make overflow. */
  Optional<DMatrixRMaj> stepCovariance(DMatrixRMaj inner) {
    return inverseSteps().map(inverse -> around(inverse, inner));
  }

  /**
   * Row k says how reported parameter k moves with the inner ones; empty if they do not determine
   * it.
   */
  Optional<DMatrixRMaj> inverseSteps() {
    DMatrixRMaj inverse = CommonOps_DDRM.transpose(steps, null);
    if (!CommonOps_DDRM.invert(inverse) || MatrixFeatures_DDRM.hasUncountable(inverse)) {
      return Optional.empty();
    }
    return Optional.of(inverse);
  }

  static DMatrixRMaj around(DMatrixRMaj outer, DMatrixRMaj inner) {
    return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(outer, inner, null), outer, null);
  }

  double[][] scaled(DMatrixRMaj matrix, int power) {
    double[][] scaled = matrix.get2DData();
    for (int i = 0; i < units.length; i++) {
      for (int j = 0; j < units.length; j++) {
        scaled[i][j] *= Math.pow(units[i] * units[j], power);
      }
    }
    return scaled;
  }
}
