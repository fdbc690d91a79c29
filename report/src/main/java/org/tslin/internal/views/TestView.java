package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.Estimates;
import org.tslin.diagnosis.TestRow;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/** The output of {@code test}, for one series or a batch. */
public record TestView(
    List<Shown> outcomes, boolean batch, boolean adjusted, double alpha, long seed)
    implements View {
  @Override
  public Document document() {
    Document document = new Document();
    if (batch) {
      new BatchTables(outcomes, alpha, adjusted).addTo(document);
      Shown.gathered(outcomes, Shown::name, Shown::modelChoice).forEach(document::paragraph);
      return document.warnings(warnings()).paragraph("Seed " + seed + ".");
    }
    SeriesTables tables = new SeriesTables(outcomes.get(0), this);
    verdict(outcomes.get(0)).addTo(document.heading(outcomes.get(0).heading()));
    tables.addTests(document.heading("Evidence"));
    return document;
  }

  /** The verdict alone, with which a report leads. */
  public Document verdictAlone() {
    Document document = new Document();
    verdict(outcomes.get(0)).addTo(document);
    return document;
  }

  /** The tests and the fit, which follow its charts. */
  public Document tables() {
    Document document = new Document();
    new SeriesTables(outcomes.get(0), this).addTests(document.heading("Tests"));
    FitView.addParameters(Objects.requireNonNull(outcomes.get(0).fit()), document.heading("Fit"));
    return document;
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put("seed", seed)
        .put("alpha", alpha)
        .put(
            "series",
            outcomes.stream()
                .map(
                    outcome ->
                        outcome
                            .fields()
                            .put(
                                "results",
                                outcome.results().stream()
                                    .map(
                                        row ->
                                            fields(row, outcome)
                                                .put("warningCodes", Shown.codes(row.warnings()))
                                                .putAll(
                                                    outcome.rate() == null
                                                        ? new Fields()
                                                        : new Fields()
                                                            .put(
                                                                "lagSeconds",
                                                                outcome.seconds(row.lags())))
                                                .putAll(
                                                    batch
                                                        ? new Fields().put("q", row.q())
                                                        : new Fields())
                                                .put(
                                                    "sizeIsOff",
                                                    WrongSize.of(row, outcome.results(), alpha)))
                                    .toList())
                            .put(
                                "verdict",
                                outcome.verdict() == null
                                    ? null
                                    : verdict(outcome).fields().put("q", outcome.result().q())))
                .toList());
  }

  private VerdictView verdict(Shown outcome) {
    return new VerdictView(Objects.requireNonNull(outcome.verdict()), outcome);
  }

  @Override
  public List<Fields> rows() {
    List<Fields> rows = new ArrayList<>();

    for (Shown outcome : outcomes) {
      Estimates fit = outcome.fit();
      Assessment verdict = outcome.verdict();
      List<TestRow> tests = outcome.results();
      for (int i = 0; i < Math.max(1, tests.size()); i++) {
        Fields row = tests.isEmpty() ? noRow() : fields(tests.get(i), outcome);
        rows.add(
            new Fields()
                .put("series", outcome.name())
                .put("n", outcome.n())
                .put("model", fit == null ? null : fit.model())
                .put("selected", fit == null ? null : fit.selected())
                .putAll(row)
                .put("verdictP", verdict == null ? null : verdict.p())
                .put("seed", seed)
                .put("error", outcome.error())
                .put("verdictFirm", verdict == null ? null : Boolean.valueOf(verdict.firm()))
                .putAll(
                    batch
                        ? new Fields()
                            .put("verdictQ", outcome.result().q())
                            .put("q", tests.isEmpty() ? null : tests.get(i).q())
                        : new Fields()));
      }
    }
    return rows;
  }

  @Override
  public List<String> warnings() {
    return Shown.gathered(outcomes, Shown::name, Shown::problems);
  }

  static String label(TestRow row) {
    return row.statistic() + (row.lags() == null ? "" : " (" + row.lags() + ")");
  }

  /** CSV keeps its released columns, so only JSON adds the warnings' codes. */
  private static Fields fields(TestRow row, Shown outcome) {
    Double df = row.df();
    return noRow()
        .put("statistic", row.statistic())
        .put("lags", row.lags())
        .put("calibration", row.calibration())
        .put("value", row.value())
        .put("df", df != null && df == Math.rint(df) ? (Object) df.longValue() : df)
        .put("p", row.p())
        .put("adjustedP", row.adjustedP())
        .put("adjustment", row.adjustment().label())
        .put("standardError", row.standardError())
        .put("actualSize", row.actualSize())
        .put("reason", row.reason())
        .put("conventions", row.conventions())
        .put("warnings", outcome.speaker().warnings(row.warnings()));
  }

  private static Fields noRow() {
    Fields row = new Fields();
    Stream.of(
            "statistic",
            "lags",
            "calibration",
            "value",
            "df",
            "p",
            "adjustedP",
            "adjustment",
            "standardError",
            "actualSize",
            "reason")
        .forEach(name -> row.put(name, null));
    return row.put("statistic", "")
        .put("calibration", "")
        .put("adjustment", "")
        .put("conventions", Map.of())
        .put("warnings", List.of());
  }

  @Override
  public List<String> notes() {
    return Shown.notes(outcomes);
  }
}
