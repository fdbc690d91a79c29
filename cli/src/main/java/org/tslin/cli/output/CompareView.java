package org.tslin.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tslin.Verdict;
import org.tslin.internal.input.Gathered;
import org.tslin.internal.text.Names;

/** The output of {@code compare}, for one series or a batch. */
public record CompareView(List<Compared> results, double alpha, long seed) implements View {
  @Override
  public Document document() {
    Document document = new Document();
    for (Compared result : results) {
      document.heading(result.series().heading());
      result.series().modelChoice().forEach(document::paragraph);
      if (result.reason() != null) {
        document
            .heading("Chosen: " + (result.chosen() == null ? "none" : result.chosen()))
            .paragraph(result.reason());
        addTable(result, document);
      }
      document.warnings(result.problems());
      if (result.testCommand() != null) {
        document.command("In full: ", result.testCommand());
      }
      if (result.nextCommand() != null) {
        document.command("Next: ", result.nextCommand());
      }
    }
    return document;
  }

  private void addTable(Compared result, Document document) {
    document.caption("models-" + result.series().name(), "Models of " + result.series().name());
    document.table(
        List.of("model", "selected", "verdict", "p", "k", "log-likelihood", "AIC", "BIC"),
        result.models().stream()
            .map(
                row ->
                    List.of(
                        row.model(),
                        row.selected().equals(row.model()) ? "" : row.selected(),
                        row.outcome(),
                        Digits.p(row.p()),
                        Digits.brief(row.parameterCount()),
                        Digits.fixed(row.logLikelihood(), 2),
                        Digits.fixed(row.aic(), 2),
                        Digits.fixed(row.bic(), 2)))
            .toList(),
        3);
    boolean untested =
        result.models().stream().anyMatch(row -> row.verdict() == null && row.error() == null);
    document.paragraph(
        "Likelihoods are of the last "
            + result.commonRows()
            + " rows, with k parameters. Verdicts are on the whole series, at level "
            + Digits.percent(alpha)
            + " with seed "
            + seed
            + "."
            + (untested
                ? " Of models that differ only in their errors' law, the best by BIC is tested."
                : ""));
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put("seed", seed)
        .put("alpha", alpha)
        .put("series", results.stream().map(Compared::fields).toList());
  }

  @Override
  public List<Fields> rows() {
    List<Fields> rows = new ArrayList<>();
    for (Compared result : results) {
      if (result.models().isEmpty()) {
        rows.add(start(result).put("error", result.series().error()));
      }
      for (ModelRow row : result.models()) {
        Verdict verdict = row.verdict();
        rows.add(
            start(result)
                .putAll(row.fields())
                .put(
                    "warnings",
                    Stream.concat(result.series().allWarnings().stream(), row.warnings().stream())
                        .toList())
                .put("verdictP", row.p())
                .put("verdictFirm", verdict == null ? null : Boolean.valueOf(verdict.firm()))
                .put(
                    "findings",
                    verdict == null ? null : verdict.findings().stream().map(Names::label).toList())
                .put("chosen", row.model().equals(result.chosen()))
                .put("seed", seed));
      }
    }
    return rows;
  }

  private static Fields start(Compared result) {
    return new Fields()
        .put("series", result.series().name())
        .put("n", result.series().n())
        .put("commonRows", result.commonRows());
  }

  @Override
  public List<String> warnings() {
    return Gathered.of(results, result -> result.series().name(), Compared::problems);
  }
}
