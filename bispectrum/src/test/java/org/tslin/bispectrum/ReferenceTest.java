package org.tslin.bispectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.Calibrator;
import org.tslin.Report;
import org.tslin.Result;
import org.tslin.Statistic;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.bootstrap.Innovations;
import org.tslin.bootstrap.Subsampling;
import org.tslin.models.Ar;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

/**
 * Values from a literal implementation of the formulas: first for the sunspots of 1700-1945, then
 * for the lynx.
 */
class ReferenceTest {
  private static double[] series(int which) {
    return which == 0 ? Arrays.copyOf(Data.named("sunspots"), 246) : Data.named("log-lynx");
  }

  private static void assertClose(double actual, int which, double... expected) {
    assertThat(actual).isCloseTo(expected[which], within(1e-9 * Math.abs(expected[which])));
  }

  private static Result run(int which, Statistic statistic, Calibrator calibrator) {
    return Analysis.of(Ar.selected())
        .withStatistics(statistic)
        .withCalibrators(calibrator)
        .withReplicates(19)
        .run(series(which))
        .results()
        .get(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void estimates(int i) {
    Bispectrum estimate = BispectrumEstimator.of().estimate(series(i));
    assertThat(
            List.of(
                estimate.prewhiteningOrder(),
                estimate.length(),
                (int) estimate.bandwidth(),
                estimate.resolution(),
                estimate.grid(estimate.resolution()).size()))
        .isEqualTo(i == 0 ? List.of(9, 237, 8, 9, 5) : List.of(11, 103, 6, 7, 3));
    assertClose(estimate.autocovariance(0), i, 185.389847769, 0.0366971987861);
    assertClose(estimate.scale(), i, 28.0181915342, 21.6140755063);
    double[][][] expected = {
      {
        {32.1781502972, 27.7373947462, 32.2979369809, 187.506855584, -7.14602115182, 1.2214145785},
        {30.5428406961, 27.7373947462, 27.6589330214, 104.112106869, 67.8789614588, 0.659219998749},
        {30.5428406961, 32.1781502972, 29.5686067075, -57.8605181023, 10.9840401813, 0.11935453347}
      },
      {
        {
          0.00494597957565,
          0.00543636800817,
          0.00607266903911,
          -5.54709005845e-05,
          7.41382268353e-05,
          0.0525070048577
        },
        {
          0.00681714040901,
          0.00543636800817,
          0.0067835658455,
          4.11519513262e-05,
          1.57218692857e-05,
          0.00771934379232
        },
        {
          0.00681714040901,
          0.00494597957565,
          0.00615646699347,
          5.93113233123e-05,
          7.34690430006e-05,
          0.0429498069325
        }
      }
    };
    for (int k = 0; k < 3; k++) {
      Bispectrum.Point at = estimate.grid(estimate.resolution()).get(k);
      double[] found = {
        estimate.spectrum(at.w1()),
        estimate.spectrum(at.w2()),
        estimate.spectrum(at.w1() + at.w2()),
        at.real(),
        at.imaginary(),
        at.normalized()
      };
      for (int j = 0; j < found.length; j++) {
        assertClose(found[j], j, expected[i][k]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void lagWindowTests(int i) {
    Result gaussianity = run(i, BispectralTest.gaussianity(), Asymptotic.published());
    assertClose(gaussianity.value(), i, 2.7411622592, 0.103176155582);
    assertClose(gaussianity.p(), i, 2.1189901522e-12, 0.897371219641);
    Result linearity = run(i, BispectralTest.linearity(), Asymptotic.published());
    assertClose(linearity.value(), i, 0.580132078862, 0.0223938305327);
    assertClose(
        Double.parseDouble(linearity.conventions().get("noncentrality")), i, 13.3604818409, 0);
    assertClose(linearity.p(), i, 0.125240939284, 0.818209551175);
    assertThat(linearity.warnings())
        .anyMatch(
            warning ->
                warning.contains("does not hold its level") && warning.contains("bootstrap"));
    assertClose(
        run(i, BispectralTest.gaussianity(), Bootstrap.fitted()).value(),
        i,
        11.8580365459,
        0.730201741194);
    assertClose(
        run(i, BispectralTest.linearity(), Bootstrap.fitted()).value(),
        i,
        0.556083653924,
        0.0665725142427);
    assertClose(
        run(i, BispectralTest.gaussianity(), Subsampling.uncentered()).p(), i, 0, 40 / 61.0);
    assertClose(
        run(i, BispectralTest.linearity(), Subsampling.uncentered()).p(), i, 55 / 175.0, 54 / 61.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void classicalTests(int i) {
    Result hinich = run(i, HinichTest.gaussianity(), Asymptotic.published());
    assertClose(hinich.value(), i, 83.9941522508, 1.48597389012);
    assertClose(hinich.p(), i, 5.10442262758e-12, 0.960420815316);
    assertClose(
        run(i, SubbaRaoTest.gaussianity(), Asymptotic.published()).value(),
        i,
        2.05703813599,
        2.318691641);
    assertClose(
        run(i, SubbaRaoTest.linearity(), Asymptotic.published()).value(),
        i,
        4.03910786978,
        4.59596094495);
  }

  @ParameterizedTest
  @CsvSource({"0,9,0.001,0.0001,0.00005", "1,11,0.73,0.92,0.93"})
  void bootstrapFromThePrewhiteningFit(
      int i, int order, double linear, double symmetric, double gaussian) {
    int replicates = 1999;
    Report report =
        Analysis.of(Ar.of(order).withMethod(Ar.Method.YULE_WALKER))
            .withStatistics(BispectralTest.linearity(), BispectralTest.gaussianity())
            .withCalibrators(
                Bootstrap.fitted(), Bootstrap.fitted().withInnovations(Innovations.SYMMETRIC))
            .withReplicates(replicates)
            .run(series(i));
    MonteCarlo.assertRate(report.results().get(0).p(), linear, replicates);
    MonteCarlo.assertRate(report.results().get(3).p(), symmetric, replicates);
    MonteCarlo.assertRate(report.results().get(2).p(), gaussian, replicates);
  }
}
