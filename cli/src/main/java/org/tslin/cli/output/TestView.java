package org.tslin.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tslin.Verdict;
import org.tslin.internal.text.Names;

/** The output of {@code test}, for one series or a batch. */
public record TestView(
    List<Outcome> outcomes, boolean batch, boolean adjusted, double alpha, long seed)
    implements View {
  @Override
  public Document document() {
    Document document = new Document();
    if (batch) {
      new BatchTables(outcomes, alpha).addTo(document);
      Outcome.gathered(outcomes, Outcome::name, Outcome::modelChoice).forEach(document::paragraph);
      return document.warnings(warnings()).paragraph("Seed " + seed + ".");
    }
    SeriesTables tables = new SeriesTables(outcomes.get(0), this);
    tables.addTests(document.heading(outcomes.get(0).heading()));
    tables.addVerdict(document);
    return document;
  }

  /** The document for a report, which leads with the verdict. */
  public Document verdictFirst() {
    if (batch) {
      return document();
    }
    Document document = new Document();
    SeriesTables tables = new SeriesTables(outcomes.get(0), this);
    tables.addVerdict(document);
    tables.addTests(document.heading("Tests"));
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
                            .put("results", outcome.results().stream().map(TestRow::json).toList())
                            .put("verdict", fields(outcome.verdict())))
                .toList());
  }

  private static @Nullable Fields fields(@Nullable Verdict verdict) {
    if (verdict == null) {
      return null;
    }
    return new Fields()
        .put("p", verdict.p())
        .put("method", verdict.method())
        .put(
            "members",
            verdict.members().stream()
                .map(member -> Names.atLags(member.statistic(), member.lags()))
                .toList())
        .put("battery", verdict.battery())
        .put("rejected", verdict.rejected())
        .put("summary", verdict.summary())
        .put("findings", verdict.findings().stream().map(Names::label).toList())
        .put("advice", verdict.advice())
        .put(
            "tests",
            verdict.members().stream()
                .map(
                    member ->
                        new Fields()
                            .put("statistic", member.statistic())
                            .put("lags", member.lags())
                            .put("calibration", member.calibration())
                            .put("departure", Names.label(member.departure()))
                            .put("p", member.p())
                            .put("adjustedP", member.adjustedP()))
                .toList());
  }

  @Override
  public List<Fields> rows() {
    List<Fields> rows = new ArrayList<>();
    TestRow none =
        new TestRow(
            "", null, "", null, false, null, null, null, "", null, null, null, Map.of(), List.of());
    for (Outcome outcome : outcomes) {
      FitSummary fit = outcome.fit();
      Verdict verdict = outcome.verdict();
      for (TestRow row : outcome.results().isEmpty() ? List.of(none) : outcome.results()) {
        rows.add(
            new Fields()
                .put("series", outcome.name())
                .put("n", outcome.n())
                .put("model", fit == null ? null : fit.model())
                .put("selected", fit == null ? null : fit.selected())
                .putAll(row.fields())
                .put("verdictP", verdict == null ? null : verdict.p())
                .put("seed", seed)
                .put("error", outcome.error()));
      }
    }
    return rows;
  }

  @Override
  public List<String> warnings() {
    return Outcome.gathered(outcomes, Outcome::name, Outcome::problems);
  }
}
