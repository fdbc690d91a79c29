package org.tslin.internal.sample;

import java.util.Arrays;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.Standardised;

/**
 * Fills the gaps with what the fitted model expects there. Where its likelihood cannot skip them,
 * fit and filling go by turns. Threads share it.
 */
final class GapFilling {
  private static final int MOST_ROUNDS = 25;

  private final int[] gaps;
  private final LinearForm settled;
  private final boolean skipped;

  /** The fit to the data. */
  final FittedModel fit;

  /** Fills the data in place, from a rough filling. */
  GapFilling(int[] gaps, NullModel model, double[] series) {
    this.gaps = gaps;
    if (2 * gaps.length > series.length) {
      throw new InputException(
          gaps.length
              + " of the "
              + series.length
              + " values are missing, too many to fill; test a stretch with fewer gaps");
    }
    double enough = 1e-7 * new Standardised().load(series).unit;
    FittedModel first = model.fit(series);
    LinearForm form = form(first, series);
    Gaps.fill(series, gaps, form);
    skipped = first instanceof BufferedFit own && own.skipped().length > 0;
    if (skipped) {
      fit = first;
      settled = form;
      return;
    }
    // The rough filling may have misled the choice of orders.
    NullModel.Refitter refitter = model.refitter(model.fit(series));
    double moved = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS && moved > enough; round++) {
      double[] before = series.clone();
      form = form(refitter.refit(series), series);
      Gaps.fill(series, gaps, form);
      moved = Arrays.stream(gaps).mapToDouble(t -> Math.abs(series[t] - before[t])).max().orElse(0);
    }
    settled = form;
    fit = model.fit(series);
  }

  /** Gives each replicate the same gaps. From the data's filter, one round is enough. */
  NullModel.Refitter around(NullModel.Refitter refitter) {
    return series -> {
      if (skipped) {
        // A start from the true values would favour the replicate, so they go first.
        Arrays.stream(gaps).forEach(t -> series[t] = Double.NaN);
        FittedModel refitted = refitter.refit(Gaps.joined(series));
        Gaps.fill(series, gaps, form(refitted, series));
        return refitted;
      }
      Gaps.fill(series, gaps, settled);
      Gaps.fill(series, gaps, form(refitter.refit(series), series));
      return refitter.refit(series);
    };
  }

  /** A model whose mean is not known to be linear borrows the sieve's expectation. */
  private static LinearForm form(FittedModel fit, double[] series) {
    LinearForm own = fit instanceof BufferedFit buffered ? buffered.linearForm() : null;
    return own == null ? LinearForm.sieve(series, 0) : own;
  }
}
