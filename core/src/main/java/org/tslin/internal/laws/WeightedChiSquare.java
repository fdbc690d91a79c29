package org.tslin.internal.laws;

import java.util.Arrays;
import org.tslin.InputException;
import org.tslin.Law;

/**
 * The tail of a sum of weighted chi-square(1) variables.
 *
 * <p>Imhof's inversion integral, P(Q &gt; x) = (1 / 2 pi i) int M(s) exp(-s x) / s ds, is taken
 * along a hyperbola through its saddlepoint. There the integrand does not oscillate and dies doubly
 * exponentially, so the trapezoid rule has the same relative accuracy in the far tail as in the
 * middle. Below the mean the path passes to the left of the pole at 0, and gives -P(Q &lt; x).
 */
public final class WeightedChiSquare implements Law {
  private static final double STEP = 0.08;
  private static final double BEND = 0.5;
  private final double[] weights;
  private final double largest;
  private final double mean;

  public WeightedChiSquare(double[] weights) {
    if (weights.length == 0 || !Arrays.stream(weights).allMatch(w -> w > 0 && Double.isFinite(w))) {
      throw new InputException("a weighted chi-square distribution needs positive, finite weights");
    }
    double max = Arrays.stream(weights).max().orElseThrow();
    this.largest = max;
    this.weights = Arrays.stream(weights).map(w -> w / max).toArray();
    mean = Arrays.stream(this.weights).sum();
  }

  @Override
  public double survival(double value) {
    double x = value / largest;
    if (x < 1e-24) {
      return 1;
    }
    if (x > 1e9) {
      return 0;
    }
    double c = saddlepoint(x);
    double curvature = 1 / (c * c);
    double logPeak = -c * x;
    double[] poles = new double[weights.length];
    for (int j = 0; j < poles.length; j++) {
      poles[j] = 2 * weights[j] / (1 - 2 * weights[j] * c);
      curvature += poles[j] * poles[j] / 2;
      logPeak -= Math.log1p(-2 * weights[j] * c) / 2;
    }
    double width = 1 / Math.sqrt(curvature);
    double sum = width / c / 2;
    for (double v = STEP; v < 80; v += STEP) {
      double cosh = Math.cosh(v);
      double sinh = Math.sinh(v);
      double re = width * BEND * (cosh - 1);
      double im = width * sinh;
      double logSize = -x * re - Math.log((c + re) * (c + re) + im * im) / 2;
      double phase = -x * im - Math.atan2(im, c + re);
      for (double pole : poles) {
        double a = 1 - pole * re;
        double b = pole * im;
        logSize -= Math.log(a * a + b * b) / 4;
        phase += Math.atan2(b, a) / 2;
      }
      double size = Math.exp(logSize) * width;
      sum += size * (Math.cos(phase) * cosh + Math.sin(phase) * BEND * sinh);
      if (size * cosh < 1e-15 * Math.abs(sum)) {
        break;
      }
    }
    return Math.min(1, (c < 0 ? 1 : 0) + Math.exp(logPeak) * sum * STEP / Math.PI);
  }

  /**
   * The root of K'(s) - x - 1/s: in (0, 1/2) from the mean up, and else below 0. It only places the
   * contour, so bisection is enough.
   */
  private double saddlepoint(double x) {
    double low = x < mean ? -(weights.length / 2.0 + 1) / x : 0;
    double high = x < mean ? 0 : 0.5;
    for (int i = 0; i < 44; i++) {
      double s = (low + high) / 2;
      double slope = -x - 1 / s;
      for (double w : weights) {
        slope += w / (1 - 2 * w * s);
      }
      if (slope > 0) {
        high = s;
      } else {
        low = s;
      }
    }
    return (low + high) / 2;
  }
}
