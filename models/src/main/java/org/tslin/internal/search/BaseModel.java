package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.means.Effects;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Workbench;
import org.tslin.models.SearchTerm;

/**
 * What a search for terms takes as given. The arrays are shared, and no one changes them.
 *
 * @param frame the series, for its dates
 * @param differences as in {@link LinearForm}
 * @param columns the regressors that are always in
 * @param trend whether a line is among them
 * @param charge what they cost, in deviance
 * @param period that of any seasonal ARMA terms, or 0
 * @param start the first row that is scored; models can be compared only if they share it
 */
@SuppressWarnings("ArrayRecordComponent")
public record BaseModel(
    TimeSeries frame,
    double[] differences,
    List<double[]> columns,
    boolean trend,
    double charge,
    int period,
    int start,
    List<SearchTerm> sought) {
  /**
   * Takes the differences, the regression and the period of a fitted model, whose trend stays as it
   * is.
   */
  public static BaseModel of(Workbench observed, List<SearchTerm> sought) {
    int n = observed.length();
    LinearForm form = observed.adjustment();
    double[] differences = form == null ? new double[0] : form.differences;
    List<double[]> columns =
        new ArrayList<>(observed.fit() instanceof BufferedFit fit ? fit.regressors() : List.of());
    if (differences.length == 0) {
      columns.add(0, FixedVariance.constant(n).variances());
    }
    int period = observed.structure().period();
    return new BaseModel(
        observed.frame(),
        differences,
        columns,
        observed.fit() instanceof Fit own
            && own.fixed().terms().effects().contains(Effects.Plain.TREND),
        0,
        period > 1 && n >= 3 * period ? period : 0,
        differences.length + 2,
        sought.stream().filter(term -> term.kind() != SearchTerm.Kind.TREND).toList());
  }

  /** Returns d + D. */
  int order() {
    return period > 1
        ? differences.length / period + differences.length % period
        : differences.length;
  }

  /** Returns it with a line more. */
  BaseModel withTrend() {
    return new BaseModel(
        frame,
        differences,
        Stream.concat(
                columns.stream(),
                Stream.of(IntStream.range(0, frame.length()).asDoubleStream().toArray()))
            .toList(),
        true,
        charge + Math.log(frame.length()),
        period,
        start,
        sought);
  }

  /** Returns it with a difference in place of the constant, for a model that has none. */
  BaseModel withDifference() {
    return new BaseModel(
        frame,
        new double[] {1},
        columns,
        trend,
        charge - Math.log(frame.length()),
        period,
        start,
        sought);
  }
}
