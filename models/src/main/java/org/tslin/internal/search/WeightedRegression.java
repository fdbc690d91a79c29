package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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

  /** For each added regressor, the place of its first column; and then the count of columns. */
  private final List<Integer> firsts = new ArrayList<>(List.of(0));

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

  /** A regressor's columns, each with the unit vector that it adds to the basis. */
  private record Attempt(List<Parts> columns, List<double[]> units, double gain) {}

  /** Returns what one more column would take from the sum of squares. */
  double gain(double[] column) {
    return attempt(List.of(column)).gain;
  }

  private Attempt attempt(List<double[]> values) {
    List<Parts> columns = new ArrayList<>();
    List<double[]> units = new ArrayList<>();
    double gain = 0;
    for (double[] column : values) {
      Parts parts = new Parts(column);
      double[] unit = parts.weighted.clone();
      Stream.concat(basis.stream().skip(fixed.size()), units.stream())
          .forEachOrdered(earlier -> Kernels.add(unit, -Kernels.dot(unit, earlier, n), earlier, n));
      double squares = Kernels.dot(unit, unit, n);
      if (squares <= 1e-6 * parts.whole) {
        return new Attempt(columns, units, Double.NEGATIVE_INFINITY);
      }
      Kernels.scale(unit, 1 / Math.sqrt(squares), n);
      gain += Math.pow(Kernels.dot(unit, left, n), 2);
      columns.add(parts);
      units.add(unit);
    }
    return new Attempt(columns, units, gain);
  }

  /**
   * Adds the form that takes most from the sum of squares beyond its price, if any takes that much.
   *
   * @param price what a charge of 1 is worth in that sum
   */
  boolean offer(List<Regressor> forms, double price) {
    List<Attempt> attempts = forms.stream().map(form -> attempt(form.columns())).toList();
    ToDoubleFunction<Integer> net =
        i -> attempts.get(i).gain - price * forms.get(i).term().charge();
    int chosen =
        IntStream.range(0, forms.size()).boxed().max(Comparator.comparingDouble(net)).orElseThrow();
    Attempt best = attempts.get(chosen);
    if (!(net.applyAsDouble(chosen) >= 0)) {
      return false;
    }
    for (int i = 0; i < best.units.size(); i++) {
      double[] unit = best.units.get(i);
      Parts parts = best.columns.get(i);
      Kernels.add(left, -Kernels.dot(unit, left, n), unit, n);
      basis.add(unit);
      cleared.add(parts);
      products.add(
          Stream.concat(cleared.stream(), Stream.of(series))
              .mapToDouble(other -> Kernels.dot(parts.weighted, other.weighted, n))
              .toArray());
    }
    added.add(forms.get(chosen));
    firsts.add(cleared.size());
    return true;
  }

  private int[] columnsOf(List<Integer> subset) {
    return subset.stream()
        .flatMapToInt(i -> IntStream.range(firsts.get(i), firsts.get(i + 1)))
        .toArray();
  }

  List<Integer> all() {
    return IntStream.range(0, added.size()).boxed().toList();
  }

  /** Returns one for each column of a subset, which is in rising order. */
  double[] coefficients(List<Integer> subset) {
    int[] columns = columnsOf(subset);
    int k = columns.length;
    double[][] gram = Kernels.square(k);
    double[] b = new double[k];
    for (int i = 0; i < k; i++) {
      double[] row = products.get(columns[i]);
      b[i] = row[row.length - 1];
      for (int j = 0; j <= i; j++) {
        gram[i][j] = row[columns[j]];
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
    int[] columns = columnsOf(subset);
    for (int i = 0; i < b.length; i++) {
      Kernels.add(rest, -b[i], part.apply(cleared.get(columns[i])), n);
    }
    return rest;
  }

  /** Returns, for each regressor of a subset, the root sum of squares of its weighted effect. */
  double[] effects(List<Integer> subset) {
    double[] b = coefficients(subset);
    double[] sizes = new double[subset.size()];
    for (int i = 0, k = 0; i < sizes.length; i++) {
      for (int column = firsts.get(subset.get(i));
          column < firsts.get(subset.get(i) + 1);
          column++) {
        sizes[i] = Math.hypot(sizes[i], b[k++] * Math.sqrt(products.get(column)[column]));
      }
    }
    return sizes;
  }
}
