package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tslin.diagnosis.TestRow;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;

/** The tests of one series, with the calibrations side by side. */
record SeriesTables(Shown outcome, TestView view) {

  void addTests(Document document) {
    document.caption("tests-" + outcome.name(), "Tests of " + outcome.name());
    List<String> calibrations =
        outcome.results().stream().map(TestRow::calibration).distinct().toList();
    List<String> header = new ArrayList<>(List.of("statistic", "lags", "seconds", "value", "df"));
    calibrations.forEach(name -> header.addAll(List.of(name + " p", "adjusted", "actual size")));
    List<String> reasons =
        outcome.results().stream()
            .map(TestRow::reason)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (int from = 0; from < outcome.results().size(); from += calibrations.size()) {
      List<TestRow> test = outcome.results().subList(from, from + calibrations.size());
      // A statistic whose grid depends on the calibration has a line for each value.
      test.stream()
          .map(row -> Digits.value(row.value()))
          .distinct()
          .forEach(value -> rows.add(line(test, value, reasons)));
    }
    outcome.modelChoice().forEach(document::paragraph);
    document
        .paragraph(FitView.sentence(Objects.requireNonNull(outcome.fit())))
        .table(header, rows, 1);
    for (int i = 0; i < reasons.size(); i++) {
      document.paragraph("[" + (i + 1) + "] No p-value: " + reasons.get(i) + ".");
    }
    document.paragraph(new Legend(outcome.results(), view).text()).warnings(outcome.warnings());
  }

  private List<String> line(List<TestRow> test, String value, List<String> reasons) {
    List<TestRow> own =
        test.stream().filter(row -> Digits.value(row.value()).equals(value)).toList();
    List<String> line =
        new ArrayList<>(
            List.of(
                own.get(0).statistic(),
                Digits.brief(own.get(0).lags()),
                Digits.brief(outcome.seconds(own.get(0).lags())),
                value,
                own.stream()
                    .map(TestRow::df)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(Digits::brief)
                    .orElse("")));
    for (TestRow row : test) {
      line.addAll(
          !own.contains(row)
              ? List.of("", "", "")
              : List.of(
                  row.p() == null
                      ? "[" + (reasons.indexOf(row.reason()) + 1) + "]"
                      : Digits.p(row.p()),
                  view.adjusted() ? Digits.p(row.adjustedP()) : "",
                  (WrongSize.of(row, outcome.results(), view.alpha()) ? "*" : "")
                      + Digits.fixed(row.actualSize(), 3)));
    }
    return line;
  }
}
