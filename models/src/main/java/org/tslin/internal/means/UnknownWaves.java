package org.tslin.internal.means;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.numerics.Fourier;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.text.Names;

/**
 * Harmonics of the period that fits the series best. Its error falls as n^(-3/2), so replicates
 * keep it.
 */
public record UnknownWaves(int pairs) implements Effect {
  /** A slower wave cannot be told from a trend. */
  private static final int FEWEST_CYCLES = 3;

  public UnknownWaves {
    if (pairs < 1 || pairs > 20) {
      throw new InputException("fourier takes from 1 to 20 pairs where its period is estimated");
    }
  }

  @Override
  public String spec(String period) {
    return Names.spec("fourier", String.valueOf(pairs), "period=auto");
  }

  @Override
  public boolean isEstimated() {
    return true;
  }

  @Override
  public boolean countsRows() {
    return true;
  }

  @Override
  public List<Column> columns(TimeSeries frame, int period, boolean differenced) {
    return estimatedFrom(frame).columns(frame, period, differenced);
  }

  /** The highest peak of the periodogram is the fundamental or one of its harmonics. */
  @Override
  public Effect estimatedFrom(TimeSeries series) {
    double[] x = Gaps.joined(series.values());
    int n = x.length;
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, n).forEach(t -> line.addData(t, x[t]));
    Arrays.setAll(x, t -> x[t] - line.predict(t));
    Fourier transform = new Fourier(n);
    double[] coefficients = x.clone();
    transform.forward(coefficients);
    int peak =
        IntStream.rangeClosed(FEWEST_CYCLES, transform.pairs())
            .boxed()
            .max(Comparator.comparingDouble(j -> transform.power(coefficients, j)))
            .orElse(0);
    UnivariatePointValuePair best =
        IntStream.rangeClosed(1, pairs)
            .filter(k -> peak >= k * FEWEST_CYCLES && 2.0 * pairs * (peak + 0.6) < (double) k * n)
            .mapToObj(
                k ->
                    new BrentOptimizer(1e-10, 1e-3 / n)
                        .optimize(
                            MaxEval.unlimited(),
                            new UnivariateObjectiveFunction(frequency -> explained(x, frequency)),
                            GoalType.MAXIMIZE,
                            new SearchInterval((peak - 0.6) / k / n, (peak + 0.6) / k / n)))
            .max(Comparator.comparingDouble(UnivariatePointValuePair::getValue))
            .orElseThrow(
                () ->
                    new InputException(
                        spec("")
                            + " finds no period with room for so many pairs; take fewer, or state"
                            + " the period"));
    return new Effects.Fourier(
        pairs,
        new BigDecimal(1 / best.getPoint())
            .round(new MathContext(2 + (int) Math.ceil(Math.log10(n))))
            .doubleValue());
  }

  /** The sum of the periodogram at the harmonics, whose waves are all but orthogonal. */
  private double explained(double[] x, double frequency) {
    double sum = 0;
    for (int k = 1; k <= pairs; k++) {
      // Goertzel's recursion.
      double twice = 2 * Math.cos(2 * Math.PI * k * frequency);
      double last = 0;
      double before = 0;
      for (double value : x) {
        double next = value + twice * last - before;
        before = last;
        last = next;
      }
      sum += last * last + before * before - twice * last * before;
    }
    return sum;
  }
}
