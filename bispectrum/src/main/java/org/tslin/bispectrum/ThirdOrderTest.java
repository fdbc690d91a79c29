package org.tslin.bispectrum;

import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.internal.text.MeasuredSizes;

/**
 * What the bispectral tests share: a hypothesis and the series that they look at. Under a linear
 * null model that is the series itself, which needs no refit; under a variance model it is the
 * standardised residuals.
 *
 * @since 1.1
 */
// Public because Java infers it as the common type of two tests, as in List.of(a, b).
public abstract sealed class ThirdOrderTest implements Statistic
    permits BispectralTest, HinichTest, SubbaRaoTest {
  final Hypothesis tested;
  final Prefilter prefilter;

  /** The length of the data once prepared, else 0. A shorter sample is a block. */
  final int length;

  ThirdOrderTest(Hypothesis tested, Prefilter prefilter, int length) {
    this.tested = tested;
    this.prefilter = prefilter;
    this.length = length;
  }

  /** Computes the statistic once it is prepared. */
  abstract double compute(Sample sample);

  boolean isBlock(Sample sample) {
    return sample.length() < length;
  }

  Prefilter prefilterOf(Sample sample) {
    return isBlock(sample) ? prefilter.onBlocks() : prefilter;
  }

  String label(String family) {
    return family + (tested == Hypothesis.GAUSSIAN ? "-gaussianity" : "-linearity");
  }

  /** The sizes measured for this test with these options, none of them after a variance model. */
  String measured(String calibrator) {
    return prefilter == Prefilter.RESIDUALS ? "" : MeasuredSizes.clause(name(), calibrator);
  }

  void warnOfLaw(LevelWarning warning, Remarks remarks) {
    warning.give(remarks, measured("asymptotic"));
  }

  @Override
  public double value(Sample sample) {
    return length > 0 ? compute(sample) : prepared(sample).value(sample);
  }

  /** For a caller that uses the statistic outside an analysis. */
  Statistic prepared(Sample sample) {
    return prepare(new Setting(sample, 1, false, 0));
  }

  @Override
  public Hypothesis hypothesis() {
    return tested;
  }

  @Override
  public Departure departure() {
    return tested == Hypothesis.GAUSSIAN ? Departure.NON_GAUSSIANITY : Departure.UNSPECIFIED;
  }

  @Override
  public boolean thirdMomentsOnly() {
    return true;
  }
}
