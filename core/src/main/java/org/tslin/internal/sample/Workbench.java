package org.tslin.internal.sample;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.NullModel;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.Structure;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.numerics.VectorCode;

/**
 * The one kind of sample: a worker's buffers, loaded with one series after another. The model is
 * fitted only if a statistic asks.
 */
public final class Workbench implements Sample {
  /** Whether the series is one run of a study, whose rows mean nothing to the reader. */
  public boolean simulated;

  private final NullModel model;
  private NullModel.Refitter refitter;
  private @Nullable GapFilling gaps;
  private final Correlations correlations = new Correlations();
  private final Standardised standardised = new Standardised();
  private final Map<Object, Object> memos = new HashMap<>();
  private final Map<Statistic, Double> valuesOf = new HashMap<>();
  private final Map<Object, Object> workspaces = new HashMap<>();
  private double[] series = new double[0];
  private double[] residuals = new double[0];
  private int count;
  private int width = 1;
  private boolean scaled;
  private boolean adjusts;
  private int autocorrelationLags;
  private @Nullable TimeSeries frame;
  private @Nullable FittedModel fit;
  private @Nullable NotApplicableException failure;

  private @Nullable Structure structure;

  private Workbench(NullModel model, NullModel.Refitter refitter) {
    this.model = model;
    this.refitter = refitter;
  }

  /** Fits the model to a copy of the user's series. */
  public static Workbench fitted(NullModel model, double[] series) {
    Standardised.requireFinite(series);
    return fitted(model, TimeSeries.of("x", series));
  }

  /** The same for a series that may have gaps. */
  public static Workbench fitted(NullModel asked, TimeSeries frame) {
    return fitted(asked, frame, null);
  }

  /** The same, but takes the model's fit to this series if that is known. */
  public static Workbench fitted(NullModel asked, TimeSeries series, @Nullable FittedModel known) {
    Parallel.checkInterrupt();
    TimeSeries frame = Gaps.masked(series);
    NullModel model = asked.forSeries(frame);
    if (VectorModel.is(model)) {
      return ofColumns(model, frame);
    }
    double[] values = frame.values();
    requireLength(model, values.length);
    int[] missing = Gaps.of(values);
    Standardised.requireFinite(missing.length == 0 ? values : Gaps.joined(values));
    Workbench bench = new Workbench(model, model::fit);
    bench.frame = frame;
    bench.load(values);
    bench.gaps = missing.length == 0 ? null : new GapFilling(missing, model, values);
    bench.accept(known != null ? known : bench.gaps == null ? model.fit(values) : bench.gaps.fit);
    bench.structure();
    bench.adjusts = bench.fit() instanceof BufferedFit buffered && buffered.adjusts();
    return bench;
  }

  private static Workbench ofColumns(NullModel model, TimeSeries frame) {
    Workbench bench = new Workbench(model, model::fit);
    bench.frame = frame;
    bench.width = frame.columnNames().size();
    bench.load(VectorModel.stacked(frame));
    bench.accept(model.fit(bench.series));
    bench.structure();
    return bench;
  }

  /** Returns the number of series, which lie one after another in every array. */
  public int width() {
    return width;
  }

  /** Refuses a statistic of one series where there are several. */
  public void requireSuits(Statistic statistic) {
    if (width > 1 && !statistic.takesVectors()) {
      throw new NotApplicableException(
          "this statistic tests one series; for several use hosking, li-mcleod, mahdi-mcleod or"
              + " cross");
    }
  }

  /**
   * Returns a bench for the replicates of this series, which get its gaps. It takes this one's
   * structure, so that all are tested alike and none is probed.
   */
  public Workbench forReplicates() {
    return forReplicates(model);
  }

  /** The same under the model with its chosen orders fixed. */
  public Workbench forReplicates(NullModel refitted) {
    Workbench bench = forBlocks(refitted, fit(), true);
    bench.gaps = gaps;
    bench.refitter = gaps == null ? bench.refitter : gaps.around(bench.refitter);
    return bench;
  }

  /**
   * The same for replicates that keep a share of the residuals' correlation at each lag, on which
   * theirs are centred.
   */
  public Workbench forCentredReplicates(IntToDoubleFunction kept) {
    Workbench bench = forReplicates();
    bench.correlations.centreOn(residuals(), kept);
    return bench;
  }

  /** The same for blocks, of the series itself or else of what a statistic made of it. */
  public Workbench forBlocks(NullModel refitted, FittedModel original, boolean ofSeries) {
    Workbench bench = new Workbench(refitted, refitted.refitter(original));
    bench.structure = structure();
    bench.adjusts = adjusts && ofSeries;
    bench.width = width;
    return bench;
  }

  /**
   * Returns this sample with other residuals, of the last rows. It is valid until the next call.
   */
  public Workbench withResiduals(double[] other) {
    Workbench view =
        workspace(Workbench.class, Workbench.class, () -> new Workbench(model, refitter));
    view.load(series);
    view.fit = fit();
    view.structure = structure();
    view.adjusts = adjusts;
    view.residuals = other;
    view.count = other.length;
    view.correlations.load(other, other.length);
    return view;
  }

  /** Returns the data with their dates and gaps. A replicate has none. */
  public TimeSeries frame() {
    return Objects.requireNonNull(frame);
  }

  /** Returns the lags at which to test autocorrelation in place of the usual number, or 0. */
  public int autocorrelationLags() {
    return autocorrelationLags;
  }

