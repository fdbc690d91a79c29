package org.tslin.internal.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tslin.internal.means.ArmaMean;
import org.tslin.internal.numerics.GarchPasses;
import org.tslin.internal.numerics.VectorCode;
import org.tslin.internal.variances.Garch;
import org.tslin.testing.Data;

/** The fused passes against the separate kernels, which other tests hold to a naive loop. */
class FusedLikelihoodTest {
  private static final ArmaMean MEAN = new ArmaMean(0, 0, false);
  private static final Garch GARCH = new Garch(1, 1);
  private static final double[][] POINTS = {
    {0.03, 0.1, 0.12, 0.9}, {-0.2, 1e-8, 0, 0.999999}, {0, 0.7, 0.3, 0}, {0.01, 2, 0.999999, 0.5}
  };

  private final GarchPasses passes = VectorCode.load("VectorGarch", GarchPasses.class);
  private final Workspace own = new Workspace();

  @BeforeEach
  void needsVectors() {
    assumeTrue(passes != null);
  }

  private JointLikelihood fused(double[] x) {
    return new FusedLikelihood(own, MEAN, MEAN.on(own.load(x)), GARCH, passes);
  }

  private static JointLikelihood separate(double[] x) {
    Workspace work = new Workspace().load(x);
    return new JointLikelihood(work, MEAN, MEAN.on(work), GARCH, NormalLaw.INSTANCE);
  }

  @Test
  void givesTheSameBitsAtEveryRemainderInBuffersThatHeldOtherSeries() {
    for (int n : new int[] {259, 258, 257, 256, 131, 129, 128, 127, 51, 50, 49, 48, 401}) {
      double[] x = Data.skewed(n, n);
      JointLikelihood fused = fused(x);
      JointLikelihood separate = separate(x);
      for (double[] point : POINTS) {
        assertThat(fused.value(point)).isEqualTo(separate.value(point));
        assertThat(fused.information()).isDeepEqualTo(separate.information());
        assertThat(fused.gradient()).isEqualTo(separate.gradient());
      }
      assertThat(fused.value(new double[] {1e200, 1, 0.5, 0.5})).isInfinite();
    }
  }

  @Test
  void leavesTheSameResidualsAndDerivatives() {
    double[] x = Data.skewed(203, 1);
    Estimate fused = Estimate.cold(fused(x), 1e-9);
    Estimate separate = Estimate.cold(separate(x), 1e-9);
    assertThat(fused.theta).isEqualTo(separate.theta);
    assertThat(fused.variance).isEqualTo(separate.variance);
    Workspace other = separate.likelihood.work;
    assertThat(Arrays.copyOf(own.z, 203)).isEqualTo(Arrays.copyOf(other.z, 203));
    ((JointLikelihood) fused.likelihood).differentiate(own.z);
    ((JointLikelihood) separate.likelihood).differentiate(other.z);
    assertThat(own.sensitivities.b).isDeepEqualTo(other.sensitivities.b);
  }

  @Test
  void onlyAConstantMeanAndTheFirstOrdersQualify() {
    own.load(Data.normal(100, 1));
    assertThat(MEAN.on(own).constant()).isTrue();
    assertThat(new ArmaMean(0, 1, false).on(own).constant()).isFalse();
    assertThat(new ArmaMean(1, 0, false).on(own).constant()).isFalse();
    assertThat(GARCH.hasPasses()).isTrue();
    assertThat(new Garch(1, 0).hasPasses()).isFalse();
    assertThat(new Garch(2, 1).hasPasses()).isFalse();
  }
}
