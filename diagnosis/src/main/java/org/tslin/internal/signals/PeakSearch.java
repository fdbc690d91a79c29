package org.tslin.internal.signals;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tslin.Calibrator;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NotApplicableException;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.Warning;
import org.tslin.bispectrum.Bicoherence;
import org.tslin.bispectrum.BispectralPeak;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.Row;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Fourier;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.results.BandLimit;
import org.tslin.internal.results.Bound;
import org.tslin.internal.results.CouplingFacts;
import org.tslin.internal.results.FitFacts;
import org.tslin.internal.results.SeriesFacts;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.internal.verdict.Conclusion;
import org.tslin.internal.verdict.Outcome;
import org.tslin.models.Ar;
import org.tslin.models.Criterion;

/**
 * Finds the pairs of frequencies that couple, each with a p-value that allows for all the pairs.
 */
public final class PeakSearch {
  private static final int LONGEST_SIEVE = 30;

  /** The taper spreads a wave over so many frequencies on either side. */
  private static final int SPREAD = 2;

  /**
   * A fixed line has this share of its band's power in three ordinates of the whole periodogram.
   */
  private static final double SHARP = 0.8;

  private PeakSearch() {}

  /**
   * Takes the model of the plan, or else an autoregression that is long enough for several waves.
   */
  public static SeriesFacts run(
      Series read, Plan asked, boolean defaultModel, BispectralPeak statistic, Progress progress) {
    requireEvenTimes(read);
    List<Warning> warnings = new ArrayList<>();
    Series series = read;
    if (BandLimit.of(read).isPresent()) {
      series = read.after(Transform.NOISE_FLOOR);
      warnings.add(
          Warning.of(
              "band-limited",
              "the series has almost no power in some band, so "
                  + BandLimit.REMEDY
                  + " was added"));
    }
    NullModel model =
        defaultModel
            ? Ar.selected()
                .withCriterion(Criterion.AIC)
                .withMaximum(Math.min(LONGEST_SIEVE, series.values.length / 10))
            : asked.model;
    Workbench sample = Workbench.fitted(model, series.data);
    Bicoherence grid;
    try {
      grid = statistic.bicoherence(sample);
    } catch (NotApplicableException e) {
      throw new InputException(e.reason());
    }
    Calibrator resampler = asked.firstResampler();
    if (resampler == null) {
      throw InputException.of(
          "the bicoherence has no asymptotic distribution here; give ",
          Message.option("calibrate", "bootstrap"));
    }
    Outcome outcome =
        Conclusion.of(
            asked.with(
                plan -> {
                  plan.model = model;
                  plan.statistics = List.of(statistic);
                  plan.calibrators = List.of(resampler);
                  plan.checks = List.of();
                  plan.decisionsOnly = true;
                }),
            sample,
            progress);
    Row row = outcome.rows().get(0);
    if (row.p() == null) {
      throw new InputException(String.valueOf(row.reason()));
    }
    warnings.addAll(outcome.warnings());
    double[] draws = row.replicates().stream().mapToDouble(Double::doubleValue).sorted().toArray();
    return SeriesFacts.studied(
        Bound.plain(series, model),
        asked.analysis(),
        warnings,
        FitFacts.of(model, sample.fit()),
        new CouplingFacts(
            grid,
            series.data.rate().orElse(0),
            row.p(),
            row.calibration(),
            new DoubleList(draws),
            peaks(grid, draws, asked.alpha, sample.xInUnits())));
  }

  /** A gap that is closed up turns every later phase. */
  private static void requireEvenTimes(Series series) {
    if (series.error != null) {
      throw InputException.of(series.error);
    }
    List<Temporal> dates = series.data.dates();
    if (series.gaps.placed() != null
        || Gaps.of(series.values).length > 0
        || (dates.isEmpty() ? series.gaps.shifted() : Spacing.of(dates).isEmpty())) {
      throw InputException.of(
          "the bispectrum needs evenly spaced times, and this series has gaps or uneven times;"
              + " choose an even stretch with ",
          Message.option("rows"),
          " or ",
          Message.option("missing", "longest"));
    }
  }

  /**
   * A strong wave raises b at its neighbours as much, so a peak lies where the triple product is
   * largest.
   */
  private static List<CouplingFacts.Peak> peaks(
      Bicoherence grid, double[] draws, double alpha, double[] x) {
    int half = grid.segment() / 2;
    double[][] size = new double[half + SPREAD][half + SPREAD];
    for (int i = 0; i < half; i++) {
      for (int j = i; j < half; j++) {
        size[i][j] = CouplingFacts.p(grid, draws, i, j) <= alpha ? grid.modulus(i, j) : 0;
      }
    }
    List<int[]> tops = new ArrayList<>();
    for (int i = SPREAD; i < half; i++) {
      for (int j = i; j < half; j++) {
        boolean top = size[i][j] > 0;
        for (int k = -SPREAD; k <= SPREAD && top; k++) {
          top =
              Arrays.stream(size[i + k], j - SPREAD, j + SPREAD + 1).max().orElseThrow()
                  <= size[i][j];
        }
        if (top) {
          tops.add(new int[] {i, j});
        }
      }
    }
    IntPredicate line = tops.isEmpty() ? k -> false : fixedLines(x, grid.segment());
    return tops.stream()
        .sorted(Comparator.comparingDouble(at -> -grid.at(at[0], at[1])))
        .map(
            at ->
                new CouplingFacts.Peak(
                    at[0],
                    at[1],
                    CouplingFacts.p(grid, draws, at[0], at[1]),
                    line.test(at[0]) && line.test(at[1]) && line.test(at[0] + at[1])))
        .toList();
  }

  /** Tells the indices at which a wave keeps its frequency and phase over the whole series. */
  private static IntPredicate fixedLines(double[] x, int segment) {
    int n = x.length;
    double[] whole = new double[n];
    Kernels.centre(x, whole, n);
    Fourier fourier = new Fourier(n);
    fourier.forward(whole);
    return k -> {
      double[] band =
          IntStream.rangeClosed(
                  (int) ((k - 1L) * n / segment),
                  (int) Math.min(fourier.pairs(), (k + 1L) * n / segment))
              .mapToDouble(j -> fourier.power(whole, j))
              .toArray();
      double most =
          IntStream.range(2, band.length)
              .mapToDouble(j -> band[j - 2] + band[j - 1] + band[j])
              .max()
              .orElse(0);
      return most > SHARP * Kernels.sum(band, 0, band.length);
    };
  }
}
