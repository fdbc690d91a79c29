package org.tslin.internal.means;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LagFilters;
import org.tslin.internal.numerics.Levinson;
import org.tslin.internal.numerics.LinearForm;

/**
 * A multiplicative ARMA by weighted conditional least squares. The search fits thousands, each
 * under its own weights, which the models' likelihoods do not take. Values before the first count
 * as zero. Immutable.
 */
public final class QuickArma {
  static final int AR = 0;
  static final int MA = 1;
  static final int SEASONAL_AR = 2;
  static final int SEASONAL_MA = 3;
  private static final int MOST_STEPS = 12;
  private static final int MOST_AR = 14;

  /** The moves of the search for orders. */
  private static final int[][] MOVES = {
    {1, 0, 0, 0},
    {-1, 0, 0, 0},
    {0, 1, 0, 0},
    {0, -1, 0, 0},
    {-1, 1, 0, 0},
    {1, -1, 0, 0},
    {0, 0, 1, 0},
    {0, 0, -1, 0},
    {0, 0, 0, 1},
    {0, 0, 0, -1},
    {0, 0, -1, 1}
  };

  /** Each factor is 1 - sum c_i B^(i stride). */
  private final double[][] factors;

  private final int period;

  private QuickArma(double[][] factors, int period) {
    this.factors = factors;
    this.period = period;
  }

  public static QuickArma white(int period) {
    return new QuickArma(new double[4][0], period);
  }

  /** Returns p, q, P and Q. */
  public List<Integer> orders() {
    return Arrays.stream(factors).map(factor -> factor.length).toList();
  }

  public int size() {
    return Arrays.stream(factors).mapToInt(factor -> factor.length).sum();
  }

  private int stride(int factor) {
    return factor < SEASONAL_AR ? 1 : period;
  }

  /** Turns disturbances into errors, in place. */
  public double[] errors(double[] w) {
    return without(-1, w);
  }

  private double[] without(int skipped, double[] w) {
    for (int f = 0; f < factors.length; f++) {
      if (f != skipped && factors[f].length > 0) {
        if (f % 2 == AR) {
          LagFilters.apply(w, w.length, factors[f], stride(f));
        } else {
          LagFilters.invert(w, 0, w.length, factors[f], stride(f));
        }
      }
    }
    return w;
  }

  /** The adjoint of {@link #errors}, in place. */
  public void backwards(double[] e) {
    for (int f = 0; f < factors.length; f++) {
      if (f % 2 == AR) {
        LagFilters.applyBackwards(e, e.length, factors[f], stride(f));
      } else {
        LagFilters.invertBackwards(e, 0, e.length, factors[f], stride(f));
      }
    }
  }

  /** Returns it with these differences, and without a level. */
  public LinearForm form(double[] differences, int n) {
    return new LinearForm(
        new double[n], differences, product(AR), Arrays.stream(product(MA)).map(c -> -c).toArray());
  }

  /** The inverse of {@link #errors}, in place. */
  public void disturbances(double[] e) {
    for (int f = 0; f < factors.length; f++) {
      if (f % 2 == MA) {
        LagFilters.apply(e, e.length, factors[f], stride(f));
      } else {
        LagFilters.invert(e, 0, e.length, factors[f], stride(f));
      }
    }
  }

  private double[] product(int factor) {
    double[] c = new double[1 + factors[factor].length + period * factors[factor + 2].length];
    c[0] = -1;
    LagFilters.apply(c, c.length, factors[factor], 1);
    LagFilters.apply(c, c.length, factors[factor + 2], period);
    return Arrays.copyOfRange(c, 1, c.length);
  }

  private record Scored(QuickArma arma, double score) {}

  /**
   * Chooses the orders by BIC, one move at a time from the best of this one and a few usual ones.
   *
   * @param roots the square roots of the rows' weights
   * @param rows how many of them are not 0
   */
  public QuickArma chosen(double[] w, double[] roots, int rows, boolean seasonallyDifferenced) {
    Map<List<Integer>, Scored> known = new HashMap<>();
    List<Integer> own = orders();
    int p = period > 0 ? 1 : Math.min(MOST_AR, LinearForm.sieve(w, 1).ar.length);
    int bigP =
        period > 0 && own.get(SEASONAL_MA) == 0 && !seasonallyDifferenced
            ? own.get(SEASONAL_AR)
            : 0;
    int bigQ = seasonallyDifferenced ? 1 : 0;
    Scored best = new Scored(white(period), Double.POSITIVE_INFINITY);
    List<List<Integer>> next =
        List.of(
            own,
            List.of(p, 0, bigP, bigQ),
            List.of(2, 0, bigP, bigQ),
            List.of(1, 1, bigP, bigQ),
            List.of(0, 1, bigP, bigQ));
    while (true) {
      Scored last = best;
      QuickArma from = known.isEmpty() ? this : best.arma;
      for (List<Integer> orders : next) {
        if (allowed(orders, rows, seasonallyDifferenced)) {
          Scored tried =
              known.computeIfAbsent(orders, key -> from.resized(key).fitted(w, roots, rows));
          best = tried.score < best.score ? tried : best;
        }
      }
      if (best.equals(last)) {
        return best.arma;
      }
      List<Integer> at = best.arma.orders();
      next =
          Arrays.stream(MOVES)
              .map(move -> IntStream.range(0, 4).mapToObj(f -> at.get(f) + move[f]).toList())
              .toList();
    }
  }

