package org.tslin.internal.account;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;

/**
 * Weighted least squares of a filtered series on the fixed columns and on any subset of the
 * regressors that were added.
 */
final class WeightedRegression {
  final Whitener filter;
  final List<Regressor> added = new ArrayList<>();

  /** An orthonormal basis of all the weighted columns, and what it leaves of the series. */
  final List<double[]> basis = new ArrayList<>();

  final double[] left;
  private final int n;
  private final List<Parts> fixed = new ArrayList<>();

  /** The series and the added regressors, less their regression on the fixed columns. */
  private final Parts series;

  private final List<Parts> cleared = new ArrayList<>();
  private final List<double[]> products = new ArrayList<>();

  /** One vector as it is, filtered, and weighted. */
  private final class Parts {
    final double[] raw;
    final double[] errors;
    final double[] weighted;
    final double whole;

    Parts(double[] values) {
      raw = values.clone();
      errors = filter.errors(values);
      weighted = filter.weighted(errors);
      whole = Kernels.dot(weighted, weighted, n);
      for (Parts unit : fixed) {
        double c = -Kernels.dot(weighted, unit.weighted, n);
        Kernels.add(raw, c, unit.raw, n);
        Kernels.add(errors, c, unit.errors, n);
        Kernels.add(weighted, c, unit.weighted, n);
      }
    }
  }

  WeightedRegression(double[] y, List<double[]> columns, Whitener filter) {
    this.filter = filter;
    n = y.length;
    for (double[] column : columns) {
      Parts unit = new Parts(column);
      double squares = Kernels.dot(unit.weighted, unit.weighted, n);
      if (squares > 1e-14 * unit.whole) {
        Stream.of(unit.raw, unit.errors, unit.weighted)
            .forEach(part -> Kernels.scale(part, 1 / Math.sqrt(squares), n));
        fixed.add(unit);
        basis.add(unit.weighted);
      }
    }
    series = new Parts(y);
    left = series.weighted.clone();
  }

  /** Adds a regressor if it takes at least so much from the sum of squares. */
  boolean offer(Regressor regressor, double least) {
    Parts parts = new Parts(regressor.values());
    double[] unit = parts.weighted.clone();
    basis
        .subList(fixed.size(), basis.size())
        .forEach(earlier -> Kernels.add(unit, -Kernels.dot(unit, earlier, n), earlier, n));
    double squares = Kernels.dot(unit, unit, n);
    double product = Kernels.dot(unit, left, n);
    if (squares <= 1e-6 * parts.whole || product * product < least * squares) {
      return false;
    }
    Kernels.add(left, -product / squares, unit, n);
    Kernels.scale(unit, 1 / Math.sqrt(squares), n);
    basis.add(unit);
    added.add(regressor);
    cleared.add(parts);
    products.add(
        Stream.concat(cleared.stream(), Stream.of(series))
            .mapToDouble(other -> Kernels.dot(parts.weighted, other.weighted, n))
            .toArray());
    return true;
  }

  List<Integer> all() {
    return IntStream.range(0, added.size()).boxed().toList();
  }

  /** Takes a subset in rising order. */
  double[] coefficients(List<Integer> subset) {
    int k = subset.size();
    double[][] gram = Kernels.square(k);
    double[] b = new double[k];
    for (int i = 0; i < k; i++) {
      double[] row = products.get(subset.get(i));
      b[i] = row[row.length - 1];
      for (int j = 0; j <= i; j++) {
        gram[i][j] = row[subset.get(j)];
      }
    }
    Cholesky.factor(gram, k, 1e-12);
    Cholesky.solveLower(gram, k, b);
    Cholesky.solveUpper(gram, k, b);
    return b;
  }

  double[] errors(List<Integer> subset) {
    return less(subset, parts -> parts.errors);
  }

  /** Returns the series less its whole regression. */
  double[] disturbances(List<Integer> subset) {
    return less(subset, parts -> parts.raw);
  }

  private double[] less(List<Integer> subset, Function<Parts, double[]> part) {
    double[] b = coefficients(subset);
    double[] rest = part.apply(series).clone();
    for (int i = 0; i < b.length; i++) {
      Kernels.add(rest, -b[i], part.apply(cleared.get(subset.get(i))), n);
    }
    return rest;
  }

  /** Returns the root sum of squares of an added regressor, once weighted. */
  double norm(int index) {
    return Math.sqrt(products.get(index)[index]);
  }
}
