package org.tslin.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tslin.internal.input.Gathered;

/** The output of {@code fit}. */
public record FitView(List<Outcome> outcomes, long seed) implements View {
  @Override
  public Document document() {
    Document document = new Document();
    for (Outcome outcome : outcomes) {
      document.heading(outcome.heading());
      outcome.modelChoice().forEach(document::paragraph);
      FitSummary fit = outcome.fit();
      if (fit != null) {
        document.paragraph(
            fit.sentence()
                + (fit.aic() == null
                    ? ""
                    : " AIC "
                        + Digits.fixed(fit.aic(), 2)
                        + ", BIC "
                        + Digits.fixed(fit.bic(), 2)
                        + "."));
        addParameters(fit, document);
        Optional.ofNullable(outcome.aicNote()).ifPresent(document::paragraph);
      }
      document.warnings(outcome.problems());
    }
    return document;
  }

  static void addParameters(FitSummary fit, Document document) {
    document.table(
        List.of("parameter", "estimate", "robust s.e.", "iid s.e."),
        fit.parameters().entrySet().stream()
            .map(
                entry ->
                    List.of(
                        entry.getKey(),
                        Digits.significant(entry.getValue(), 6),
                        Digits.value(fit.standardErrors().get(entry.getKey())),
                        Digits.value(fit.iidStandardErrors().get(entry.getKey()))))
            .toList(),
        1);
    fit.intervals()
        .forEach(
            (name, ends) ->
                document.paragraph(
                    "95% interval for "
                        + name
                        + ": "
                        + Digits.significant(ends.get(0), 6)
                        + " to "
                        + Digits.significant(ends.get(1), 6)
                        + "."));
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put("seed", seed)
        .put("series", outcomes.stream().map(Outcome::fields).toList());
  }

  @Override
  public List<Fields> rows() {
    List<Fields> rows = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      FitSummary fit = outcome.fit();
      for (String name :
          fit == null || fit.parameters().isEmpty() ? Set.of("") : fit.parameters().keySet()) {
        Fields row = new Fields().put("series", outcome.name()).put("n", outcome.n());
        if (fit != null) {
          row.put("model", fit.model())
              .put("selected", fit.selected())
              .put("parameter", name)
              .put("estimate", fit.parameters().get(name))
              .put("standardError", fit.standardErrors().get(name))
              .put("logLikelihood", fit.logLikelihood())
              .put("converged", fit.converged());
        }
        rows.add(
            row.put("warnings", outcome.allWarnings())
                .put("error", outcome.error())
                .put("iidStandardError", fit == null ? null : fit.iidStandardErrors().get(name)));
      }
    }
    return rows;
  }

  @Override
  public List<String> warnings() {
    return Gathered.of(outcomes, Outcome::name, Outcome::problems);
  }
}
