package org.tslin.internal.views;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.study.Rate;
import org.tslin.study.StudyResult;

/** The output of {@code study}. */
public record StudyView(StudyResult study, boolean criticalValues) implements View {
  public List<Rate> results() {
    return study.rates();
  }

  boolean several(Function<Rate, Object> aspect) {
    return results().stream().map(aspect).distinct().count() > 1;
  }

  @Override
  public Document document() {
    return new StudyTables(this).document().warnings(warnings());
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put("seed", study.analysis().seed())
        .put("alpha", study.analysis().alpha())
        .put("model", study.analysis().model().name())
        .put("warpSpeed", study.warpSpeed())
        .put("rows", rows());
  }

  @Override
  public List<Fields> rows() {
    boolean crossed = several(Rate::model) || several(Rate::level);
    return results().stream()
        .map(
            row ->
                new Fields()
                    .put("process", row.process())
                    .put("length", row.length())
                    .put("noise", row.noise())
                    .put("statistic", row.statistic())
                    .put("lags", row.lags())
                    .put("calibration", row.calibration())
                    .put("runs", row.runs())
                    .put("failed", row.failed())
                    .put("rejectionRate", row.rejectionRate())
                    .put("standardError", row.standardError())
                    .put("sizeAdjustedRate", row.sizeAdjustedRate())
                    .put("unadjustedRate", row.unadjustedRate())
                    .put("mean", row.mean())
                    .put("variance", row.variance())
                    .put("reason", row.reason())
                    .put("warnings", row.warnings())
                    .put("firmRate", row.firmRate())
                    .putAll(
                        crossed
                            ? new Fields().put("model", row.model()).put("alpha", row.level())
                            : new Fields())
                    .putAll(
                        criticalValues
                            ? new Fields().put("criticalValue", row.criticalValue())
                            : new Fields()))
        .toList();
  }

  @Override
  public List<String> warnings() {
    Map<String, Set<String>> sources = new LinkedHashMap<>();
    for (Rate row : results()) {
      if (row.reason() != null && row.failed() == 0) {
        sources
            .computeIfAbsent(
                "cannot be calibrated by " + row.calibration() + ": " + row.reason(),
                key -> new LinkedHashSet<>())
            .add(row.statistic());
      } else if (row.reason() != null) {
        sources
            .computeIfAbsent("runs failed: " + row.reason(), key -> new LinkedHashSet<>())
            .add(row.process());
      }
      row.warnings()
          .forEach(
              warning ->
                  sources
                      .computeIfAbsent(
                          "under " + row.calibration() + ", in some or all runs: " + warning,
                          key -> new LinkedHashSet<>())
                      .add(row.statistic()));
    }
    return sources.entrySet().stream()
        .map(entry -> String.join(", ", entry.getValue()) + " " + entry.getKey())
        .toList();
  }
}
