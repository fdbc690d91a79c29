package org.tslin.internal.views;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.study.Rate;

/** The output of {@code study}. */
public record StudyView(
    List<Rate> results, String model, boolean warpSpeed, double alpha, long seed) implements View {
  @Override
  public Document document() {
    return new StudyTables(this).document().warnings(warnings());
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put("seed", seed)
        .put("alpha", alpha)
        .put("model", model)
        .put("warpSpeed", warpSpeed)
        .put("rows", rows());
  }

  @Override
  public List<Fields> rows() {
    return results.stream()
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
                    .put("firmRate", row.firmRate()))
        .toList();
  }

  @Override
  public List<String> warnings() {
    Map<String, Set<String>> sources = new LinkedHashMap<>();
    for (Rate row : results) {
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
