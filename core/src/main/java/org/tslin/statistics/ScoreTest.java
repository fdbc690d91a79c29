package org.tslin.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.Hypothesis;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.Structure;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.AbsoluteResiduals;
import org.tslin.internal.scores.LagBasis;
import org.tslin.internal.scores.MeanTerm;
import org.tslin.internal.scores.Scores;
import org.tslin.internal.text.Names;

/**
 * Score tests that each look for one kind of departure over the lags k = 1..m; the members of the
 * {@link Battery}. Their variances allow for most of any heteroscedasticity, so that GARCH is
 * seldom taken for a nonlinear mean or for asymmetry. They must be resampled. Immutable.
 */
public final class ScoreTest implements Statistic {

  /**
   * What is looked for. Below, x is the standardised series, e is z, less its regression on
   * floor(ln n) or more lags of x unless the model is linear and chose its order, t_k a score
   * statistic, w_k = (m - k + 1) / m, and "the best" means the largest t_k^2 - 3 ln k.
   */
  public enum Term {
    /** Leftover autocorrelation: sum w_k t_k^2 for z_{t-k}. */
    LINEAR(Departure.AUTOCORRELATION),
    /** A smooth even function in the mean: the best for x_{t-k}^2. */
    QUADRATIC(Departure.NONLINEAR_MEAN),
    /** A kinked even function in the mean: the best for |x_{t-k}|. */
    EVEN(Departure.NONLINEAR_MEAN),
    /** An odd function in the mean: the best for x_{t-k} / (1 + x_{t-k}^2). */
    ODD(Departure.NONLINEAR_MEAN),
    /**
     * An interaction in the mean: the largest t^2 - 3 ln(j + k - 2) for x_{t-j} x_{t-k}, j &lt; k;
     * m is at least 2.
     */
    PRODUCT(Departure.NONLINEAR_MEAN),
    /** Volatility clustering: sqrt(N) sum w_k corr(|e_t|, |e_{t-k}|), one-sided. */
    CLUSTERING(Departure.CHANGING_VARIANCE),
    /** An even function in the variance: the best positive t_k = sqrt(N) corr(|e_t|, |e_{t-k}|). */
    SIZE(Departure.CHANGING_VARIANCE),
    /** An odd function in the variance: the best for |e_t| on x_{t-k}. */
    SIGN(Departure.ASYMMETRY);

    private final Departure departure;

    Term(Departure departure) {
      this.departure = departure;
    }
  }

  private final Term term;
  private final int lags;

  /** The number of linear lags projected out, which members share; -1 until prepared. */
  private final int depth;

  private ScoreTest(Term term, int lags, int depth) {
    this.term = term;
    this.lags = lags;
    this.depth = depth;
  }

  /** Returns the test at the analysis' lags. */
  public static ScoreTest of(Term term) {
    return new ScoreTest(term, 0, -1);
  }

  /**
   * Returns what it looks for.
   *
   * @since 1.2
   */
  public Term term() {
    return term;
  }

  /** Returns a copy with its own m. */
  public ScoreTest withLags(int lags) {
    return new ScoreTest(term, Lags.checked("lags", lags), -1);
  }

  @Override
  public String name() {
    return Names.spec("score", Names.option("term", term, ""), Names.option("lags", lags, 0));
  }

  @Override
  public boolean takesLags() {
    return lags == 0;
  }

  @Override
  public OptionalInt lags() {
    return Lags.known(lags);
  }

  @Override
  public Departure departure() {
    return term.departure;
  }

  @Override
  public Hypothesis hypothesis() {
    return term == Term.LINEAR ? Hypothesis.UNCORRELATED : Hypothesis.LINEAR;
  }

  @Override
  public Statistic prepare(Setting setting) {
    return fixed(setting);
  }

