package org.tslin.internal.numerics;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The passes on the Vector API, under the rules of {@link VectorLoops}. A filter waits for one
 * multiply-add in each block of four, as in {@link Filters#forward}, and other work is done while
 * it waits. Errors and squares are computed again and not stored, so that all stays in the first
 * cache.
 */
final class VectorGarch implements GarchPasses {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  /** A block reads three values beyond its own, so a filter's output trails its input by more. */
  private static final int GAP = 8;

  private double[] x = new double[0];
  private double[] h = x;
  private double[] precision = x;
  private int n;
  private double mean;
  private double alpha;

  /**
   * In turn: omega + alpha e_{t-1}^2 at t + GAP; twice the direct derivative by h_t at t; and twice
   * the whole one at t + GAP.
   */
  private double[] flow = x;

  /** Beta amid zeros: any four in a row weigh a shifted block. */
  private final double[] weights = new double[9];

  /** Its powers from 1 to 4, and back. */
  private final double[] powers = new double[8];

  /** The four partial sums of up to four sums. */
  private final double[] lanes = new double[16];

  private final VectorGarchInformation sensitivities = new VectorGarchInformation();

  @Override
  public GarchPasses another() {
    return new VectorGarch();
  }

  @Override
  public double loss(double[] theta, double[] x, int n, double[] h, double[] precision) {
    this.x = x;
    this.n = n;
    this.h = h;
    this.precision = precision;
    flow = Kernels.atLeast(flow, n + GAP + 1);
    mean = theta[0];
    alpha = theta[2];
    weigh(theta[3]);
    h[0] = writeNews(theta[1]) / n;
    Arrays.fill(flow, 0, GAP, 0);
    flow[GAP] = theta[1] + alpha * h[0];
    double fit = forward();
    Arrays.fill(flow, n, n + GAP + 1, 0);
    backward();
    return Kernels.sumOfLogs(h, 1, 1 + n, FACTORS) / 2 + fit / 2;
  }

  private void weigh(double beta) {
    Arrays.fill(weights, 3, 6, beta);
    powers[0] = beta;
    powers[1] = beta * beta;
    powers[2] = powers[1] * beta;
    powers[3] = powers[1] * powers[1];
    for (int k = 0; k < 4; k++) {
      powers[7 - k] = powers[k];
    }
  }

  /** Writes the news, and returns the sum of the squares. */
  private double writeNews(double omega) {
    double[] series = x;
    double[] out = flow;
    double level = mean;
    double weight = alpha;
    int end = n;
    DoubleVector sums = zero(FOUR);
    int t = 0;
    for (; t < end - 3; t += 4) {
      DoubleVector error = fromArray(FOUR, series, t).sub(level);
      DoubleVector square = error.mul(error);
      square.mul(weight).add(omega).intoArray(out, t + GAP + 1);
      sums = square.add(sums);
    }
    zero(FOUR).add(sums).intoArray(lanes, 0);
    for (; t < end; t++) {
      out[t + GAP + 1] = omega + weight * square(t);
      lanes[0] += square(t);
    }
    return total(0);
  }

  private double square(int t) {
    return t < 0 ? h[0] : (x[t] - mean) * (x[t] - mean);
  }

  private double total(int at) {
    return (lanes[at] + lanes[at + 1]) + (lanes[at + 2] + lanes[at + 3]);
  }

  /** Filters the news into h, and returns the sum of e^2 / h. */
  private double forward() {
    double[] series = x;
    double[] in = flow;
    double[] out = h;
    double[] inverse = precision;
    double level = mean;
    int end = n;
    DoubleVector far = fromArray(FOUR, weights, 0);
    DoubleVector middle = fromArray(FOUR, weights, 1);
    DoubleVector near = fromArray(FOUR, weights, 2);
    DoubleVector fading = fromArray(FOUR, powers, 0);
    DoubleVector ones = broadcast(FOUR, 1.0);
    DoubleVector sums = zero(FOUR);
    double fourth = powers[3];
    double last = out[0];
    int t = 0;
    for (; t < end - 3; t += 4) {
      DoubleVector own =
          fromArray(FOUR, in, t + GAP - 3)
              .mul(far)
              .add(fromArray(FOUR, in, t + GAP - 2))
              .mul(middle)
              .add(fromArray(FOUR, in, t + GAP - 1))
              .mul(near)
              .add(fromArray(FOUR, in, t + GAP));
      DoubleVector variance = fading.mul(last).add(own);
      last = own.lane(3) + fourth * last;
      variance.intoArray(out, 1 + t);
      DoubleVector reciprocal = ones.div(variance);
      reciprocal.intoArray(inverse, 1 + t);
      DoubleVector error = fromArray(FOUR, series, t).sub(level);
      DoubleVector ratio = error.mul(error).mul(reciprocal);
      ones.sub(ratio).mul(reciprocal).intoArray(in, t);
      sums = ratio.add(sums);
    }
    zero(FOUR).add(sums).intoArray(lanes, 0);
    for (; t < end; t++) {
      out[1 + t] = in[t + GAP] + powers[0] * out[t];
      inverse[1 + t] = 1 / out[1 + t];
      double ratio = square(t) * inverse[1 + t];
      in[t] = (1 - ratio) * inverse[1 + t];
      lanes[0] += ratio;
    }
    return total(0);
  }

  /** It overwrites its input, so the loss runs it: a gradient may be asked for twice. */
  private void backward() {
    double[] in = flow;
    DoubleVector near = fromArray(FOUR, weights, 3);
    DoubleVector middle = fromArray(FOUR, weights, 4);
    DoubleVector far = fromArray(FOUR, weights, 5);
    DoubleVector fading = fromArray(FOUR, powers, 4);
    double fourth = powers[3];
    double last = 0;
    int t = n - 4;
    for (; t >= 0; t -= 4) {
      DoubleVector own =
          fromArray(FOUR, in, t + 3)
              .mul(far)
              .add(fromArray(FOUR, in, t + 2))
              .mul(middle)
              .add(fromArray(FOUR, in, t + 1))
              .mul(near)
              .add(fromArray(FOUR, in, t));
      fading.mul(last).add(own).intoArray(in, t + GAP);
      last = own.lane(0) + fourth * last;
    }
    for (t += 3; t >= 0; t--) {
      in[t + GAP] = in[t] + powers[0] * in[t + GAP + 1];
    }
  }

  @Override
  public double[] gradient() {
    double byStart = (alpha * flow[GAP] + powers[0] * flow[GAP]) / n;
    Arrays.fill(lanes, 0);
    addSlopes(0, 4, 1, byStart);
    addSlopes(slopes(byStart), n, 0, byStart);
    return new double[] {-total(0), total(4) / 2, total(8) / 2, total(12) / 2};
  }

  /** Adds single times to the partial sums, moving on by a stride of lanes. */
  private void addSlopes(int from, int to, int stride, double byStart) {
    for (int t = from, lane = 0; t < to; t++, lane += stride) {
      double adjoint = flow[t + GAP];
      lanes[lane] += (byStart + alpha * flow[t + GAP + 1] + precision[1 + t]) * (x[t] - mean);
      lanes[4 + lane] += adjoint;
      lanes[8 + lane] += adjoint * square(t - 1);
      lanes[12 + lane] += adjoint * h[t];
    }
  }

  /** Adds the whole blocks after the first, and returns where they end. */
  private int slopes(double byStart) {
    double[] series = x;
    double[] in = flow;
    double[] variance = h;
    double[] inverse = precision;
    double level = mean;
    double weight = alpha;
    int end = n;
    DoubleVector means = fromArray(FOUR, lanes, 0);
    DoubleVector omegas = fromArray(FOUR, lanes, 4);
    DoubleVector alphas = fromArray(FOUR, lanes, 8);
    DoubleVector betas = fromArray(FOUR, lanes, 12);
    int t = 4;
    for (; t < end - 3; t += 4) {
      DoubleVector adjoint = fromArray(FOUR, in, t + GAP);
      DoubleVector before = fromArray(FOUR, series, t - 1).sub(level);
      means =
          fromArray(FOUR, in, t + GAP + 1)
              .mul(weight)
              .add(byStart)
              .add(fromArray(FOUR, inverse, 1 + t))
              .mul(fromArray(FOUR, series, t).sub(level))
              .add(means);
      omegas = adjoint.add(omegas);
      alphas = before.mul(before).mul(adjoint).add(alphas);
      betas = fromArray(FOUR, variance, t).mul(adjoint).add(betas);
    }
    zero(FOUR).add(means).intoArray(lanes, 0);
    zero(FOUR).add(omegas).intoArray(lanes, 4);
    zero(FOUR).add(alphas).intoArray(lanes, 8);
    zero(FOUR).add(betas).intoArray(lanes, 12);
    return t;
  }

  @Override
  public double[][] information() {
    return sensitivities.information(x, n, mean, alpha, powers, h, precision);
  }
}
