package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Columns that are mostly zero, as seasonal means are, kept as their other entries. Immutable. */
final class SparseColumns implements Serializable {
  private final int[][] rows;
  private final double[][] entries;

  SparseColumns(double[][] columns) {
    rows = new int[columns.length][];
    entries = new double[columns.length][];
    for (int k = 0; k < columns.length; k++) {
      double[] column = columns[k];
      rows[k] = IntStream.range(0, column.length).filter(t -> column[t] != 0).toArray();
      entries[k] = Arrays.stream(rows[k]).mapToDouble(t -> column[t]).toArray();
    }
  }

  long size() {
    return Arrays.stream(rows).mapToLong(own -> own.length).sum();
  }

  /** Adds the columns with these weights to y. */
  void addTo(double[] y, double[] weights) {
    for (int k = 0; k < rows.length; k++) {
      for (int i = 0; i < rows[k].length; i++) {
        y[rows[k][i]] += weights[k] * entries[k][i];
      }
    }
  }

  double[] products(double[] y) {
    double[] products = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      double sum = 0;
      for (int i = 0; i < rows[k].length; i++) {
        sum += entries[k][i] * y[rows[k][i]];
      }
      products[k] = sum;
    }
    return products;
  }
}
