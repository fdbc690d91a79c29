package org.tslin.internal.runs;

import java.io.Serializable;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The statistic and the p-value of each run of one row, in the order of the runs. NaN marks a
 * failure.
 */
public final class RunValues implements Serializable {
  private static final String PREFIX = "runs ";

  private double[] p = new double[0];
  private double[] values = new double[0];
  private int size;

  void reserve(int runs) {
    if (runs > p.length) {
      p = Arrays.copyOf(p, runs);
      values = Arrays.copyOf(values, runs);
    }
  }

  void add(double own, double value) {
    reserve(size < p.length ? size : 2 * size + 8);
    p[size] = own;
    values[size++] = value;
  }

  void addAll(RunValues other) {
    IntStream.range(0, other.size).forEach(i -> add(other.p[i], other.values[i]));
  }

  public int size() {
    return size;
  }

  public double[] p() {
    return Arrays.copyOf(p, size);
  }

  public double[] values() {
    return Arrays.copyOf(values, size);
  }

  static boolean isLine(String line) {
    return line.startsWith(PREFIX);
  }

  /** One line of a checkpoint. */
  String encode() {
    return IntStream.range(0, size)
        .mapToObj(i -> p[i] + " " + values[i])
        .collect(Collectors.joining(" ", PREFIX, ""));
  }

  void decode(String line) {
    double[] all =
        Pattern.compile(" ").splitAsStream(line).skip(1).mapToDouble(Double::parseDouble).toArray();
    IntStream.range(0, all.length / 2).forEach(i -> add(all[2 * i], all[2 * i + 1]));
  }
}