  private ScoreTest fixed(Setting setting) {
    int m =
        Lags.fixed(
            Math.max(lags > 0 ? lags : setting.lags(), term == Term.PRODUCT ? 2 : 1), 1, setting);
    FittedModel fit = setting.observed().fit();
    Structure structure = Workbench.of(setting.observed()).structure();
    int usual = Math.max(Lags.on(0, setting.observed()), fit.arOrder());
    return new ScoreTest(
        term,
        m,
        term.departure == Departure.NONLINEAR_MEAN
            ? LagBasis.depth(setting.observed(), m)
            : structure.standsForAllLinear() ? 0 : usual);
  }

  @Override
  public double value(Sample sample) {
    return best(sample).score();
  }

  @Override
  public OptionalInt strongestLag(Sample sample) {
    return OptionalInt.of(best(sample).lag());
  }

  private Scores.Best best(Sample sample) {
    if (depth < 0) {
      return fixed(new Setting(sample, Lags.on(0, sample), true, 0)).best(sample);
    }
    Workbench bench = Workbench.of(sample);
    if (lags + depth >= bench.xLength() || lags >= sample.residualCount()) {
      throw new NotApplicableException("too few residuals for " + lags + " lags");
    }
    Scores scores = Scores.of(bench);
    if (term.departure == Departure.NONLINEAR_MEAN) {
      return bestAdded(bench, scores);
    }
    boolean summed = term == Term.LINEAR || term == Term.CLUSTERING;
    AbsoluteResiduals sizes =
        term == Term.LINEAR
            ? null
            : AbsoluteResiduals.of(bench, depth); // One pass gives all the lags.
    if (sizes != null && term != Term.SIGN) {
      sizes.correlation(lags);
    }
    double total = 0;
    Scores.Best best = new Scores.Best(Double.NEGATIVE_INFINITY, 1);
    for (int k = 1; k <= lags; k++) {
      double score = lagged(bench, scores, sizes, k);
      total += score * (lags - k + 1) / lags;
      score -= summed ? 0 : Scores.PENALTY * Math.log(k);
      best = score > best.score() || Double.isNaN(score) ? new Scores.Best(score, k) : best;
    }
    return summed ? new Scores.Best(total, best.lag()) : best;
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    if (term.departure == Departure.NONLINEAR_MEAN) {
      Symptoms.remarkOnSieve(sample, remarks);
    }
  }

  private Scores.Best bestAdded(Workbench bench, Scores scores) {
    Added added = bench.workspace(this, Added.class, this::added);
    return scores.best(added.terms, added.penalties, bench, LagBasis.of(bench, depth, true));
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Added(List<MeanTerm> terms, double[] penalties) {}

  private Added added() {
    MeanTerm.Shape shape =
        switch (term) {
          case QUADRATIC -> MeanTerm.Shape.SQUARE;
          case EVEN -> MeanTerm.Shape.KINK;
          case ODD -> MeanTerm.Shape.WAVE;
          default -> MeanTerm.Shape.PRODUCT;
        };
    List<MeanTerm> terms = new ArrayList<>();
    for (int k = 1; k <= lags; k++) {
      for (int j = 1; j < (term == Term.PRODUCT ? k : 2); j++) {
        terms.add(new MeanTerm(shape, j, k));
      }
    }
    List<MeanTerm> chained = MeanTerm.chained(terms);
    return new Added(
        chained,
        chained.stream()
            .mapToDouble(
                one ->
                    Scores.PENALTY
                        * Math.log(
                            term == Term.PRODUCT ? one.lag() + one.other() - 2 : one.other()))
            .toArray());
  }

  private double lagged(Workbench bench, Scores scores, @Nullable AbsoluteResiduals sizes, int k) {
    if (sizes == null) {
      double[] z = bench.correlations().centred(1);
      return scores.lagged(z, z, 0, bench.residualCount(), k);
    }
    if (term == Term.SIGN) {
      return scores.lagged(sizes.centred, bench.x(), bench.xLength() - sizes.count, sizes.count, k);
    }
    double t = Math.sqrt(sizes.count) * sizes.correlation(k);
    return term == Term.SIZE ? t * Math.abs(t) : t;
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, term == Term.CLUSTERING ? 0.5 : 1, 3 * lags + 2 * depth + 4);
  }
}
