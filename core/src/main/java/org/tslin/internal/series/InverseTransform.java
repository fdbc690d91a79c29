package org.tslin.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tslin.InputException;
import org.tslin.internal.numerics.Gaps;

/** Takes values that follow some raw ones back through the transforms. Immutable. */
public final class InverseTransform {
  private final List<Transform> steps;

  /** What each step took in. */
  private final List<double[]> inputs = new ArrayList<>();

  /** So many steps at the start are functions of one value. */
  private final int pointwise;

  public InverseTransform(List<Transform> chain, double[] raw) {
    steps = chain.stream().flatMap(step -> step.steps().stream()).toList();
    pointwise = (int) steps.stream().takeWhile(step -> step.lag() == 0).count();
    double[] values = raw;
    for (int i = 0; i < steps.size(); i++) {
      Transform step = steps.get(i);
      double[] last = Arrays.copyOfRange(values, values.length - step.lag(), values.length);
      values =
          values.length > step.lag()
              ? step.apply(values, t -> "row " + (t + 1), false)
              : new double[0];
      if (Gaps.of(last).length > 0
          || (values.length > 0 && Double.isNaN(values[values.length - 1]))) {
        throw new InputException(
            step.label()
                + " cannot be undone, as a value that it needs is missing; put the difference in"
                + " the model, as in arima(p,1,q) or seasonal(P,1,Q)");
      }
      inputs.add(last);
    }
  }

  /** Returns whether {@link #summed} is affine in its values. */
  public boolean sumsOnly() {
    return steps.stream().skip(pointwise).allMatch(Transform::isDifference);
  }

  /** Returns the power with which a raw value grows in a transformed one; infinity after logs. */
  public double growth() {
    return steps.stream().mapToDouble(Transform::growth).reduce(1, (a, b) -> a * b);
  }

  /** Returns whether {@link #rescaled} changes anything. */
  public boolean rescales() {
    return pointwise > 0;
  }

  /** Undoes all but the leading logs and powers, in place, on so many values from one on. */
  public void summed(double[] y, int from, int count) {
    for (int i = steps.size() - 1; i >= pointwise; i--) {
      Transform step = steps.get(i);
      for (int t = 0; t < count; t++) {
        y[from + t] =
            step.inverse(y[from + t], t < step.lag() ? inputs.get(i)[t] : y[from + t - step.lag()]);
      }
    }
  }

  /** Undoes the leading logs and powers. It is a rising function. */
  public double rescaled(double y) {
    double x = y;
    for (int i = pointwise - 1; i >= 0; i--) {
      x = steps.get(i).inverse(x, 0);
    }
    return x;
  }

  /** Returns the value that {@link #rescaled} turns into x; NaN if there is none. */
  public double scaled(double x) {
    double[] y = {x};
    try {
      for (int i = 0; i < pointwise; i++) {
        y = steps.get(i).addsNoise() ? y : steps.get(i).apply(y, t -> "", false);
      }
    } catch (InputException e) {
      return Double.NaN;
    }
    return y[0];
  }
}
