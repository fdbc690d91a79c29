package org.tslin;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.sample.Symptoms;
import org.tslin.statistics.Battery;

/** Adjusts a trial's p-values for their number and reaches its verdict. */
final class Conclusion {
  private Conclusion() {}

  static Report of(Plan plan, Trial trial) {
    List<Result> results = new ArrayList<>();
    // The verdict often needs the same min-p as the rows, and sorting replicates is the part that
    // no thread shares.
    Map<List<Row>, double[]> minP = new HashMap<>();
    List<List<Result>> columns =
        trial.rows.stream().map(rows -> results(rows, plan.adjustment(), minP)).toList();
    for (int test = 0; test < columns.get(0).size(); test++) {
      for (List<Result> column : columns) {
        results.add(column.get(test));
      }
    }
    List<Row> members = members(plan, trial);
    int loudLag =
        results.stream().anyMatch(result -> result.p() != null && result.p() <= plan.alpha())
                || members.stream().anyMatch(row -> row.p() <= plan.alpha())
            ? Symptoms.loudLag(trial.fit.residuals())
            : 0;
    return new Report(
        trial.n,
        trial.fit,
        results,
        verdict(plan, trial, members, loudLag, minP),
        warnings(plan, trial, members, loudLag));
  }

  private static List<Result> results(
      List<Row> rows, @Nullable Adjustment asked, Map<List<Row>, double[]> minP) {
    boolean joint = rows.get(0).calibrator instanceof Resampler;
    Adjustment adjustment = asked != null ? asked : joint ? Adjustment.MIN_P : Adjustment.SIMES;
    if (adjustment == Adjustment.MIN_P && !joint) {
      adjustment = Adjustment.HOLM;
    }
    double[] adjusted =
        adjust(
            rows.stream().filter(row -> !row.battery && row.answered()).toList(), adjustment, minP);
    List<Result> results = new ArrayList<>();
    int next = 0;
    for (Row row : rows) {
      if (!row.battery) {
        results.add(
            row.toResult(row.answered() ? Double.valueOf(adjusted[next++]) : null, adjustment));
      }
    }
    return results;
  }

  private static double[] adjust(
      List<Row> rows, Adjustment adjustment, Map<List<Row>, double[]> minP) {
    return adjustment == Adjustment.MIN_P
        ? minP.computeIfAbsent(rows, Conclusion::minP)
        : adjustment.adjust(rows.stream().mapToDouble(row -> row.calibration.toAdjust()).toArray());
  }

  private static double[] minP(List<Row> rows) {
    // Replicates under different nulls are not joint, so Bonferroni's bound joins their groups.
    Map<Integer, List<Integer>> groups =
        IntStream.range(0, rows.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> rows.get(i).draws().group));
    double[] adjusted = new double[rows.size()];
    for (List<Integer> group : groups.values()) {
      double[] within =
          MinP.adjust(
              group.stream().mapToDouble(i -> rows.get(i).extremity()).toArray(),
              group.stream().map(i -> rows.get(i).draws().values).toArray(double[][]::new));
      for (int j = 0; j < within.length; j++) {
        adjusted[group.get(j)] = Math.min(1, groups.size() * within[j]);
      }
    }
    return adjusted;
  }

  /** The first resampler's rows; without them, each test once, under its best calibration. */
  private static List<Row> members(Plan plan, Trial trial) {
    Calibrator judge = plan.firstResampler();
    if (judge != null) {
      List<Row> joint =
          trial.rows.get(plan.calibrators().indexOf(judge)).stream()
              .filter(row -> row.answered() && row.battery == plan.usesBattery())
              .toList();
      if (!joint.isEmpty()) {
        return joint;
      }
    }
    Map<Integer, Row> best = new TreeMap<>();
    for (List<Row> rows : trial.rows) {
      for (Row row : rows) {
        if (row.answered()) {
          best.merge(row.test, row, (old, next) -> trust(next) > trust(old) ? next : old);
        }
      }
    }
    return List.copyOf(best.values());
  }

  private static int trust(Row row) {
    return row.calibration.law == null ? 0 : Asymptotic.isPublished(row.calibrator) ? 1 : 2;
  }

  private static Verdict verdict(
      Plan plan, Trial trial, List<Row> rows, int loudLag, Map<List<Row>, double[]> minP) {
    boolean joint = !rows.isEmpty() && rows.get(0).calibrator.equals(plan.firstResampler());
    // The least Benjamini-Hochberg p-value is Simes' overall p-value.
    double[] adjusted =
        adjust(rows, joint ? Adjustment.MIN_P : Adjustment.BENJAMINI_HOCHBERG, minP);
    List<Verdict.Member> members = new ArrayList<>();
    Set<Hypothesis> tested = EnumSet.noneOf(Hypothesis.class);
    Double overall = null;
    for (int i = 0; i < adjusted.length; i++) {
      Row row = rows.get(i);
      members.add(
          new Verdict.Member(
              row.name,
              row.lags(),
              row.calibrator.name(),
              row.statistic.departure(),
              row.p(),
              adjusted[i]));
      tested.add(row.statistic.hypothesis());
      overall = overall == null ? adjusted[i] : Math.min(overall, adjusted[i]);
    }
    VerdictWording wording =
        new VerdictWording(
            trial.fit.heteroscedastic(),
            loudLag > 0,
            tested,
            VerdictWording.findings(members, plan.alpha()));
    return new Verdict(
        overall,
        joint ? "min-p" : "simes",
        joint && plan.usesBattery() ? Battery.NAME : null,
        plan.alpha(),
        members,
        wording.summary(),
        wording.advice());
  }

  private static List<String> warnings(Plan plan, Trial trial, List<Row> members, int loudLag) {
    List<String> warnings = new ArrayList<>(trial.fit.warnings());
    if (!trial.fit.converged()) {
      warnings.add("the fit did not converge, so no p-value can be trusted; try a smaller model");
    }
    if (loudLag > 0) {
      warnings.add(
          "the residuals are plainly autocorrelated at lag "
              + loudLag
              + ", which can make any test reject; enlarge the model first, as in ar(max="
              + (loudLag + 1)
              + "), or remove a season");
    }
    long nulls =
        members.stream()
            .filter(row -> row.calibration.draws != null)
            .map(row -> row.draws().group)
            .distinct()
            .count();
    if (plan.alpha() * (plan.replicates() + 1.0) < nulls) {
      warnings.add(
          "with "
              + plan.replicates()
              + " replicates the verdict cannot reach the level "
              + plan.alpha()
              + "; use more replicates");
    }
    Map<String, List<Row>> sources = new LinkedHashMap<>();
    for (List<Row> rows : trial.rows) {
      for (Row row : rows) {
        for (String warning : row.calibration.remarks.warnings()) {
          sources.computeIfAbsent(warning, key -> new ArrayList<>()).add(row);
        }
        if (row.battery && !row.answered() && !members.isEmpty() && members.get(0).battery) {
          warnings.add("the verdict leaves out " + row.name + ": " + row.calibration.reason);
        }
      }
    }
    sources.forEach(
        (warning, rows) ->
            warnings.add(
                listed(rows, row -> row.battery ? "the verdict" : row.name)
                    + " under "
                    + listed(rows, row -> row.calibrator.name())
                    + ": "
                    + warning));
    return warnings;
  }

  private static String listed(List<Row> rows, Function<Row, String> name) {
    return rows.stream().map(name).distinct().collect(Collectors.joining(", "));
  }
}
