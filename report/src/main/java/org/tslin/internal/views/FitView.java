package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tslin.diagnosis.Estimates;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/** The output of {@code fit}. */
public record FitView(List<Shown> outcomes, long seed) implements View {
  @Override
  public Document document() {
    Document document = new Document();
    for (Shown outcome : outcomes) {
      document.heading(outcome.heading());
      outcome.modelChoice().forEach(document::paragraph);
      Estimates fit = outcome.fit();
      if (fit != null) {
        document.paragraph(
            sentence(fit)
                + (outcome.result().allowsForEstimates() && !outcome.result().transforms().isEmpty()
                    ? " It describes the series after "
                        + String.join(",", outcome.result().transforms())
                        + "."
                    : "")
                + (fit.aic() == null
                    ? ""
                    : " AIC "
                        + Digits.fixed(fit.aic(), 2)
                        + ", BIC "
                        + Digits.fixed(fit.bic(), 2)
                        + "."));
        addParameters(fit, document);
        RegimeTables.addTo(document, fit.regimes(), outcome.result().series());
        RegimeTables.addImpulses(document, outcome.result().impulses());
        ForecastTable.addTo(document, outcome.result());
      }
      document.warnings(outcome.problems());
      outcome.addNext(document, "Next: ");
    }
    return document;
  }

  public static Document addParameters(Estimates fit, Document document) {
    Map<String, Double> t = fit.tValues();
    Map<String, Double> p = fit.pValues();
    document.table(
        List.of("parameter", "estimate", "robust s.e.", "iid s.e.", "t", "p"),
        fit.parameters().entrySet().stream()
            .map(
                entry ->
                    List.of(
                        entry.getKey(),
                        Digits.significant(entry.getValue(), 6),
                        Digits.value(fit.standardErrors().get(entry.getKey())),
                        Digits.value(fit.iidStandardErrors().get(entry.getKey())),
                        t.containsKey(entry.getKey()) ? Digits.fixed(t.get(entry.getKey()), 2) : "",
                        p.containsKey(entry.getKey())
                            ? p.get(entry.getKey()) < 1e-4
                                ? "<0.0001"
                                : Digits.fixed(p.get(entry.getKey()), 4)
                            : ""))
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
    return document;
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put("seed", seed)
        .put("series", outcomes.stream().map(FitView::fields).toList());
  }

  @Override
  public List<Fields> rows() {
    if (outcomes.stream().anyMatch(outcome -> !outcome.result().forecast().isEmpty())) {
      return forecastRows();
    }
    List<Fields> rows = new ArrayList<>();
    for (Shown outcome : outcomes) {
      Estimates fit = outcome.fit();
      Map<String, Double> t = fit == null ? Map.of() : fit.tValues();
      Map<String, Double> p = fit == null ? Map.of() : fit.pValues();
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
                .put("iidStandardError", fit == null ? null : fit.iidStandardErrors().get(name))
                .put("t", t.get(name))
                .put("p", p.get(name)));
      }
    }
    return rows;
  }

  @Override
  public List<String> warnings() {
    return Shown.gathered(outcomes, Shown::name, Shown::problems);
  }

  public static String sentence(Estimates fit) {
    String choice =
        fit.criterion() != null ? ", chosen by " + fit.criterion() : " for " + fit.model();
    return "Fitted "
        + fit.selected()
        + (fit.selected().equals(fit.model()) ? "" : choice)
        + ": "
        + fit.residualCount()
        + " residuals"
        + (fit.logLikelihood() == null
            ? ""
            : ", log-likelihood " + Digits.fixed(fit.logLikelihood(), 4))
        + (fit.converged() ? "." : ". The fit did NOT converge.");
  }

  static Fields fields(Estimates fit) {
    return new Fields()
        .put("model", fit.model())
        .put("selected", fit.selected())
        .put("converged", fit.converged())
        .put("residuals", fit.residualCount())
        .put("logLikelihood", fit.logLikelihood())
        .put("aic", fit.aic())
        .put("bic", fit.bic())
        .put("parameters", fit.parameters())
        .put("standardErrors", byParameter(fit, fit.standardErrors()))
        .put("iidStandardErrors", byParameter(fit, fit.iidStandardErrors()))
        .put("intervals", fit.intervals())
        .put("tValues", byParameter(fit, fit.tValues()))
        .put("pValues", byParameter(fit, fit.pValues()));
  }

  private static Fields fields(Shown outcome) {
    SeriesResult result = outcome.result();
    Fields fields =
        outcome
            .fields()
            .put("next", outcome.spelt(result.next()))
            .put("covariance", result.covariance());
    if (!result.forecast().isEmpty()) {
      fields.put(
          "forecast",
          result.forecast().stream().map(row -> ForecastTable.json(result, row)).toList());
    }
    if (result.allowsForEstimates()) {
      fields
          .put("lastInputRow", ResidualsView.inputRow(result, outcome.n() - 1))
          .put(
              "transform",
              result.transforms().isEmpty() ? null : String.join(",", result.transforms()));
    }
    result.total().ifPresent(total -> fields.put("total", ForecastTable.json(result, total)));
    if (!result.paths().isEmpty()) {
      fields.put("paths", result.paths());
    }
    result
        .fit()
        .map(Estimates::regimes)
        .filter(all -> !all.isEmpty())
        .ifPresent(all -> fields.put("regimes", RegimeTables.fields(all, result.series())));
    if (!result.impulses().isEmpty()) {
      fields.put("impulses", RegimeTables.impulses(result.impulses()));
    }
    if (!result.simulations().isEmpty()) {
      fields
          .put(
              "simulations",
              result.simulations().stream()
                  .map(
                      drawn -> {
                        Fields columns = new Fields();
                        drawn.columnNames().forEach(name -> columns.put(name, drawn.column(name)));
                        return columns;
                      })
                  .toList())
          .put(
              "inputRows",
              IntStream.range(0, outcome.n())
                  .mapToObj(row -> ResidualsView.inputRow(result, row))
                  .toList());
    }
    return fields;
  }

  /** With a horizon, the one table of a CSV file is the forecast. */
  private List<Fields> forecastRows() {
    return outcomes.stream()
        .flatMap(
            outcome ->
                (outcome.error() == null
                        ? ForecastTable.rows(outcome.result())
                        : List.of(new Fields()))
                    .stream()
                        .map(
                            row ->
                                new Fields()
                                    .put("series", outcome.name())
                                    .putAll(row)
                                    .before("medianVolatility", "error", outcome.error())))
        .toList();
  }

  private static Fields byParameter(Estimates fit, Map<String, Double> values) {
    Fields fields = new Fields();
    fit.parameters().keySet().forEach(name -> fields.put(name, values.get(name)));
    return fields;
  }

  @Override
  public List<String> notes() {
    return Shown.notes(outcomes);
  }
}
