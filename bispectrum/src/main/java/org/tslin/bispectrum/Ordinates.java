package org.tslin.bispectrum;

import java.util.Arrays;
import org.tslin.Hypothesis;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.internal.numerics.Kernels;

/**
 * Estimates K of the normalised bispectrum, where Z = c K is about chi-square(2): central for a
 * Gaussian series, equally noncentral for a linear one.
 */
final class Ordinates {
  final double scale;
  private final double[] sorted;

  /** Keeps and sorts the array. */
  Ordinates(double[] values, double scale) {
    if (values.length < 2) {
      throw new NotApplicableException(
          "the bispectrum has fewer than two points at this length and bandwidth; use a longer"
              + " series or a larger bandwidth");
    }
    Arrays.sort(values);
    this.sorted = values;
    this.scale = scale;
  }

  int count() {
    return sorted.length;
  }

  /** The sum for Gaussianity; the interquartile range for linearity. */
  double statistic(Hypothesis hypothesis) {
    return hypothesis == Hypothesis.GAUSSIAN
        ? Kernels.sum(sorted, 0, count())
        : quantile(0.75) - quantile(0.25);
  }

  private double meanZ() {
    return scale * statistic(Hypothesis.GAUSSIAN) / count();
  }

  /**
   * IQR(Z) / sqrt(mean Z), which unlike the range itself has a limit under a skewed linear null.
   */
  double studentized() {
    return scale * statistic(Hypothesis.LINEAR) / Math.sqrt(meanZ());
  }

  private double quantile(double q) {
    double position = (count() - 1) * q;
    int below = (int) position;
    return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }

  Law law(Hypothesis hypothesis, Remarks remarks) {
    if (hypothesis == Hypothesis.GAUSSIAN) {
      return Law.scaledChiSquare(1 / scale, 2 * count());
    }
    NoncentralChiSquare law = new NoncentralChiSquare(Math.max(0, meanZ() - 2));
    remarks.note("noncentrality", law.lambda());
    double lower = law.quantile(0.25);
    double upper = law.quantile(0.75);
    double d1 = law.density(lower);
    double d3 = law.density(upper);
    return Law.normal(
        (upper - lower) / scale,
        Math.sqrt((3 / (d1 * d1) + 3 / (d3 * d3) - 2 / (d1 * d3)) / (16 * count())) / scale);
  }
}
