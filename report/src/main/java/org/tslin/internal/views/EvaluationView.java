package org.tslin.internal.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.diagnosis.Accuracy;
import org.tslin.diagnosis.Evaluation;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/** The output of {@code evaluate}. */
public record EvaluationView(List<Shown> outcomes, long seed) implements View {
  private static final int WIDEST = 32;

  /** Returns a short name for each row's model. A long spec gets a number, and is spelt once. */
  public static Function<Accuracy, String> labels(Evaluation evaluation) {
    Function<Accuracy, String> whole =
        row ->
            row.model()
                + (row.transforms().isEmpty()
                    ? ""
                    : " after " + String.join(",", row.transforms()));
    List<String> all = evaluation.rows().stream().map(whole).distinct().toList();
    return whole.andThen(
        name -> name.length() <= WIDEST ? name : "model " + (all.indexOf(name) + 1));
  }

  @Override
  public Document document() {
    Document document = new Document();
    for (Shown one : outcomes) {
      one.result()
          .evaluation()
          .ifPresentOrElse(
              own ->
                  addTables(
                      document.heading((one.batch() ? one.name() + ": " : "") + own.summary()),
                      one,
                      own),
              () -> document.heading(one.name()).warnings(one.problems()));
    }
    return document;
  }

  public Document addTables(Document document, Shown one, Evaluation own) {
    Function<Accuracy, String> label = labels(own);
    Accuracy benchmark = own.rows().get(0);
    document.paragraph(
        one.heading()
            + ". "
            + benchmark.errors().size()
            + " origins follow the first "
            + own.initial()
            + " rows, with "
            + (own.window() > 0 ? "a window of " + own.window() + " rows" : "a growing window")
            + (own.refit() > 1
                ? " and a new fit after every " + own.refit() + ". "
                : " and a new fit at each. ")
            + (own.searched()
                ? "The models were chosen from those first rows alone."
                : "If the models were chosen from the whole series, the comparison flatters them.")
            + (one.result().series().regressorNames().isEmpty()
                ? ""
                : " The regressors ahead are taken as known."));
    own.rows().stream()
        .filter(row -> row.step() == 1 && label.apply(row).startsWith("model "))
        .forEach(
            row ->
                document.command(
                    label.apply(row)
                        + (row.transforms().isEmpty()
                            ? ""
                            : ", after " + String.join(",", row.transforms()))
                        + ": ",
                    row.model()));
    List<Accuracy> rows =
        own.rows().stream().sorted(Comparator.comparingInt(Accuracy::step)).toList();
    document
        .caption("accuracy-" + one.name(), "Accuracy of the forecasts of " + one.name())
        .table(
            List.of("model", "step", "RMSE", "MAE", "MASE", "log score", "CRPS", "coverage"),
            rows.stream()
                .map(
                    row ->
                        List.of(
                            label.apply(row),
                            String.valueOf(row.step()),
                            Digits.value(row.rmse()),
                            Digits.value(row.mae()),
                            Digits.fixed(finite(row.mase()), 3),
                            Digits.fixed(finite(row.logScore()), 3),
                            Digits.value(row.crps()),
                            Digits.fixed(row.coverage(), 2)))
                .toList(),
            1);
    document
        .caption("tests-" + one.name(), "P-values against " + label.apply(benchmark))
        .table(
            List.of(
                "against " + label.apply(benchmark),
                "step",
                "Diebold-Mariano p",
                "Clark-West p",
                "bootstrap p"),
            rows.stream()
                .filter(row -> !label.apply(row).equals(label.apply(benchmark)))
                .map(
                    row ->
                        List.of(
                            label.apply(row),
                            String.valueOf(row.step()),
                            Digits.p(row.dieboldMarianoP()),
                            Digits.p(row.clarkWestP()),
                            Digits.p(row.bootstrapP())))
                .toList(),
            1);
    return document
        .paragraph(
            "Less is better, and the coverage should be 0.95. Diebold-Mariano tests equal accuracy"
                + " either way. Clark-West tests for a gain by a model that holds the benchmark as"
                + " a special case."
                + (own.replicates() == 0
                    ? ""
                    : " The bootstrap tests that the benchmark is true, from "
                        + own.replicates()
                        + " replicates; it stops early where p is large. The first line's p is the"
                        + " bootstrap's for the best of all the rivals.")
                + " Seed "
                + seed
                + ".")
        .warnings(one.warnings());
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }

  private static Fields scores(Accuracy row) {
    return new Fields()
        .put("model", row.model())
        .put("transform", row.transforms().isEmpty() ? null : String.join(",", row.transforms()))
        .put("step", row.step())
        .put("origins", row.errors().size())
        .put("rmse", row.rmse())
        .put("mae", row.mae())
        .put("mase", row.mase())
        .put("logScore", row.logScore())
        .put("crps", row.crps())
        .put("coverage", row.coverage());
  }

  private static @Nullable Fields test(@Nullable Double value, @Nullable Double p) {
    return value == null ? null : new Fields().put("value", value).put("p", p);
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put("seed", seed)
        .put(
            "series",
            outcomes.stream()
                .map(
                    one -> {
                      Optional<Evaluation> own = one.result().evaluation();
                      return one.seriesFields()
                          .put("summary", own.map(Evaluation::summary).orElse(null))
                          .put("p", own.map(Evaluation::p).orElse(null))
                          .put("q", one.result().q())
                          .put("initial", own.map(Evaluation::initial).orElse(null))
                          .put("refit", own.map(Evaluation::refit).orElse(null))
                          .put(
                              "evaluation",
                              own.map(Evaluation::rows).orElse(List.of()).stream()
                                  .map(
                                      row ->
                                          scores(row)
                                              .put(
                                                  "dieboldMariano",
                                                  test(row.dieboldMariano(), row.dieboldMarianoP()))
                                              .put(
                                                  "clarkWest",
                                                  test(row.clarkWest(), row.clarkWestP()))
                                              .put("bootstrapP", row.bootstrapP())
                                              .put("errors", row.errors()))
                                  .toList());
                    })
                .toList());
  }

  @Override
  public List<Fields> rows() {
    return outcomes.stream()
        .flatMap(
            one ->
                one.result()
                    .evaluation()
                    .map(
                        own ->
                            own.rows().stream()
                                .map(
                                    row ->
                                        new Fields()
                                            .put("series", one.name())
                                            .putAll(scores(row))
                                            .put("dieboldMariano", row.dieboldMariano())
                                            .put("dieboldMarianoP", row.dieboldMarianoP())
                                            .put("clarkWest", row.clarkWest())
                                            .put("clarkWestP", row.clarkWestP())
                                            .put("bootstrapP", row.bootstrapP())))
                    .orElseGet(
                        () ->
                            Stream.of(
                                new Fields().put("series", one.name()).put("error", one.error()))))
        .toList();
  }

  @Override
  public List<String> warnings() {
    return Shown.gathered(outcomes, Shown::name, Shown::problems);
  }

  @Override
  public List<String> notes() {
    return Shown.notes(outcomes);
  }
}
