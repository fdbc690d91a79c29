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
  private enum Entry {
    RATE,
    SIZE_ADJUSTED,
    CRITICAL_VALUE
  }

  Document document() {
    Document document = new Document();
    Groups.of(view.results(), Rate::model).values().stream()
        .flatMap(own -> Groups.of(own, Rate::calibration).values().stream())
        .forEach(rows -> addTables(document, rows));
    return document;
  }

  private void addTables(Document document, List<Rate> rows) {
    Rate first = rows.get(0);
    String level = view.several(Rate::level) ? "" : Digits.percent(first.level());
    String title =
        (level.isEmpty() ? "" : " at level " + level)
            + " under the null model "
            + first.model()
            + ": "
            + first.calibration();
    String label = (view.several(Rate::model) ? first.model() + "-" : "") + first.calibration();
    addTable(
        document
            .heading("Rejection rates" + title)
            .caption("rates-" + label, "Rejection rates" + title),
        rows,
        Entry.RATE);
    document.paragraph(notes(rows));
    if (rows.stream().anyMatch(row -> row.sizeAdjustedRate() != null)) {
      addTable(
          document
              .heading("Size-adjusted rates" + title)
              .caption("size-adjusted-" + label, "Size-adjusted rates" + title),
          rows,
          Entry.SIZE_ADJUSTED);
      document.paragraph(
          "The same runs, with critical values that give the null process a size of "
              + (level.isEmpty() ? "the level" : level)
              + ".");
    }
    List<Rate> nulls =
        rows.stream()
            .filter(
                row ->
                    row.mean() != null
                        && view.study().sizeReference().map(row.process()::equals).orElse(true))
            .toList();
    if (view.criticalValues() && !nulls.isEmpty()) {
      addTable(
          document
              .heading("Simulated critical values" + title)
              .caption("critical-" + label, "Simulated critical values" + title),
          nulls,
          Entry.CRITICAL_VALUE);
      document.paragraph(
          "The statistic, or its absolute value if it is two-sided, exceeds each in a share of the"
              + " runs equal to the level. They hold for a process that follows the null model.");
    }
  }

  private static Collection<List<Rate>> cells(List<Rate> rows) {
    return Groups.of(rows, row -> List.of(row.process(), row.noise(), String.valueOf(row.length())))
        .values()
        .stream()
        .flatMap(cell -> Groups.of(cell, Rate::level).values().stream())
        .toList();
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

  private void addTable(Document document, List<Rate> rows, Entry entry) {
    boolean levels = view.several(Rate::level);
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
    List<String> header = new ArrayList<>(List.of("process", "noise", "n", "lags", "level"));
    header.addAll(tests);
    header.addAll(List.of("firm", "failed"));
    List<List<String>> lines = new ArrayList<>();
    for (List<Rate> cell : cells(rows)) {
      Rate first = cell.get(0);
      List<String> line = new ArrayList<>(List.of(first.process(), oneNoise ? "" : first.noise()));
      line.add(String.valueOf(first.length()));
      line.add(shared && !lags(cell).isEmpty() ? String.valueOf(lags(cell).get(0)) : "");
      line.add(levels ? Digits.percent(first.level()) : "");
      Map<String, List<Rate>> byTest = Groups.of(cell, column);
      for (String test : tests) {
        List<Rate> own = byTest.get(test);
        line.add(
            own == null
                ? ""
                : switch (entry) {
                  case RATE -> rate(own.get(0).rejectionRate());
                  case SIZE_ADJUSTED -> rate(own.get(0).sizeAdjustedRate());
                  case CRITICAL_VALUE ->
                      own.get(0).criticalValue() == null
                          ? "none"
                          : Digits.value(own.get(0).criticalValue());
                });
      }
      line.add(entry != Entry.RATE ? "" : Digits.fixed(cell.get(cell.size() - 1).firmRate(), 3));
      line.add(failed(cell));
      lines.add(line);
    }
    document.table(header, lines, shared ? 5 : 3);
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
        + (view.study().warpSpeed() ? ", at warp speed" : "")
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
        + view.study().analysis().seed()
        + ".";
  }
}
