package org.tslin.statistics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.tslin.Derivatives;
import org.tslin.Hypothesis;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.SymmetricEigen;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * Joint tests of the mean and the variance (Wong and Ling 2005; Mahdi). With the stacked
 * correlations r~ and the eigenpairs (lambda, v) of their covariance Omega, the statistic is N sum
 * (v' r~)^2 / lambda over lambda &gt; 0.25, against chi-square with a degree of freedom for each
 * eigenvalue kept. The model must offer {@link Derivatives}. Immutable.
 */
public final class MixedPortmanteau implements Statistic {
  /**
   * Directions with less variance than this are pinned by the fit, and dividing by it would inflate
   * noise.
   */
  private static final double SMALLEST_EIGENVALUE = 0.25;

  private final Settings settings;

  /** {@code later} is the later power of the third block, or 0 for none. */
  private record Settings(int later, int lags, boolean standardized, boolean published)
      implements Serializable {}

  private record Outcome(double value, int df, boolean definite) {}

  private MixedPortmanteau(Settings settings) {
    this.settings = settings;
  }

  /** Returns the test on r_11, r_22 and r_12. */
  public static MixedPortmanteau c12() {
    return new MixedPortmanteau(new Settings(1, 0, true, false));
  }

  /** Returns the test on r_11, r_22 and r_21. */
  public static MixedPortmanteau c21() {
    return new MixedPortmanteau(new Settings(2, 0, true, false));
  }

  /** Returns the test on r_11 and r_22. */
  public static MixedPortmanteau wongLing() {
    return new MixedPortmanteau(new Settings(0, 0, true, false));
  }

  /** Returns a copy with its own number of lags. */
  public MixedPortmanteau withLags(int lags) {
    return new MixedPortmanteau(
        new Settings(
            settings.later, Lags.checked("lags", lags), settings.standardized, settings.published));
  }

  /** Returns a copy that uses r~ if true, the default, and r if false. */
  public MixedPortmanteau withStandardized(boolean standardized) {
    return new MixedPortmanteau(
        new Settings(settings.later, settings.lags, standardized, settings.published));
  }

  /**
   * Returns the form printed by Mahdi, (3.7) to (3.12) or (4.17, on r). It does not hold its level
   * and always warns.
   */
  public MixedPortmanteau published() {
    return new MixedPortmanteau(
        new Settings(
            settings.later, settings.lags, settings.standardized && settings.later > 0, true));
  }

  @Override
  public String name() {
    return Names.spec(
        List.of("wong-ling", "c12", "c21").get(settings.later),
        Names.option("lags", settings.lags, 0),
        settings.published ? "form=published" : "",
        Names.option(
            "standardized", settings.standardized, settings.later > 0 || !settings.published));
  }

  @Override
  public boolean takesLags() {
    return settings.lags == 0;
  }

  @Override
  public OptionalInt lags() {
    return Lags.known(settings.lags);
  }

  @Override
  public Hypothesis hypothesis() {
    return Hypothesis.ADEQUATE;
  }

  @Override
  public Statistic prepare(Setting setting) {
    return withLags(Lags.fixed(settings.lags, 1, setting));
  }

  @Override
  public double value(Sample sample) {
    return outcome(sample).value;
  }

  private Outcome outcome(Sample sample) {
    Workbench bench = Workbench.of(sample);
    return bench.memo(
        settings,
        Outcome.class,
        () -> {
          int m = Lags.on(settings.lags, sample);
          List<Omega.Block> blocks =
              new ArrayList<>(List.of(new Omega.Block(1, 1), new Omega.Block(2, 2)));
          if (settings.later > 0) {
            blocks.add(new Omega.Block(settings.later, 3 - settings.later));
          }
          double[] r = new double[blocks.size() * m];
          for (int i = 0; i < blocks.size(); i++) {
            System.arraycopy(
                new Correlogram(
                        blocks.get(i).later(),
                        blocks.get(i).earlier(),
                        Portmanteau.Transform.POWER,
                        m,
                        1)
                    .on(sample, settings.standardized),
                1,
                r,
                i * m,
                m);
          }
          Omega omega = new Omega(bench, m, 1);
          return quadraticForm(
              settings.published ? blockDiagonal(omega, blocks, m) : omega.of(blocks), r, sample);
        });
  }

  private DMatrixRMaj blockDiagonal(Omega omega, List<Omega.Block> blocks, int m) {
    DMatrixRMaj matrix = CommonOps_DDRM.identity(blocks.size() * m);
    for (int i = settings.later == 0 ? 1 : 0; i < blocks.size(); i++) {
      CommonOps_DDRM.insert(omega.published(blocks.get(i)), matrix, i * m, i * m);
    }
    return matrix;
  }

  private Outcome quadraticForm(DMatrixRMaj omega, double[] r, Sample sample) {
    SymmetricEigen eigen = new SymmetricEigen(omega, true);
    double sum = 0;
    int kept = 0;
    boolean definite = true;
    for (int i = 0; i < eigen.size(); i++) {
      if (settings.published || eigen.value(i) > SMALLEST_EIGENVALUE) {
        double projection = Kernels.dot(eigen.vector(i), r, r.length);
        sum += projection * projection / eigen.value(i);
        definite &= eigen.value(i) > 0;
        kept++;
      }
    }
    return new Outcome(
        sample.residualCount() * sum,
        settings.published && settings.later > 0 ? kept - sample.fit().armaParameters() - 1 : kept,
        definite);
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    remarks.note("residuals", sample.residualCount());
    Symptoms.remarkOnSwamping(sample, remarks);
    if (settings.published) {
      remarks.warn(
          "published-form",
          "the published form does not hold its asymptotic level; drop form=published unless you"
              + " are reproducing the paper");
    }
    if (!outcome(sample).definite) {
      remarks.warn(
          "not-positive-definite", "the published covariance matrix is not positive definite here");
    }
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    int df = outcome(sample).df;
    if (df < 1) {
      throw new NotApplicableException("the fit leaves no degrees of freedom; use more lags");
    }
    return Law.chiSquare(df);
  }

  /** Returns the asymptotic law, which already allows for the estimated parameters. */
  @Override
  public Law correctedLaw(Sample sample, Remarks remarks) {
    if (settings.published) {
      throw new NotApplicableException(
          "the default form is the corrected one; drop form=published");
    }
    return law(sample, remarks);
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, 6 * settings.lags);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MixedPortmanteau that && settings.equals(that.settings);
  }

  @Override
  public int hashCode() {
    return settings.hashCode();
  }
}
