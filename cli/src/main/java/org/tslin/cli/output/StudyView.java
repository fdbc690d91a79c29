package org.tslin.cli.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tslin.study.StudyRow;

/** The output of {@code study}. */
public record StudyView(
    List<StudyRow> results, String model, boolean warpSpeed, double alpha, long seed)
    implements View {
  @Override
  public Document document() {
    List<String> calibrations = results.stream().map(StudyRow::calibration).distinct().toList();
    List<String> header = new ArrayList<>(List.of("process", "noise", "statistic", "n", "lags"));
    calibrations.forEach(
        name -> header.addAll(List.of(name, "s.e.", "firm", "size-adjusted", "failed")));
    Map<List<String>, List<String>> lines = new LinkedHashMap<>();
    for (StudyRow row : results) {
      List<String> line =
          lines.computeIfAbsent(
              List.of(
                  row.process(),
                  row.noise(),
                  row.statistic(),
                  String.valueOf(row.length()),
                  Digits.brief(row.lags())),
              key ->
                  new ArrayList<>(
                      Stream.concat(
                              key.stream(),
                              Collections.nCopies(5 * calibrations.size(), "").stream())
                          .toList()));
      int at = 5 + 5 * calibrations.indexOf(row.calibration());
      line.set(at, row.rejectionRate() == null ? "none" : Digits.fixed(row.rejectionRate(), 3));
      line.set(at + 1, Digits.fixed(row.standardError(), 3));
      line.set(at + 2, Digits.fixed(row.firmRate(), 3));
      line.set(at + 3, Digits.fixed(row.sizeAdjustedRate(), 3));
      line.set(at + 4, row.failed() == 0 ? "" : String.valueOf(row.failed()));
    }
    Document document =
        new Document()
            .heading(
                "Rejection rates at level "
                    + Digits.percent(alpha)
                    + " under the null model "
                    + model)
            .table(header, List.copyOf(lines.values()), 3);
    document.paragraph(
        results.get(0).runs()
            + " runs in each cell"
            + (warpSpeed ? ", at warp speed" : "")
            + (results.stream().anyMatch(row -> row.failed() > 0)
                ? "; failed runs are left out of the rates"
                : "; none failed")
            + ". Seed "
            + seed
            + ".");
    return document.warnings(warnings());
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
    for (StudyRow row : results) {
      if (row.reason() != null) {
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
