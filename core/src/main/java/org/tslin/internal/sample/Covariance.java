package org.tslin.internal.sample;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tslin.Derivatives;
import org.tslin.FittedModel;
import org.tslin.internal.numerics.Kernels;

/** The covariance matrix of the estimates that have a standard error. It owns its array. */
public final class Covariance {
  public final List<String> names;
  public final double[][] matrix;

  private Covariance(List<String> names, double[][] matrix) {
    this.names = names;
    this.matrix = matrix;
  }

  /**
   * Returns the robust one. An estimate that rests on a row or two has its variance for independent
   * innovations, and without a robust matrix all do.
   */
  public static Covariance of(FittedModel fit) {
    Covariance robust;
    Map<String, Double> trusted;
    Map<String, Double> plain;
    if (fit instanceof OwnErrors own) {
      Map<String, double[]> influences = own.influences();
      double[][] columns = influences.values().toArray(double[][]::new);
      double[][] matrix = new double[columns.length][columns.length];
      for (int i = 0; i < columns.length; i++) {
        for (int j = 0; j <= i; j++) {
          matrix[i][j] = Kernels.dot(columns[i], columns[j], columns[i].length);
          matrix[j][i] = matrix[i][j];
        }
      }
      robust = new Covariance(List.copyOf(influences.keySet()), matrix);
      trusted = own.standardErrors(true);
      plain = own.standardErrors(false);
    } else {
      Derivatives derivatives = fit.derivatives().orElse(null);
      double[][] matrix =
          derivatives == null
              ? null
              : derivatives
                  .covariance()
                  .or(
                      () ->
                          derivatives instanceof DerivativeColumns columns
                              ? columns.iidCovariance()
                              : Optional.empty())
                  .orElse(null);
      if (derivatives == null || matrix == null) {
        return new Covariance(List.of(), new double[0][]);
      }
      robust = new Covariance(derivatives.names(), matrix);
      trusted = derivatives.standardErrors();
      plain = derivatives.iidStandardErrors();
    }
    for (int k = 0; k < robust.matrix.length; k++) {
      String name = robust.names.get(k);
      if (!trusted.containsKey(name) && plain.containsKey(name)) {
        robust.setVariance(k, Math.pow(plain.get(name), 2));
      }
    }
    return robust;
  }

  /**
   * Raising a variance, or shrinking its row and column, keeps the matrix positive semidefinite.
   */
  private void setVariance(int k, double variance) {
    double shrink = Math.min(1, Math.sqrt(variance / matrix[k][k]));
    for (int j = 0; j < matrix.length && shrink < 1; j++) {
      matrix[k][j] *= shrink;
      matrix[j][k] = matrix[k][j];
    }
    matrix[k][k] = variance;
  }
}
