package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Groups;
import org.tslin.study.Rate;

/** A study as papers print it: for each calibration, processes down and tests across. */
record StudyTables(StudyView view) {
  Document document() {
    Document document = new Document();
    Groups.of(view.results(), Rate::calibration)
        .forEach(
            (calibration, rows) -> {
              String title =
                  " at level "
                      + Digits.percent(view.alpha())
                      + " under the null model "
                      + view.model()
                      + ": "
                      + calibration;
              document
                  .heading("Rejection rates" + title)
                  .caption("rates-" + calibration, "Rejection rates" + title);
              addTable(document, rows, false);
              document.paragraph(notes(rows));
              if (rows.stream().anyMatch(row -> row.sizeAdjustedRate() != null)) {
                document
                    .heading("Size-adjusted rates" + title)
                    .caption("size-adjusted-" + calibration, "Size-adjusted rates" + title);
                addTable(document, rows, true);
                document.paragraph(
                    "The same runs, with critical values that give the null process a size of "
                        + Digits.percent(view.alpha())
                        + ".");
              }
            });
    return document;
  }

  private static Collection<List<Rate>> cells(List<Rate> rows) {
    return Groups.of(rows, row -> List.of(row.process(), row.noise(), String.valueOf(row.length())))
        .values();
  }

  private static List<Integer> lags(List<Rate> rows) {
    return rows.stream().map(Rate::lags).filter(Objects::nonNull).distinct().toList();
  }

  /** The default lags grow with the length; they get a column if a cell's tests share them. */
  private static boolean sharesLags(List<Rate> rows) {
    return cells(rows).stream().allMatch(cell -> lags(cell).size() <= 1);
  }

  private static boolean oneNoise(List<Rate> rows) {
    return rows.stream().map(Rate::noise).distinct().count() == 1;
  }

  private static void addTable(Document document, List<Rate> rows, boolean sizeAdjusted) {
    boolean shared = sharesLags(rows);
    boolean oneNoise = oneNoise(rows);
    Function<Rate, String> column =
        row -> row.statistic() + (shared || row.lags() == null ? "" : " [" + row.lags() + "]");
    List<String> tests =
        Groups.of(rows, Rate::statistic).values().stream()
            .flatMap(List::stream)
            .map(column)
            .distinct()
            .toList();
    List<String> header = new ArrayList<>(List.of("process", "noise", "n", "lags"));
    header.addAll(tests);
    header.addAll(List.of("firm", "failed"));
    List<List<String>> lines = new ArrayList<>();
    for (List<Rate> cell : cells(rows)) {
      Rate first = cell.get(0);
      List<String> line = new ArrayList<>(List.of(first.process(), oneNoise ? "" : first.noise()));
      line.add(String.valueOf(first.length()));
      line.add(shared && !lags(cell).isEmpty() ? String.valueOf(lags(cell).get(0)) : "");
      Map<String, List<Rate>> byTest = Groups.of(cell, column);
      for (String test : tests) {
        List<Rate> own = byTest.get(test);
        line.add(
            own == null
                ? ""
                : rate(sizeAdjusted ? own.get(0).sizeAdjustedRate() : own.get(0).rejectionRate()));
      }
      line.add(sizeAdjusted ? "" : Digits.fixed(cell.get(cell.size() - 1).firmRate(), 3));
      line.add(failed(cell));
      lines.add(line);
    }
    document.table(header, lines, shared ? 4 : 3);
  }

  private static String rate(@Nullable Double rate) {
    return rate == null ? "none" : Digits.fixed(rate, 3);
  }

  private static String failed(List<Rate> cell) {
    IntSummaryStatistics failed = cell.stream().mapToInt(Rate::failed).summaryStatistics();
    return failed.getMax() == 0
        ? ""
        : (failed.getMin() == failed.getMax() ? "" : failed.getMin() + " to ") + failed.getMax();
  }

  private String notes(List<Rate> rows) {
    double largestError =
        rows.stream().map(Rate::standardError).filter(Objects::nonNull).reduce(0.0, Math::max);
    return rows.get(0).runs()
        + " runs in each cell"
        + (oneNoise(rows) ? ", with " + rows.get(0).noise() + " noise" : "")
        + (view.warpSpeed() ? ", at warp speed" : "")
        + (rows.stream().anyMatch(row -> row.failed() > 0)
            ? "; failed runs, which may differ by test, are left out of the rates."
            : "; none failed.")
        + (largestError > 0
            ? " The largest standard error is " + Digits.fixed(largestError, 3) + "."
            : "")
        + (sharesLags(rows) ? "" : " Lags are in brackets.")
        + (rows.stream().anyMatch(row -> row.firmRate() != null)
            ? " Firm: the verdict rejects, and no check explains that away."
            : "")
        + " Seed "
        + view.seed()
        + ".";
  }
}
