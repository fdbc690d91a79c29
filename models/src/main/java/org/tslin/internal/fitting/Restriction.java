package org.tslin.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.tslin.InputException;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;

/**
 * Holds parameters at given values. Each one's own coordinate follows the others, so that a point
 * keeps its part's map, and with it stationarity.
 */
final class Restriction {
  private static final double STEP = 1e-6;
  private static final int MOST_STEPS = 20;

  final int[] positions;
  private final double[] targets;
  private final Likelihood likelihood;
  private final ParameterLayout layout;

  Restriction(Likelihood likelihood, Map<String, Double> held) {
    this.likelihood = likelihood;
    layout = likelihood.layout;
    List<String> names = layout.parts.stream().flatMap(part -> part.names().stream()).toList();
    List<String> keys = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    positions =
        held.keySet().stream()
            .mapToInt(
                name -> {
                  if (!keys.contains(name)) {
                    throw InputException.unknown("parameter of fix", name, names);
                  }
                  return keys.indexOf(name);
                })
            .toArray();
    targets = held.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns how far each is from its value, in its natural unit. */
  private double[] misses(double[] theta) {
    double[] misses = new double[positions.length];
    for (int part = 0; part < layout.parts.size(); part++) {
      Reported reported = null;
      for (int i = 0; i < misses.length; i++) {
        int k = positions[i] - layout.start(part);
        if (k >= 0 && positions[i] < layout.start(part + 1)) {
          reported = reported == null ? likelihood.reported(part, theta) : reported;
          misses[i] = (reported.values[k] - targets[i]) / reported.units[k];
        }
      }
    }
    return misses;
  }

  /**
   * Moves the held coordinates by Newton's method, and returns whether the point stays in its box.
   */
  boolean project(double[] point) {
    UnaryOperator<double[]> map = layout::theta;
    double size = Double.NaN;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] misses = misses(layout.theta(point));
      size = Math.sqrt(Kernels.dot(misses, misses, misses.length));
      if (!(size > 1e-12)) {
        break;
      }
      cancel(point, solver(map, point), misses);
    }
    double[] free = point.clone();
    layout.box.clamp(point);
    return size < 1e-6
        && IntStream.range(0, point.length).allMatch(k -> Math.abs(point[k] - free[k]) < 1e-9);
  }

  private void cancel(double[] vector, DecompositionSolver solver, double[] misses) {
    double[] moves = solver.solve(new ArrayRealVector(misses, false)).toArray();
    for (int i = 0; i < moves.length; i++) {
      vector[positions[i]] -= moves[i];
    }
  }

  private DecompositionSolver solver(UnaryOperator<double[]> map, double[] at) {
    RealMatrix slopes = new Array2DRowRealMatrix(positions.length, positions.length);
    for (int i = 0; i < positions.length; i++) {
      slopes.setColumn(i, slope(map, at, unit(positions[i])));
    }
    return new SingularValueDecomposition(slopes).getSolver();
  }

  private double[] unit(int k) {
    double[] unit = new double[layout.size()];
    unit[k] = 1;
    return unit;
  }

  private double[] slope(UnaryOperator<double[]> map, double[] at, double[] direction) {
    double[] slope = new double[positions.length];
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] moved = at.clone();
      Kernels.add(moved, sign * STEP, direction, moved.length);
      Kernels.add(slope, sign / (2 * STEP), misses(map.apply(moved)), slope.length);
    }
    Arrays.setAll(slope, i -> Double.isFinite(slope[i]) ? slope[i] : 0);
    return slope;
  }

  /** Row k is the move of the point for a step in coordinate k; zero for one that is held. */
  double[][] tangents(double[] point) {
    DecompositionSolver solver = solver(layout::theta, point);
    double[][] rows = new double[point.length][];
    Arrays.setAll(rows, this::unit);
    for (double[] row : rows) {
      cancel(row, solver, slope(layout::theta, point, row));
    }
    Arrays.stream(positions).forEach(k -> Arrays.fill(rows[k], 0));
    return rows;
  }

  /** Bends a direction of theta, in place, so that it moves no held parameter. */
  double[] along(double[] theta, double[] direction) {
    cancel(
        direction,
        solver(UnaryOperator.identity(), theta),
        slope(UnaryOperator.identity(), theta, direction));
    return direction;
  }

  /** A start may leave no room for the held values, so smaller ones follow it. */
  List<double[]> widened(List<double[]> starts) {
    List<double[]> all = new ArrayList<>(starts);
    Box box = layout.box;
    for (double share : new double[] {0.3, 0.02}) {
      double[] point = starts.get(0).clone();
      Arrays.setAll(
          point,
          k -> box.lower[k] <= 0 && Double.isFinite(box.upper[k]) ? share * point[k] : point[k]);
      all.add(box.clamp(point));
    }
    return all;
  }
}