  /** Seasonal AR and MA roots that nearly cancel would imitate a fixed pattern. */
  private boolean allowed(List<Integer> orders, int rows, boolean seasonallyDifferenced) {
    int p = orders.get(AR);
    int q = orders.get(MA);
    int bigP = orders.get(SEASONAL_AR);
    int bigQ = orders.get(SEASONAL_MA);
    return Collections.min(orders) >= 0
        && p <= (q > 0 ? 3 : MOST_AR)
        && q <= 2
        && 8 * (p + q) <= rows
        && bigP <= 2
        && bigQ <= (seasonallyDifferenced ? 1 : 0)
        && (bigP + bigQ == 0 || (period > 0 && (2 * bigP + 1) * period < rows));
  }

  private QuickArma resized(List<Integer> orders) {
    double[][] other = new double[4][];
    Arrays.setAll(other, f -> Arrays.copyOf(factors[f], orders.get(f)));
    if (!new QuickArma(other, period).stable()) {
      Arrays.setAll(other, f -> new double[orders.get(f)]);
    }
    return new QuickArma(other, period);
  }

  private boolean stable() {
    for (int f = 0; f < factors.length; f++) {
      if (Levinson.partialsOf(factors[f], f % 2 == AR ? 0.999 : 0.97) == null) {
        return false;
      }
    }
    return true;
  }

  private double squares(double[] w, double[] roots) {
    double[] e = errors(w.clone());
    Kernels.multiply(e, roots, e, e.length);
    return Kernels.dot(e, e, e.length);
  }

  /** Gauss-Newton, with halved steps. */
  private Scored fitted(double[] w, double[] roots, int rows) {
    QuickArma at = this;
    double least = squares(w, roots);
    for (int step = 0; step < MOST_STEPS && size() > 0; step++) {
      double[] move = at.move(w, roots);
      double before = least;
      for (double length = 1; length > 0.01 && least == before; length /= 2) {
        QuickArma next = at.moved(move, length);
        double squares = next.stable() ? next.squares(w, roots) : before;
        if (squares < least) {
          least = squares;
          at = next;
        }
      }
      if (rows * (before - least) < 0.05 * before) {
        break;
      }
    }
    return new Scored(at, rows * Math.log(least) + size() * Math.log(rows));
  }

  private double[] move(double[] w, double[] roots) {
    int n = w.length;
    int k = size();
    double[] e = errors(w.clone());
    double[][] columns = new double[k + 1][];
    for (int f = 0, j = 0; f < factors.length; f++) {
      if (factors[f].length > 0) {
        double[] base = f % 2 == AR ? without(f, w.clone()) : e.clone();
        if (f % 2 == MA) {
          LagFilters.invert(base, 0, n, factors[f], stride(f));
          Kernels.scale(base, -1, n);
        }
        for (int i = 1; i <= factors[f].length; i++) {
          int lag = i * stride(f);
          columns[j] = new double[n];
          System.arraycopy(base, 0, columns[j], lag, n - lag);
          Kernels.multiply(columns[j], roots, columns[j], n);
          j++;
        }
      }
    }
    Kernels.multiply(e, roots, e, n);
    columns[k] = e;
    double[][] gram = Kernels.square(k + 1);
    Kernels.gram(columns, k + 1, n, gram);
    // At zero an AR and an MA term have the same derivative.
    for (int j = 0; j < k; j++) {
      gram[j][j] *= 1 + 1e-4;
    }
    double[] move = gram[k];
    Cholesky.factor(gram, k, 1e-12);
    Cholesky.solveLower(gram, k, move);
    Cholesky.solveUpper(gram, k, move);
    return move;
  }

  private QuickArma moved(double[] move, double length) {
    double[][] other = new double[4][];
    for (int f = 0, j = 0; f < factors.length; f++) {
      other[f] = factors[f].clone();
      for (int i = 0; i < other[f].length; i++) {
        other[f][i] += length * move[j++];
      }
    }
    return new QuickArma(other, period);
  }

  /** Returns phi(1) / theta(1), which is 0 at a unit root. */
  public double pull() {
    return (1 - Kernels.sum(factors[AR], 0, factors[AR].length))
        / (1 - Kernels.sum(factors[MA], 0, factors[MA].length));
  }
}
