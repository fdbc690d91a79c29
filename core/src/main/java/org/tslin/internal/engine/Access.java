package org.tslin.internal.engine;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tslin.Allowance;
import org.tslin.Analysis;
import org.tslin.Calibration;
import org.tslin.CheckResult;
import org.tslin.Execution;
import org.tslin.Reading;
import org.tslin.Remarks;
import org.tslin.TimeSeries;
import org.tslin.internal.checks.Screening;
import org.tslin.internal.series.Series;

/** The engine's way to what the API's classes keep from users. */
public abstract class Access {
  private static volatile @Nullable Access installed;

  protected Access() {}

  /** Called once, when {@link Calibration} is initialised. */
  public static void install(Access access) {
    installed = access;
  }

  public static Access get() {
    if (installed == null) {
      try {
        MethodHandles.lookup().ensureInitialized(Calibration.class);
      } catch (IllegalAccessException e) {
        throw new AssertionError(e);
      }
    }
    return Objects.requireNonNull(installed);
  }

  protected abstract Calibration wrap(PValue found);

  protected abstract Execution wrap(Resources resources);

  protected abstract PValue unwrap(Calibration calibration);

  protected abstract Resources unwrap(Execution execution);

  protected abstract boolean otherNull(Remarks remarks);

  protected abstract boolean isEmpty(Remarks remarks);

  public abstract Screening unwrap(Allowance allowance);

  public abstract CheckResult checkResult(
      String kind, String description, List<Integer> rows, List<String> dates, @Nullable Double p);

  /** As {@link TimeSeries#of} without the copy, for an array that its maker gives up. */
  public abstract TimeSeries seriesTaking(String name, double[] values);

  /** As {@link TimeSeries#values} without the copy. Do not change it. */
  public abstract double[] sharedValues(TimeSeries series);

  public abstract Plan plan(Analysis analysis);

  public abstract Analysis analysis(Plan plan);

  protected abstract Map<String, Object> conventions(Remarks remarks);

  public abstract Reading wrap(Series series);

  public abstract Series unwrap(Reading reading);
}
