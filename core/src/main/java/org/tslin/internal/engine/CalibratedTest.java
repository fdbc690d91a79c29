package org.tslin.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Calibrator;
import org.tslin.Remarks;
import org.tslin.Statistic;
import org.tslin.Warning;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Kernels;

/** One statistic at one lag under one calibrator. Only the engine changes it, as it calibrates. */
public final class CalibratedTest {
  private static final PValue NOT_CALIBRATED = PValue.absent("not calibrated");

  public final String name;
  public final Statistic statistic;

  /** The position of its statistic and lag, the same under every calibrator. */
  public final int position;

  /** Whether it only serves the battery. */
  public final boolean battery;

  public final Calibrator calibrator;
  @Nullable Double value;
  @Nullable Double actualSize;
  private boolean disputed;
  PValue found = NOT_CALIBRATED;

  CalibratedTest(
      String name, Statistic statistic, int position, boolean battery, Calibrator calibrator) {
    this.name = name;
    this.statistic = statistic;
    this.position = position;
    this.battery = battery;
    this.calibrator = calibrator;
  }

  public @Nullable Double value() {
    return value;
  }

  public PValue found() {
    return found;
  }

  /** Records that the statistic's law and its replicates disagree about the null. */
  void dispute() {
    disputed = true;
    Remarks remarks = new Remarks();
    remarks.warn(
        "law-disagrees",
        "the asymptotic test rejects far too many of the replicates, so the two disagree about the"
            + " null: either its approximation fails under this model, or the replicates do not"
            + " impose the statistic's hypothesis");
    found = found.with(remarks);
  }

  /** Returns a copy with a warning that also takes back the actual size. */
  public CalibratedTest discredited(String code, String warning) {
    Remarks remarks = new Remarks();
    remarks.warnOfOtherNull(code, warning);
    CalibratedTest copy = new CalibratedTest(name, statistic, position, battery, calibrator);
    copy.value = value;
    copy.disputed = disputed;
    copy.found = found.with(remarks);
    return copy;
  }

  public List<String> warningCodes() {
    return found.remarks().codedWarnings().stream().map(Warning::code).toList();
  }

  /** Whether its replicates follow another null, or its formula draws any warning. */
  public boolean warnedAgainst() {
    return simulated()
        ? PValue.ofOtherNull(found.remarks())
        : !found.remarks().codedWarnings().isEmpty();
  }

  /** Returns how far it lies above its replicates, which ranks tests whose p-values tie. */
  public double standardised() {
    if (!simulated()) {
      return 0;
    }
    double[] values = Arrays.stream(draws().values).filter(Double::isFinite).toArray();
    double mean = Kernels.centre(values, values, values.length);
    return (draws().observed - mean)
        / Math.sqrt(Double.MIN_NORMAL + Kernels.dot(values, values, values.length));
  }

  public boolean disputed() {
    return disputed;
  }

  public boolean answered() {
    return found.p() != null;
  }

  public double p() {
    return Objects.requireNonNull(found.p());
  }

  public boolean simulated() {
    return found.draws() != null;
  }

  public Draws draws() {
    return Objects.requireNonNull(found.draws());
  }

  public @Nullable Integer lags() {
    return statistic.lags().isPresent() ? Integer.valueOf(statistic.lags().getAsInt()) : null;
  }

  public Row toRow(@Nullable Double adjustedP, Adjustment adjustment) {
    List<Double> replicates =
        found.draws() == null
            ? List.of()
            : new DoubleList(Arrays.stream(draws().values).filter(x -> !Double.isNaN(x)).toArray());
    return new Row(
        name,
        lags(),
        calibrator.name(),
        value,
        found.law(),
        found.p(),
        adjustedP,
        adjustment,
        actualSize,
        found.reason(),
        Access.get().conventions(found.remarks()),
        found.remarks().codedWarnings(),
        replicates,
        replicates.size());
  }
}
