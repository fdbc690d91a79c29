package org.tslin;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.checks.Screening;
import org.tslin.internal.engine.Access;
import org.tslin.internal.engine.PValue;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.Resources;
import org.tslin.internal.series.Series;

/** Opens this package's wrappers to the engine, without making them public. */
final class EngineAccess extends Access {
  @Override
  protected Calibration wrap(PValue found) {
    return new Calibration(found);
  }

  @Override
  protected Execution wrap(Resources resources) {
    return new Execution(resources);
  }

  @Override
  protected PValue unwrap(Calibration calibration) {
    return calibration.found;
  }

  @Override
  protected Resources unwrap(Execution execution) {
    return execution.resources;
  }

  @Override
  protected boolean otherNull(Remarks remarks) {
    return remarks.otherNull();
  }

  @Override
  protected boolean isEmpty(Remarks remarks) {
    return remarks.isEmpty();
  }

  @Override
  public Screening unwrap(Allowance allowance) {
    return allowance.screening;
  }

  @Override
  public CheckResult checkResult(
      String kind, String description, List<Integer> rows, List<String> dates, @Nullable Double p) {
    return new CheckResult(kind, description, rows, dates, p);
  }

  @Override
  public TimeSeries seriesTaking(String name, double[] values) {
    return TimeSeries.taking(name, values);
  }

  @Override
  public double[] sharedValues(TimeSeries series) {
    return series.sharedValues();
  }

  @Override
  public Plan plan(Analysis analysis) {
    return analysis.plan;
  }

  @Override
  public Analysis analysis(Plan plan) {
    return new Analysis(plan);
  }

  @Override
  protected Map<String, Object> conventions(Remarks remarks) {
    return remarks.typedConventions();
  }

  @Override
  public Reading wrap(Series series) {
    return new Reading(series);
  }

  @Override
  public Series unwrap(Reading reading) {
    return reading.series;
  }
}
