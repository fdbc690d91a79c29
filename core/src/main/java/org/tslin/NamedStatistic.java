package org.tslin;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A statistic under a name, to which a law, a rate, a hypothesis and a departure can be added. */
public final class NamedStatistic implements Statistic {
  private final String name;
  private final Statistic inner;
  private final Hypothesis hypothesis;
  private final Departure departure;
  private final @Nullable Law law;
  private final @Nullable Double rate;
  private final boolean twoSided;

  NamedStatistic(String name, Statistic inner) {
    this(name, inner, inner.hypothesis(), inner.departure(), null, null, inner.twoSided());
  }

  private NamedStatistic(
      String name,
      Statistic inner,
      Hypothesis hypothesis,
      Departure departure,
      @Nullable Law law,
      @Nullable Double rate,
      boolean twoSided) {
    this.twoSided = twoSided;
    this.name = name;
    this.inner = inner;
    this.hypothesis = hypothesis;
    this.departure = departure;
    this.law = law;
    this.rate = rate;
  }

  /**
   * Returns a copy whose value has this asymptotic law. {@link Law#twoSidedNormal()} also makes it
   * two-sided.
   */
  public NamedStatistic withLaw(Law law) {
    return new NamedStatistic(
        name,
        inner,
        hypothesis,
        departure,
        law,
        rate,
        twoSided || law.equals(Law.twoSidedNormal()));
  }

  /** Returns a copy that every calibrator judges by its absolute value; a law gives both tails. */
  public NamedStatistic withTwoSided() {
    return new NamedStatistic(name, inner, hypothesis, departure, law, rate, true);
  }

  /** Returns a copy that can be subsampled; see {@link SubsamplingRule#pivot}. */
  public NamedStatistic withRate(double exponent) {
    return new NamedStatistic(name, inner, hypothesis, departure, law, exponent, twoSided);
  }

  /** Returns a copy that tests this hypothesis. */
  public NamedStatistic withHypothesis(Hypothesis hypothesis) {
    return new NamedStatistic(name, inner, hypothesis, departure, law, rate, twoSided);
  }

  /** Returns a copy whose rejection points to this departure. */
  public NamedStatistic withDeparture(Departure departure) {
    return new NamedStatistic(name, inner, hypothesis, departure, law, rate, twoSided);
  }

  @Override
  public Statistic prepare(Setting setting) {
    Statistic prepared = inner.prepare(setting);
    boolean onlyNamed =
        twoSided == inner.twoSided()
            && law == null
            && rate == null
            && hypothesis == inner.hypothesis()
            && departure == inner.departure();
    return onlyNamed
        ? prepared
        : new NamedStatistic(name, prepared, hypothesis, departure, law, rate, twoSided);
  }

  @Override
  public double value(Sample sample) {
    return inner.value(sample);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean takesLags() {
    return inner.takesLags();
  }

  @Override
  public OptionalInt lags() {
    return inner.lags();
  }

  @Override
  public boolean twoSided() {
    return twoSided;
  }

  @Override
  public Hypothesis hypothesis() {
    return hypothesis;
  }

  @Override
  public Departure departure() {
    return departure;
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    inner.remark(sample, remarks);
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    return law != null ? law : inner.law(sample, remarks);
  }

  @Override
  public Law correctedLaw(Sample sample, Remarks remarks) {
    return inner.correctedLaw(sample, remarks);
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return rate != null ? SubsamplingRule.pivot(this, rate, 0) : inner.subsamplingRule(centered);
  }

  @Override
  public Law robustLaw(Sample sample, Remarks remarks) {
    return inner.robustLaw(sample, remarks);
  }

  @Override
  public OptionalInt strongestLag(Sample sample) {
    return inner.strongestLag(sample);
  }

  @Override
  public boolean takesVectors() {
    return inner.takesVectors();
  }

  @Override
  public boolean thirdMomentsOnly() {
    return inner.thirdMomentsOnly();
  }
}
