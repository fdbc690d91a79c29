package org.tslin.internal.variances;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.OneStep;
import org.tslin.internal.fitting.Range;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.text.Names;

/** A user's variance: an equation and the ranges of its parameters. */
public record EquationVariance(
    String name, int memory, EquationVariance.Step equation, List<Range> ranges)
    implements VariancePart {

  @Override
  public String spec(String option) {
    return name.endsWith(")") && !option.isEmpty()
        ? name.substring(0, name.length() - 1) + "," + option + ")"
        : Names.spec(name, option);
  }

  @Override
  public List<String> names() {
    return Range.names(ranges);
  }

  @Override
  public Box box() {
    return Range.box(ranges);
  }

  @Override
  public List<double[]> starts(double variance) {
    return List.of(inUnits(Range.start(ranges), Math.sqrt(variance)).values);
  }

  @Override
  public Reported inUnits(double[] theta, double unit) {
    return Range.inUnits(ranges, theta, unit);
  }

  /** It cannot be read off an equation, so a slow decay is assumed. */
  @Override
  public double persistence(double[] theta) {
    return 0.99;
  }

  @Override
  public void simulate(double[] theta, double start, double[] z) {
    double[] e = new double[memory + z.length];
    double[] h = new double[e.length];
    Arrays.fill(h, 0, memory, start);
    for (int t = memory; t < e.length; t++) {
      h[t] = equation.at(t, e, h, theta);
      e[t] = Math.sqrt(h[t]) * z[t - memory];
    }
    System.arraycopy(e, memory, z, 0, z.length);
  }

  @Override
  public OneStep equation(double[] theta, int firstRow, int rows) {
    return (t, e, h) -> equation.at(t, e, h, theta);
  }

  @Override
  public VarianceFilter newFilter() {
    return new LinearisedFilter(memory) {
      private static final double STEP = 1e-5;

      @Override
      void filter(ErrorPath path) {
        for (int t = path.pad; t < path.end(); t++) {
          double h = equation.at(t, path.e, path.h, theta);
          path.h[t] = h > 0 ? h : Double.NaN;
        }
      }

      @Override
      void differentiate(ErrorPath path) {
        for (int t = path.pad; t < path.end(); t++) {
          for (int k = 0; k < theta.length; k++) {
            byTheta[k][t] = slope(t, path, theta, k, STEP * Math.max(1e-3, Math.abs(theta[k])));
          }
          for (int i = 0; i < lags; i++) {
            double h = path.h[t - 1 - i];
            byError[i][t] = slope(t, path, path.e, t - 1 - i, STEP * Math.sqrt(h));
            byVariance[i][t] = slope(t, path, path.h, t - 1 - i, STEP * h);
          }
        }
      }

      /** A central difference of one step, in one of its inputs. */
      private double slope(int t, ErrorPath path, double[] input, int at, double step) {
        double kept = input[at];
        input[at] = kept + step;
        double up = equation.at(t, path.e, path.h, theta);
        input[at] = kept - step;
        double down = equation.at(t, path.e, path.h, theta);
        input[at] = kept;
        return (up - down) / (2 * step);
      }
    };
  }

  @Override
  public boolean smooth() {
    return false;
  }

  /** Gives h[t] from the errors and variances before t. */
  @FunctionalInterface
  public interface Step extends Serializable {
    double at(int t, double[] e, double[] h, double[] theta);
  }
}
