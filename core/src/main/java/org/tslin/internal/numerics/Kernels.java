package org.tslin.internal.numerics;

/** The hot loops. Each sums in a fixed order, so results are the same on every machine. */
public final class Kernels {
  private Kernels() {}

  /**
   * Returns the sum of a[i + t] b[j + t] over t below n. Four partial sums hide the adder's
   * latency.
   */
  public static double dot(double[] a, int i, double[] b, int j, int n) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int t = 0;
    for (; t < n - 3; t += 4) {
      s0 += a[i + t] * b[j + t];
      s1 += a[i + t + 1] * b[j + t + 1];
      s2 += a[i + t + 2] * b[j + t + 2];
      s3 += a[i + t + 3] * b[j + t + 3];
    }
    for (; t < n; t++) {
      s0 += a[i + t] * b[j + t];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double dot(double[] a, double[] b, int n) {
    return dot(a, 0, b, 0, n);
  }

  /**
   * out[j] = dot(a, columns[j], n) for j below count, to the bit. Three columns share each load of
   * a.
   */
  public static void dots(double[] a, double[][] columns, int count, int n, double[] out) {
    int j = 0;
    for (; j < count - 2; j += 3) {
      threeDots(a, columns[j], columns[j + 1], columns[j + 2], n, out, j);
    }
    for (; j < count; j++) {
      out[j] = dot(a, columns[j], n);
    }
  }

  private static void threeDots(
      double[] a, double[] x, double[] y, double[] z, int n, double[] out, int at) {
    double x0 = 0;
    double x1 = 0;
    double x2 = 0;
    double x3 = 0;
    double y0 = 0;
    double y1 = 0;
    double y2 = 0;
    double y3 = 0;
    double z0 = 0;
    double z1 = 0;
    double z2 = 0;
    double z3 = 0;
    int t = 0;
    for (; t < n - 3; t += 4) {
      x0 += a[t] * x[t];
      y0 += a[t] * y[t];
      z0 += a[t] * z[t];
      x1 += a[t + 1] * x[t + 1];
      y1 += a[t + 1] * y[t + 1];
      z1 += a[t + 1] * z[t + 1];
      x2 += a[t + 2] * x[t + 2];
      y2 += a[t + 2] * y[t + 2];
      z2 += a[t + 2] * z[t + 2];
      x3 += a[t + 3] * x[t + 3];
      y3 += a[t + 3] * y[t + 3];
      z3 += a[t + 3] * z[t + 3];
    }
    for (; t < n; t++) {
      x0 += a[t] * x[t];
      y0 += a[t] * y[t];
      z0 += a[t] * z[t];
    }
    out[at] = (x0 + x1) + (x2 + x3);
    out[at + 1] = (y0 + y1) + (y2 + y3);
    out[at + 2] = (z0 + z1) + (z2 + z3);
  }

  public static double sum(double[] a, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int t = from;
    for (; t < to - 3; t += 4) {
      s0 += a[t];
      s1 += a[t + 1];
      s2 += a[t + 2];
      s3 += a[t + 3];
    }
    for (; t < to; t++) {
      s0 += a[t];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** y[i + t] += c x[j + t] for t below n. */
  public static void add(double[] y, int i, double c, double[] x, int j, int n) {
    for (int t = 0; t < n; t++) {
      y[i + t] += c * x[j + t];
    }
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
    for (int i = 0; i < k; i += 2) {
      int next = Math.min(i + 1, k - 1);
      for (int j = 0; j <= next; j += 3) {
        tile(columns, i, next, j, n, gram);
      }
    }
  }

  /** Two rows by three columns: six products for five loads. */
  private static void tile(double[][] columns, int i, int next, int j, int n, double[][] gram) {
    double[] a = columns[i];
    double[] b = columns[next];
    double[] x = columns[j];
    double[] y = columns[Math.min(j + 1, next)];
    double[] z = columns[Math.min(j + 2, next)];
    double ax = 0;
    double ay = 0;
    double az = 0;
    double bx = 0;
    double by = 0;
    double bz = 0;
    for (int t = 0; t < n; t++) {
      ax += a[t] * x[t];
      ay += a[t] * y[t];
      az += a[t] * z[t];
      bx += b[t] * x[t];
      by += b[t] * y[t];
      bz += b[t] * z[t];
    }
    addRow(gram[i], i, j, ax, ay, az);
    if (next > i) {
      addRow(gram[next], next, j, bx, by, bz);
    }
  }

  private static void addRow(double[] row, int i, int j, double x, double y, double z) {
    if (j <= i) {
      row[j] += x;
    }
    if (j + 1 <= i) {
      row[j + 1] += y;
    }
    if (j + 2 <= i) {
      row[j + 2] += z;
    }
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

  public static void squareRoots(double[] y, int n) {
    for (int t = 0; t < n; t++) {
      y[t] = Math.sqrt(y[t]);
    }
  }

  /** y[i + t] = constant + c x[j + t] for t below n. The copy lets the JIT vectorise the rest. */
  public static void affine(
      double[] y, int i, double constant, double c, double[] x, int j, int n) {
    System.arraycopy(x, j, y, i, n);
    for (int t = i; t < i + n; t++) {
      y[t] = constant + c * y[t];
    }
  }

  /** Returns the mean products of the first k columns. */
  public static double[][] moments(double[][] columns, int k, int n) {
    double[][] moments = new double[k][k];
    gram(columns, k, n, moments);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= i; j++) {
        moments[i][j] /= n;
        moments[j][i] = moments[i][j];
      }
    }
    return moments;
  }
}
