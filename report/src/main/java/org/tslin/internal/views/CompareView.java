package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.Message;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.ComparedModel;
import org.tslin.diagnosis.ModelChoice;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.internal.text.Names;

/** The output of {@code compare}, for one series or a batch. */
public record CompareView(List<Shown> results, double alpha, long seed) implements View {
  @Override
  public Document document() {
    Document document = new Document();
    results.forEach(result -> addTo(document.heading(result.heading()), result));
    return document;
  }

  /** Adds all but the series' heading. */
  public Document addTo(Document document, Shown result) {
    result.modelChoice().forEach(document::paragraph);
    Optional<ModelChoice> comparison = result.result().comparison();
    comparison.ifPresent(
        choice -> {
          String chosen = choice.chosen().orElse("none");
          document
              .heading(
                  choice.needsTransform()
                      ? "No choice to rely on yet: take the next step first. As the series stands: "
                          + chosen
                      : "Chosen: " + chosen)
              .paragraph(choice.reason());
          addTable(result, choice, document);
        });
    document.warnings(problems(result));
    String inFull = result.spelt(comparison.flatMap(ModelChoice::inFull));
    if (inFull != null) {
      document.command("In full: ", inFull);
    }
    result.addNext(document, "Next: ");
    return document;
  }

  private void addTable(Shown result, ModelChoice choice, Document document) {
    document.caption("models-" + result.name(), "Models of " + result.name());
    document.table(
        List.of("model", "selected", "verdict", "p", "k", "log-likelihood", "AIC", "BIC"),
        choice.models().stream()
            .map(
                row ->
                    List.of(
                        row.name(),
                        row.selected().equals(row.name()) ? "" : row.selected(),
                        outcome(row),
                        Digits.p(p(row)),
                        Digits.brief(row.parameterCount()),
                        Digits.fixed(row.logLikelihood(), 2),
                        Digits.fixed(row.aic(), 2),
                        Digits.fixed(row.bic(), 2)))
            .toList(),
        3);
    boolean untested =
        choice.models().stream().anyMatch(row -> row.verdict() == null && row.error() == null);
    document.paragraph(
        "Likelihoods are of the last "
            + choice.commonRows()
            + " rows, with k parameters. Verdicts are on the whole series, at level "
            + Digits.percent(alpha)
            + " with seed "
            + seed
            + "."
            + (untested
                ? " Of models that differ only in their errors' distribution, the best by BIC is"
                    + " tested."
                : ""));
  }

  private static @Nullable Double p(ComparedModel row) {
    Assessment verdict = row.verdict();
    return verdict == null ? null : verdict.p();
  }

  /** The verdict in a few words. */
  private static String outcome(ComparedModel row) {
    Assessment verdict = row.verdict();
    if (verdict == null) {
      return row.error() == null ? "not tested" : "not fitted";
    }
    if (row.adequate() || !row.converged() || verdict.p() == null) {
      return row.adequate() ? "passes" : row.converged() ? "no p-value" : "did not converge";
    }
    return verdict
        .overturning()
        .map(
            cause ->
                (verdict.rejected() ? "explained by " : "masked by ")
                    + cause.kind().replace('-', ' '))
        .orElseGet(
            () -> verdict.found().stream().map(Departure::label).collect(Collectors.joining(", ")));
  }

  private static List<ComparedModel> models(Shown result) {
    return result.result().comparison().map(ModelChoice::models).orElse(List.of());
  }

  /** The series' warnings, then the models', each once. */
  private static List<String> problems(Shown result) {
    List<String> own = result.problems();
    return Stream.concat(
            own.stream(),
            Shown.gathered(
                models(result),
                ComparedModel::name,
                row ->
                    Stream.of(
                            Stream.ofNullable(row.error())
                                .map(error -> "not fitted: " + result.speaker().say(error)),
                            Stream.ofNullable(row.whyNoLikelihood())
                                .map(text -> "no AIC or BIC: " + text),
                            result.speaker().warnings(row.warnings()).stream())
                        .flatMap(texts -> texts)
                        .filter(text -> !own.contains(text))
                        .toList())
                .stream())
        .toList();
  }

  private static Fields fields(ComparedModel row, Speaker speaker) {
    Message error = row.error();
    return new Fields()
        .put("model", row.name())
        .put("selected", row.selected())
        .put("converged", row.converged())
        .put("parameterCount", row.parameterCount())
        .put("logLikelihood", row.logLikelihood())
        .put("aic", row.aic())
        .put("bic", row.bic())
        .put("reason", row.whyNoLikelihood())
        .put("adequate", row.adequate())
        .put("error", error == null ? null : speaker.say(error))
        .put("warnings", speaker.warnings(row.warnings()));
  }

  private static Fields fields(Shown result) {
    Optional<ModelChoice> choice = result.result().comparison();
    return result
        .seriesFields()
        .put("searched", choice.filter(ModelChoice::searched).isPresent())
        .put("commonRows", choice.map(ModelChoice::commonRows).orElse(null))
        .put("needsTransform", choice.filter(ModelChoice::needsTransform).isPresent())
        .put(
            "models",
            models(result).stream()
                .map(
                    row ->
                        fields(row, result.speaker())
                            .put("warningCodes", Shown.codes(row.warnings()))
                            .put(
                                "verdict",
                                Optional.ofNullable(row.verdict())
                                    .map(verdict -> new VerdictView(verdict, result).fields())
                                    .orElse(null)))
                .toList())
        .put("chosen", choice.flatMap(ModelChoice::chosen).orElse(null))
        .put("reason", choice.map(ModelChoice::reason).orElse(null))
        .put("command", result.spelt(choice.flatMap(ModelChoice::inFull)))
        .put("next", result.spelt(result.result().next()));
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put("seed", seed)
        .put("alpha", alpha)
        .put("series", results.stream().map(CompareView::fields).toList());
  }

  @Override
  public List<Fields> rows() {
    List<Fields> rows = new ArrayList<>();
    for (Shown result : results) {
      if (models(result).isEmpty()) {
        rows.add(start(result).put("error", result.error()));
      }
      for (ComparedModel row : models(result)) {
        Assessment verdict = row.verdict();
        rows.add(
            start(result)
                .putAll(fields(row, result.speaker()))
                .put(
                    "warnings",
                    Stream.concat(
                            result.allWarnings().stream(),
                            result.speaker().warnings(row.warnings()).stream())
                        .distinct()
                        .toList())
                .put("verdictP", p(row))
                .put("verdictFirm", verdict == null ? null : Boolean.valueOf(verdict.firm()))
                .put(
                    "findings",
                    verdict == null ? null : verdict.found().stream().map(Names::label).toList())
                .put(
                    "chosen",
                    result
                        .result()
                        .comparison()
                        .flatMap(ModelChoice::chosen)
                        .filter(row.name()::equals)
                        .isPresent())
                .put("seed", seed));
      }
    }
    return rows;
  }

  private static Fields start(Shown result) {
    return new Fields()
        .put("series", result.name())
        .put("n", result.n())
        .put("commonRows", result.result().comparison().map(ModelChoice::commonRows).orElse(null));
  }

  @Override
  public List<String> warnings() {
    return Shown.gathered(results, Shown::name, CompareView::problems);
  }

  @Override
  public List<String> notes() {
    return Shown.notes(results);
  }
}
