package org.tslin.bispectrum;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.internal.numerics.Segments;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * The largest bicoherence of the prewhitened series less the median one. It finds one pair of
 * frequencies that couple, which an interquartile range ignores. It needs a resampler. Immutable.
 *
 * @since 1.3
 */
public final class BispectralPeak implements Statistic {
  private static final int SHORTEST = 16;
  private static final int LONGEST = 4096;
  private static final int FEWEST_SEGMENTS = 8;

  /** Each 0 unless it was asked for. */
  private final int segment;

  private final double maxFrequency;

  private final @Nullable Pairs pairs;

  private record Pairs(Prefilter prefilter, int segment, int highest) implements Serializable {}

  private BispectralPeak(int segment, double maxFrequency, @Nullable Pairs pairs) {
    this.segment = segment;
    this.maxFrequency = maxFrequency;
    this.pairs = pairs;
  }

  /**
   * Returns it over all pairs. A segment is the largest power of two up to 4 sqrt(n) and n / 8, but
   * from 32 to 256 rows.
   */
  public static BispectralPeak of() {
    return new BispectralPeak(0, 0, null);
  }

  /**
   * Returns a copy whose segments have so many rows. Longer ones part close frequencies, and fewer
   * find less.
   */
  public BispectralPeak withSegment(int rows) {
    if (rows < SHORTEST || rows > LONGEST || rows % 2 != 0) {
      throw new InputException(
          "a segment must be an even number of rows from "
              + SHORTEST
              + " to "
              + LONGEST
              + ", not "
              + rows);
    }
    return new BispectralPeak(rows, maxFrequency, null);
  }

  /**
   * Returns a copy for the pairs of frequencies up to this one: in Hz if the series has a rate,
   * else in cycles a row.
   */
  public BispectralPeak withMaxFrequency(double frequency) {
    if (!(frequency > 0)) {
      throw new InputException("the highest frequency must be positive, not " + frequency);
    }
    return new BispectralPeak(segment, frequency, null);
  }

  @Override
  public String name() {
    return Names.spec(
        "bispectral-peak",
        Names.option("segment", segment, 0),
        Names.option("max-frequency", maxFrequency, 0.0));
  }

  @Override
  public Statistic prepare(Setting setting) {
    return new BispectralPeak(segment, maxFrequency, pairs(setting.observed()));
  }

  private Pairs pairs(Sample observed) {
    if (pairs != null) {
      return pairs;
    }
    int rows = segment > 0 ? segment : usualSegment(observed.length());
    Prefilter prefilter = Prefilter.of(true, observed);
    int count = Segments.count(prefilter.on(observed).length, rows);
    if (count < FEWEST_SEGMENTS) {
      throw new NotApplicableException(
          "too few segments: "
              + observed.length()
              + " values give "
              + count
              + " of "
              + rows
              + " rows, and the bicoherence needs "
              + FEWEST_SEGMENTS
              + "; give a longer series"
              + (observed.length() < 6 * SHORTEST
                  ? ""
                  : ", or a segment of "
                      + Math.max(SHORTEST, Integer.highestOneBit(observed.length() / 6))
                      + " rows"));
    }
    OptionalDouble rate = Workbench.of(observed).frame().rate();
    double cycles = maxFrequency / rate.orElse(1);
    if (cycles > 0.5) {
      throw new NotApplicableException(
          "the highest frequency, "
              + maxFrequency
              + ", is above half the rate, which is "
              + (rate.isPresent()
                  ? rate.getAsDouble() / 2 + " Hz"
                  : "0.5 cycles a row; for Hz give the rate"));
    }
    int highest = cycles > 0 ? (int) (cycles * rows + 1e-9) : rows / 2;
    if (highest < TripleProducts.LOWEST + 2) {
      throw new NotApplicableException(
          "segments of "
              + rows
              + " rows resolve too few frequencies up to "
              + maxFrequency
              + "; raise that or the segment");
    }
    return new Pairs(prefilter, rows, highest);
  }

  private static int usualSegment(int n) {
    return Math.max(
        32, Math.min(256, Integer.highestOneBit(Math.min(n / 8, (int) (4 * Math.sqrt(n))))));
  }

  private TripleProducts products(Sample sample) {
    Pairs key = pairs(sample);
    Workbench bench = Workbench.of(sample);
    Whitened y = key.prefilter.on(sample);
    return bench.memo(
        key,
        TripleProducts.class,
        () ->
            bench
                .workspace(
                    key, TripleProducts.class, () -> new TripleProducts(key.segment, key.highest))
                .load(y.values, y.length));
  }

  @Override
  public double value(Sample sample) {
    double[] both = products(sample).medianAndLargest();
    return both[1] - both[0];
  }

  /**
   * Returns the bicoherence behind the statistic.
   *
   * @throws NotApplicableException if the sample has too few segments
   */
  public Bicoherence bicoherence(Sample sample) {
    return new Bicoherence(products(sample), Workbench.of(sample).xInUnits());
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    pairs(sample).prefilter.remark(sample, remarks);
    remarks.note("segment", products(sample).segment);
    remarks.note("segments", products(sample).count);
  }

  @Override
  public boolean thirdMomentsOnly() {
    return true;
  }
}
