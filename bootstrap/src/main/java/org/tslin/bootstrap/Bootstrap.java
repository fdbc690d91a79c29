package org.tslin.bootstrap;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.Hypothesis;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;
import org.tslin.models.Ar;
import org.tslin.models.Criterion;
import org.tslin.statistics.AndersonDarling;

/**
 * The model-based bootstrap: simulates a fit from resampled, centred and rescaled residuals after a
 * burn-in. The analysis then refits each replicate, choosing the order again if it was chosen. By
 * default a test of Gaussianity gets normal innovations and any other the empirical ones.
 * Immutable.
 */
public final class Bootstrap implements Resampler {
  private final @Nullable Criterion sieve;
  private final InnovationChoice innovations;

  private Bootstrap(@Nullable Criterion sieve, InnovationChoice innovations) {
    this.sieve = sieve;
    this.innovations = innovations;
  }

  /** Returns {@code bootstrap}, which simulates the fitted null model. */
  public static Bootstrap fitted() {
    return new Bootstrap(null, InnovationChoice.OPEN);
  }

  /**
   * Returns {@code sieve}, which simulates an autoregression chosen by this criterion, whatever the
   * null model.
   */
  public static Bootstrap sieve(Criterion criterion) {
    return new Bootstrap(criterion, InnovationChoice.OPEN);
  }

  /** Returns a copy that uses these innovations for every statistic. */
  public Bootstrap withInnovations(Innovations innovations) {
    return new Bootstrap(sieve, new InnovationChoice(innovations));
  }

  @Override
  public String name() {
    return Names.spec(
        sieve == null ? "bootstrap" : "sieve",
        sieve == null ? "" : Names.option("criterion", sieve, Criterion.BIC),
        innovations.option());
  }

  @Override
  public Optional<Resampler> withFreeVariance() {
    return Optional.of(withInnovations(Innovations.WILD));
  }

  @Override
  public Resampler forHypothesis(Hypothesis hypothesis) {
    return innovations.fromModel() ? this : withInnovations(innovations.under(hypothesis));
  }

  @Override
  public Resampler forStatistic(Statistic statistic) {
    boolean ofAnotherLaw =
        statistic instanceof AndersonDarling && statistic.hypothesis() != Hypothesis.GAUSSIAN;
    return ofAnotherLaw && innovations.asked() == null
        ? withModelInnovations()
        : forHypothesis(statistic.hypothesis());
  }

  /**
   * Returns a copy that draws from the fitted error law for every statistic.
   *
   * @since 1.1
   */
  public Bootstrap withModelInnovations() {
    return new Bootstrap(sieve, InnovationChoice.MODEL);
  }

  @Override
  public boolean takesVectors() {
    return sieve == null && !innovations.fromModel();
  }

  @Override
  public Generator prepare(Sample observed, Remarks remarks) {
    if (Workbench.of(observed).width() > 1) {
      return RowBootstrap.of(Workbench.of(observed), innovations.source(), remarks);
    }
    if (sieve == null) {
      return prepare(observed.fit(), true, observed.length(), remarks);
    }
    int period = Workbench.of(observed).structure().period();
    return LinearNull.ofDisturbances(
        observed,
        values -> prepare(fitSieve(sieve, values, period, remarks), false, values.length, remarks));
  }

  private Generator prepare(FittedModel fit, boolean isTheNull, int length, Remarks remarks) {
    fit.remarkOnSimulation(remarks);
    double[] pool = Innovations.pool(innovations.source().inPlace() ? fit.residuals() : seen(fit));
    int burnIn = fit.burnIn();
    remarks.note("burnIn", burnIn);
    int total = burnIn + length;
    Innovations source = innovations.source();
    FittedLaw law = innovations.fromModel() ? FittedLaw.of(fit) : null;
    BiConsumer<double[], double[]> simulation =
        isTheNull && fit instanceof BufferedFit own ? own::simulateQuickly : fit::simulate;
    return () -> {
      double[] drawn = new double[total];
      return (random, series) -> {
        if (law == null) {
          source.draw(random, pool, drawn);
        } else {
          law.fill(random, drawn);
        }
        simulation.accept(drawn, series);
      };
    };
  }

  private static FittedModel fitSieve(
      Criterion criterion, double[] values, int period, Remarks remarks) {
    try {
      Ar sieve = Ar.selected().withCriterion(criterion);
      FittedModel fit =
          (period > 1 ? sieve.withMaximum(Math.min(2 * period + 2, values.length / 4)) : sieve)
              .fit(values);
      remarks.note("sieve", "ar(" + fit.arOrder() + ")");
      return fit;
    } catch (InputException e) {
      throw new NotApplicableException("the sieve cannot be fitted: " + e.getMessage());
    }
  }

  @Override
  public void remark(Statistic statistic, Sample observed, Remarks remarks) {
    if (innovations.fromModel() && sieve == null && FittedLaw.of(observed.fit()) != null) {
      remarks.note("innovations", "model");
      if (statistic.hypothesis() == Hypothesis.GAUSSIAN) {
        remarks.warnOfOtherNull(
            "fitted-law-replicates",
            "these replicates follow the fitted distribution, so they do not test Gaussianity");
      }
    } else {
      innovations.source().remark(statistic, observed, remarks);
    }
    if (Workbench.of(observed).structure().isGiven()
        && observed.fit().armaParameters() > 0
        && statistic.hypothesis() == Hypothesis.UNCORRELATED) {
      remarks.warn(
          "not-refitted",
          "the model behind given residuals cannot be refitted, so this test rejects too seldom and"
              + " the actual size misleads; the verdict uses its degrees of freedom");
    }
    boolean ownNull = sieve == null || Workbench.of(observed).structure().isSieve();
    if (!ownNull) {
      LinearNull.remark(statistic, observed, remarks);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bootstrap that
        && sieve == that.sieve
        && innovations.equals(that.innovations);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sieve, innovations);
  }

  /** A gap's residual is no draw of the noise. */
  private static double[] seen(FittedModel fit) {
    double[] z = fit.residuals();
    int[] skipped = fit instanceof BufferedFit own ? own.skipped() : new int[0];
    return skipped.length == 0
        ? z
        : IntStream.range(0, z.length)
            .filter(t -> Arrays.binarySearch(skipped, t) < 0)
            .mapToDouble(t -> z[t])
            .toArray();
  }
}