  /** Returns the period that the user gave, or 1. */
  public int statedPeriod() {
    return frame != null && frame.hasStatedPeriod() ? frame.period().getAsInt() : 1;
  }

  /** Lets tests of autocorrelation reach two periods, or a fifth of the residuals. */
  public void reachSeason() {
    int period = Math.max(structure().period(), statedPeriod());
    autocorrelationLags = period > 1 && width == 1 ? Math.min(2 * period, count / 5) : 0;
  }

  /**
   * Returns the linear mean, if statistics see the series only after its differences and
   * regression.
   */
  public @Nullable LinearForm adjustment() {
    return adjusts && fit() instanceof BufferedFit buffered ? buffered.linearForm() : null;
  }

  /** Returns what kind of model was fitted to the data: as it declares, or else as it behaves. */
  public Structure structure() {
    if (structure == null) {
      structure = fit().structure().orElseGet(() -> StructureProbe.of(fit(), series.length));
    }
    return structure;
  }

  public static void requireLength(NullModel model, int n) {
    if (n < ShortFits.of(model)) {
      throw new InputException(
          "too few values: "
              + model.name()
              + " needs at least "
              + ShortFits.of(model)
              + " and the series has "
              + n
              + "; give a longer series or a smaller model");
    }
  }

  public static Workbench of(Sample sample) {
    if (sample instanceof Workbench bench) {
      return bench;
    }
    throw new InputException("a Sample must come from Sample.of or from an analysis");
  }

  public static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new NotApplicableException("the statistic is not finite on this series");
    }
    return value;
  }

  /** Takes the next series, which it keeps, and changes only in its gaps. */
  public void load(double[] next) {
    VectorCode.expect(next.length);
    series = next;
    fit = null;
    failure = null;
    scaled = false;
    memos.clear();
    valuesOf.clear();
  }

  private void accept(FittedModel fitted) {
    if (fitted instanceof BufferedFit buffered) {
      residuals = buffered.residualBuffer();
      count = buffered.residualCount();
    } else {
      residuals = fitted.residuals();
      count = residuals.length / width;
      if (count < 2
          || count > series.length
          || !Double.isFinite(Kernels.dot(residuals, residuals, count))) {
        throw new InputException(
            "the model " + model.name() + " must give between 2 and n residuals, all finite");
      }
    }
    correlations.load(residuals, count);
    fit = fitted;
  }

  @Override
  public FittedModel fit() {
    if (fit == null && failure == null) {
      try {
        FittedModel fitted = refitter.refit(series);
        if (fitted.converged()) {
          accept(fitted);
        } else {
          failure = new NotApplicableException("the fit did not converge");
        }
      } catch (InputException e) {
        failure = new NotApplicableException(String.valueOf(e.getMessage()));
      }
    }
    if (fit == null) {
      throw Objects.requireNonNull(failure);
    }
    return fit;
  }

  /** Returns a shared array that starts with the residuals. */
  public double[] z() {
    fit();
    return residuals;
  }

  /** Returns how many values {@link #x} has. */
  public int xLength() {
    x();
    return standardised.length;
  }

  /** Returns a shared array that starts with the standardised, differenced disturbances. */
  public double[] x() {
    try {
      if (!scaled) {
        standardised.load(xInUnits());
      }
    } catch (InputException e) {
      throw new NotApplicableException(String.valueOf(e.getMessage()));
    }
    scaled = true;
    return standardised.values;
  }

  /** Returns the same in the data's units. Do not change it. */
  public double[] xInUnits() {
    LinearForm form = adjustment();
    return form == null ? filled() : form.disturbances(filled());
  }

  public Correlations correlations() {
    fit();
    return correlations;
  }

  @Override
  public double[] correlations(int later, int earlier, int lags) {
    if (Math.min(later, earlier) < 1
        || Math.max(later, earlier) > Correlations.HIGHEST_POWER
        || lags < 1) {
      throw new InputException("powers must lie between 1 and 6, and lags must be 1 or more");
    }
    return Arrays.copyOfRange(correlations().of(later, earlier, lags), 1, lags + 1);
  }

  /** Returns what was computed under this key for the present series, or computes it. */
  public <T> T memo(Object key, Class<T> type, Supplier<T> compute) {
    return cached(memos, key, type, compute);
  }

  /** Returns this worker's buffers under a key; they outlive the series. */
  public <T> T workspace(Object key, Class<T> type, Supplier<T> create) {
    return cached(workspaces, key, type, create);
  }

  /** Not computeIfAbsent, since one entry may need another. */
  private static <T> T cached(
      Map<Object, Object> cache, Object key, Class<T> type, Supplier<T> compute) {
    Object known = cache.get(key);
    if (known == null) {
      known = compute.get();
      cache.put(key, known);
    }
    return type.cast(known);
  }

  @Override
  public double valueOf(Statistic statistic) {
    requireSuits(statistic);
    Double known = valuesOf.get(statistic);
    if (known == null) {
      Parallel.checkInterrupt();
      known = finite(statistic.value(this));
      valuesOf.put(statistic, known);
    }
    return known;
  }

  @Override
  public int length() {
    return series.length / width;
  }

  @Override
  public double[] series() {
    return filled().clone();
  }

  private double[] filled() {
    if (gaps != null) {
      fit();
    }
    return series;
  }

  @Override
  public NullModel model() {
    return model;
  }

  @Override
  public int residualCount() {
    fit();
    return count;
  }

  @Override
  public double[] residuals() {
    return Arrays.copyOf(z(), count * width);
  }
}
