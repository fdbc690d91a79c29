package org.tslin.internal.formulas;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.internal.processes.Recursion;
import org.tslin.internal.processes.ScalableProcess;
import org.tslin.study.Noise;

/** A user's equations, with values for their parameters. The series start with x and e. */
public record FormulaProcess(
    String name, String formula, List<String> series, List<Step> steps, int longestLag)
    implements ScalableProcess {
  /** Beyond this a unit innovation keeps fewer than four digits. */
  private static final double LARGEST = 1e12;

  private static final int CYCLES_DROPPED = 20;

  record Step(int index, Expression value) implements Serializable {}

  @Override
  public double[] sample(int length, Noise noise, UniformRandomProvider random) {
    return sample(length, new double[0], noise, random);
  }

  @Override
  public double[] sampleScaled(double[] scales, Noise noise, UniformRandomProvider random) {
    return sample(scales.length, scales, noise, random);
  }

  /** A larger e could explode a variance that feeds on it. */
  @Override
  public boolean scalable() {
    return !series.contains("h");
  }

  private double[] sample(int length, double[] scales, Noise noise, UniformRandomProvider random) {
    int burnIn = Math.max(Recursion.BURN_IN, CYCLES_DROPPED * longestLag);
    double[][] values = new double[series.size()][];
    Arrays.setAll(values, i -> new double[burnIn + length]);
    noise.fill(random, values[1]);
    for (int i = 2; i < values.length; i++) {
      switch (series.get(i)) {
        case "v" -> Noise.normal().fill(random, values[i]);
        case "h" -> Arrays.fill(values[i], 1);
        default -> {}
      }
    }
    ScalableProcess.scaleEnd(values[1], scales);
    run(values);
    return Arrays.copyOfRange(values[0], burnIn, burnIn + length);
  }

  private void run(double[][] values) {
    Step[] order = steps.toArray(Step[]::new);
    int variance = series.indexOf("h");
    for (int t = Math.max(Recursion.LONGEST_LAG, longestLag); t < values[0].length; t++) {
      for (Step step : order) {
        double value = Expression.operand(step.value, values, t);
        if (step.index == variance
            ? !(value >= 0 && value <= LARGEST * LARGEST)
            : !(Math.abs(value) <= LARGEST)) {
          throw failure(series.get(step.index), value);
        }
        values[step.index][t] = value;
      }
    }
  }

  private InputException failure(String variable, double value) {
    String cause;
    if (Double.isNaN(value)) {
      cause =
          "has no value for "
              + variable
              + "; look for 0 / 0, or a root, logarithm or power of a negative number";
    } else if (variable.equals("h") && value < 0) {
      cause = "has a negative variance h; keep its terms positive, or give an equation for ln h";
    } else if (Double.isInfinite(value)) {
      cause =
          "exploded: "
              + variable
              + " became infinite; choose stationary parameters, and mind that lags start at 0 in"
              + " a divisor or logarithm";
    } else {
      cause =
          "exploded: "
              + (variable.equals("h") ? "sqrt(h)" : variable)
              + " passed 1e12 in size; choose stationary parameters, or smaller units";
    }
    return new InputException("the process " + name + " " + cause);
  }
}
