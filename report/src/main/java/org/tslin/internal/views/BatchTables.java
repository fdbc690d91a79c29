package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.Estimates;
import org.tslin.diagnosis.TestRow;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;

/**
 * A batch as a row for each series: the verdicts, then each statistic's p-values with the
 * calibrations side by side.
 */
public record BatchTables(List<Shown> outcomes, double alpha, boolean adjusted) {
  void addTo(Document document) {
    List<Shown> tested = outcomes.stream().filter(outcome -> outcome.error() == null).toList();
    long rejected =
        tested.stream()
            .filter(
                outcome ->
                    Objects.requireNonNull(outcome.verdict()).rejected()
                        && !outcome.verdict().needsTransform())
            .count();
    long answered =
        tested.stream()
            .filter(outcome -> Objects.requireNonNull(outcome.verdict()).p() != null)
            .count();
    document.heading(
        "Verdict: the null model is rejected for "
            + rejected
            + " of "
            + answered
            + " series at level "
            + Digits.percent(alpha)
            + "."
            + untested(outcomes.size() - answered));
    long waiting =
        tested.stream()
            .filter(outcome -> Objects.requireNonNull(outcome.verdict()).needsTransform())
            .count();
    if (waiting > 0) {
      document.paragraph(
          "For "
              + waiting
              + " of them there is no verdict to rely on yet; take their next steps first.");
    }
    document.caption("verdicts", "Verdicts at level " + Digits.percent(alpha));
    document.table(
        List.of("series", "fitted", "found", "n", "overall p", "q"),
        outcomes.stream().map(BatchTables::summary).toList(),
        3);
    document.paragraph(chance(tested, alpha));

    tested.forEach(outcome -> outcome.addNext(document, "Next for " + outcome.name() + ": "));
    document.heading("P-values of each test").caption("p-values", "P-values of each test");
    addTests(document, tested, false);
    document.paragraph(
        "A star marks a discovery: within its column, about "
            + Digits.percent(alpha)
            + " of those are false. The JSON and the CSV have each q.");
    if (adjusted) {
      addTests(
          document.heading(
              "The same, adjusted by "
                  + tested.get(0).results().get(0).adjustment().label()
                  + " within each series"),
          tested,
          true);
    }
    Shown.gathered(
            tested,
            Shown::name,
            outcome ->
                outcome.results().stream()
                    .filter(row -> row.p() == null)
                    .map(
                        row ->
                            row.statistic()
                                + " has no "
                                + row.calibration()
                                + " p-value: "
                                + row.reason()
                                + ".")
                    .distinct()
                    .toList())
        .forEach(document::paragraph);
  }

  /** Ends a headline, which counts only the series that have a p-value. */
  static String untested(long count) {
    return count == 0 ? "" : " " + count + " more could not be tested.";
  }

  /** Says how many rejections are left once the number of series is allowed for. */
  public static String chance(List<Shown> tested, double alpha) {
    long found =
        tested.stream()
            .filter(
                one ->
                    one.discovered(alpha)
                        && one.result().verdict().filter(Assessment::firm).isPresent())
            .count();
    return "Each p is for its series alone: by chance, about "
        + Digits.percent(alpha)
        + " of those that follow the null model are rejected. At a "
        + Digits.percent(alpha)
        + " rate of false discoveries (q up to "
        + alpha
        + "), it is firmly rejected for "
        + found
        + ".";
  }

  private static List<String> summary(Shown outcome) {
    Estimates fit = outcome.fit();
    Assessment verdict = outcome.verdict();
    if (fit == null || verdict == null) {
      return List.of(outcome.name(), "", "not analysed", "", "", "");
    }
    return List.of(
        outcome.name(),
        fit.selected(),
        verdict.needsTransform() ? "no verdict yet: needs a transform" : found(verdict),
        String.valueOf(outcome.n()),
        Digits.p(verdict.p()),
        Digits.p(outcome.result().q()));
  }

  private static String found(Assessment verdict) {
    String found = verdict.found().stream().map(Departure::label).collect(Collectors.joining(", "));
    String doubt =
        verdict
            .overturning()
            .map(check -> (verdict.rejected() ? "explained by " : "masked by ") + check.kind())
            .orElse(verdict.rejected() && !verdict.firm() ? "not firm" : "");
    return found.isEmpty() || doubt.isEmpty() ? found + doubt : found + "; " + doubt;
  }

  private void addTests(Document document, List<Shown> tested, boolean within) {
    List<List<TestRow>> all = tested.stream().map(Shown::results).toList();
    List<String> header = new ArrayList<>(List.of("series"));
    List<List<String>> rows = new ArrayList<>();
    Stream.concat(
            tested.stream().map(Shown::name),
            Stream.of("rejections", "discoveries").limit(within ? 1 : 2))
        .forEach(name -> rows.add(new ArrayList<>(List.of(name))));
    for (int column = 0; column < all.get(0).size(); column++) {
      int at = column;
      List<TestRow> tests = all.stream().map(own -> own.get(at)).toList();
      // The default number of lags grows with the length, so it may differ between series.
      header.add(
          (tests.stream().map(TestView::label).distinct().count() == 1
                  ? TestView.label(tests.get(0))
                  : tests.get(0).statistic())
              + " "
              + tests.get(0).calibration());
      int[] counts = new int[2];
      for (int i = 0; i < tests.size(); i++) {
        Double p = within ? tests.get(i).adjustedP() : tests.get(i).p();
        boolean discovered = !within && Objects.requireNonNullElse(tests.get(i).q(), 1.0) <= alpha;
        rows.get(i).add(p == null ? "none" : (discovered ? "*" : "") + Digits.p(p));
        counts[0] += p != null && p <= alpha ? 1 : 0;
        counts[1] += discovered ? 1 : 0;
      }
      for (int i = tests.size(); i < rows.size(); i++) {
        rows.get(i).add(String.valueOf(counts[i - tests.size()]));
      }
    }
    document.table(header, rows, 1);
  }
}
