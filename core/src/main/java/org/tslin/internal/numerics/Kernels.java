package org.tslin.internal.numerics;

import java.util.Arrays;

/**
 * The hot loops. Each sums in a fixed order, which is promised: where a likelihood is flat, a
 * change in the last bit sends a refit to another optimum, and so moves a p-value.
 */
public final class Kernels {

  private Kernels() {}

  /** Returns the sum of a[i + t] b[j + t] over t below n. */
  public static double dot(double[] a, int i, double[] b, int j, int n) {
    return VectorCode.loops(n).dot(a, i, b, j, n);
  }

  public static double dot(double[] a, double[] b, int n) {
    return dot(a, 0, b, 0, n);
  }

  /** out[j] = dot(a, columns[j], n) for j below count, to the bit. */
  public static void dots(double[] a, double[][] columns, int count, int n, double[] out) {
    VectorCode.loops(n).dots(a, columns, count, n, out);
  }

  public static double sum(double[] a, int from, int to) {
    return VectorCode.loops(to - from).sum(a, from, to);
  }

  /** y[i + t] += c x[j + t] for t below n. The two ranges must not overlap. */
  public static void add(double[] y, int i, double c, double[] x, int j, int n) {
    VectorCode.loops(n).add(y, i, c, x, j, n);
  }

  /** y += c x. With one index for both arrays the JIT vectorises it. */
  public static void add(double[] y, double c, double[] x, int n) {
    for (int t = 0; t < n; t++) {
      y[t] += c * x[t];
    }
  }

  public static void multiply(double[] a, double[] b, double[] product, int n) {
    for (int t = 0; t < n; t++) {
      product[t] = a[t] * b[t];
    }
  }

  /** product[t] = a[i + t] b[j + t] for t below n. */
  public static void multiply(double[] a, int i, double[] b, int j, double[] product, int n) {
    VectorCode.loops(n).multiply(a, i, b, j, product, n);
  }

  public static void scale(double[] y, double c, int n) {
    for (int t = 0; t < n; t++) {
      y[t] *= c;
    }
  }

  /** Writes x minus its mean to y, which may be x, and returns the mean. */
  public static double centre(double[] x, double[] y, int n) {
    double mean = sum(x, 0, n) / n;
    for (int t = 0; t < n; t++) {
      y[t] = x[t] - mean;
    }
    return mean;
  }

  /** Adds the products of the first k columns, over n rows, to the lower triangle of gram. */
  public static void gram(double[][] columns, int k, int n, double[][] gram) {
    Gram.add(columns, k, n, gram);
  }

  /** Returns a k by k matrix of zeros. The JIT leaves new double[k][k] to a slow call. */
  public static double[][] square(int k) {
    double[][] matrix = new double[k][];
    for (int i = 0; i < k; i++) {
      matrix[i] = new double[k];
    }
    return matrix;
  }

  /** Returns the buffer if it holds n values, else a new one. */
  public static double[] atLeast(double[] buffer, int n) {
    return buffer.length >= n ? buffer : new double[n];
  }

  /** y += a b, element by element. */
  public static void addProducts(double[] y, double[] a, double[] b, int n) {
    for (int t = 0; t < n; t++) {
      y[t] += a[t] * b[t];
    }
  }

  /**
   * Writes the sum of n values of a from i on, and their dot products with x from j and y from k.
   */
  public static void sumAndDots(
      double[] a, int i, double[] x, int j, double[] y, int k, int n, double[] out) {
    VectorCode.loops(n).sumAndDots(a, i, x, j, y, k, n, out);
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], vector, vector.length);
    }
    return product;
  }

  /** An even number of factors, few enough not to overflow, share each logarithm. */
  public static double sumOfLogs(double[] values, int from, int to, int factors) {
    double sum = 0;
    int t = from;
    // Four groups at a time keep the multiplier busy.
    for (; t <= to - 4 * factors; t += 4 * factors) {
      double even0 = 1;
      double odd0 = 1;
      double even1 = 1;
      double odd1 = 1;
      double even2 = 1;
      double odd2 = 1;
      double even3 = 1;
      double odd3 = 1;
      for (int i = t; i < t + factors; i += 2) {
        even0 *= values[i];
        odd0 *= values[i + 1];
        even1 *= values[i + factors];
        odd1 *= values[i + factors + 1];
        even2 *= values[i + 2 * factors];
        odd2 *= values[i + 2 * factors + 1];
        even3 *= values[i + 3 * factors];
        odd3 *= values[i + 3 * factors + 1];
      }
      sum =
          sum
              + Math.log(even0 * odd0)
              + Math.log(even1 * odd1)
              + Math.log(even2 * odd2)
              + Math.log(even3 * odd3);
    }
    for (; t <= to - factors; t += factors) {
      double even = 1;
      double odd = 1;
      for (int i = 0; i < factors; i += 2) {
        even *= values[t + i];
        odd *= values[t + i + 1];
      }
      sum += Math.log(even * odd);
    }
    double rest = 1;
    for (; t < to; t++) {
      rest *= values[t];
    }
    return sum + Math.log(rest);
  }

  public static void absolute(double[] x, double[] y, int n) {
    for (int t = 0; t < n; t++) {
      y[t] = Math.abs(x[t]);
    }
  }

  public static void squareRoots(double[] y, int n) {
    for (int t = 0; t < n; t++) {
      y[t] = Math.sqrt(y[t]);
    }
  }

  /** y[i + t] = constant + c x[j + t] for t below n; in place, or on ranges that do not overlap. */
  public static void affine(
      double[] y, int i, double constant, double c, double[] x, int j, int n) {
    VectorCode.loops(n).affine(y, i, constant, c, x, j, n);
  }

  /** Returns the mean products of the first k columns. */
  public static double[][] moments(double[][] columns, int k, int n) {
    double[][] moments = square(k);
    gram(columns, k, n, moments);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= i; j++) {
        moments[i][j] /= n;
        moments[j][i] = moments[i][j];
      }
    }
    return moments;
  }

  /** Returns the Euclidean length, without overflow. */
  public static double norm(double[] x) {
    double largest = Arrays.stream(x).map(Math::abs).max().orElse(0);
    return largest == 0
        ? 0
        : largest * Math.sqrt(Arrays.stream(x).map(v -> v / largest * (v / largest)).sum());
  }
}
