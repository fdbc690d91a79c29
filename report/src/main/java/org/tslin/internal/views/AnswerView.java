package org.tslin.internal.views;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.diagnosis.AllowedFor;
import org.tslin.diagnosis.Answer;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.Estimates;
import org.tslin.diagnosis.RankedModel;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.internal.text.Names;

/** The output of {@code diagnose}, for one series or a batch. */
public record AnswerView(
    List<Shown> outcomes, boolean batch, double alpha, long seed, boolean ranks) implements View {
  /** More terms get a table, and the linear model is then spelt only in its command. */
  private static final int MOST_LISTED = 3;

  private static final int WIDEST = 48;

  @Override
  public Document document() {
    Document document = new Document();
    if (!batch) {
      addTo(document.heading(outcomes.get(0).heading()), outcomes.get(0));
      return ranks
          ? addRanking(document, outcomes.get(0).result().answer().orElseThrow())
          : document;
    }
    long firm =
        outcomes.stream()
            .filter(one -> one.result().answer().filter(Answer::firm).isPresent())
            .count();
    document
        .heading(headline())
        .paragraph(
            "Taken one at a time, "
                + firm
                + " are firmly nonlinear at level "
                + Digits.percent(alpha)
                + ". By chance, up to that share of the linear ones would be.")
        .caption("answers", "Answers");
    document.table(
        List.of("series", "answer", "transform", "adjustments", "better model", "n", "p", "q"),
        outcomes.stream()
            .map(
                one -> {
                  Answer answer = one.result().answer().orElse(null);
                  return List.of(
                      one.name(),
                      brief(one),
                      Objects.toString(transform(one), ""),
                      answer == null ? "" : counted(answer),
                      answer == null ? "" : briefModel(answer),
                      String.valueOf(one.n()),
                      Digits.p(answer == null ? null : answer.p()),
                      Digits.p(one.result().q()));
                })
            .toList(),
        5);
    return document
        .paragraph(
            "Each p is under that series' best linear model, at level "
                + Digits.percent(alpha)
                + " with seed "
                + seed
                + ". Of the series with q up to a given value, about that share are false"
                + " discoveries. The adjustments and models were chosen from the data, so p-values"
                + " under them are optimistic. The CSV and the JSON have each model in full, and"
                + " the command that repeats its p.")
        .warnings(warnings());
  }

  public String headline() {
    long found =
        outcomes.stream()
            .filter(
                one ->
                    one.discovered(alpha) && one.result().answer().filter(Answer::firm).isPresent())
            .count();
    long tested =
        outcomes.stream().filter(one -> one.result().answer().map(Answer::p).isPresent()).count();
    return found
        + " of "
        + tested
        + " series are nonlinear at a "
        + Digits.percent(alpha)
        + " rate of false discoveries."
        + BatchTables.untested(outcomes.size() - tested);
  }

  /** The answer in a few words. */
  public static String brief(Shown one) {
    Answer answer = one.result().answer().orElse(null);
    if (answer == null || answer.p() == null) {
      return answer == null ? "not analysed" : "too short";
    }
    return answer.firm()
        ? answer.findings().stream()
            .filter(found -> found != Departure.AUTOCORRELATION)
            .map(Departure::label)
            .collect(
                Collectors.collectingAndThen(
                    Collectors.joining(", "), words -> words.isEmpty() ? "nonlinear" : words))
        : answer.verdict().orElseThrow().rejected() ? "not firm" : "linear";
  }

  private static String counted(Answer answer) {
    return answer.allowances().isEmpty() ? "" : String.valueOf(answer.allowances().size());
  }

  private static String briefModel(Answer answer) {
    if (answer.model() == null || !answer.firm()) {
      return "";
    }
    return answer.adequate() ? "found" : "none passes";
  }

  private static @Nullable String transform(Shown one) {
    return one.result().transforms().isEmpty() ? null : String.join(",", one.result().transforms());
  }

  /** Adds all but the series' heading. */
  public static Document addTo(Document document, Shown one) {
    Answer answer = one.result().answer().orElseThrow();
    document.heading("Answer: " + answer.summary());
    if (answer.firm() && answer.modelCommand().isEmpty()) {
      VerdictView.forms(answer.verdict().orElseThrow(), 2).forEach(document::paragraph);
    }
    Optional.ofNullable(one.spelt(answer.evaluation()))
        .ifPresent(call -> document.command("To see whether that matters for a forecast: ", call));
    if (answer.linearModel() == null) {
      return document;
    }
    boolean many = answer.allowances().size() > MOST_LISTED;
    List<String> done =
        Stream.concat(
                answer.steps().stream(),
                many
                    ? Stream.of("the terms below")
                    : answer.allowances().stream().map(AllowedFor::description))
            .toList();
    document.paragraph(
        done.isEmpty()
            ? "The series needed no transform and no adjustment."
            : "Adjusted for: " + String.join("; ", done) + ".");
    if (many) {
      document.table(
          List.of("term", "what it allows for"),
          answer.allowances().stream()
              .map(each -> List.of(each.kind(), each.description()))
              .toList(),
          2);
    } else {
      document.command(named("Linear model", one.result().transforms()), answer.linearModel());
    }
    if (answer.modelCommand().isPresent()) {
      document.command(
          named("Best model", answer.modelTransforms()), String.valueOf(answer.model()));
    }
    if (answer.families().size() > 1) {
      document.table(
          List.of("family", "best model", "transform", "passes", "score", "weight"),
          answer.families().stream()
              .map(
                  family ->
                      List.of(
                          family.name(),
                          shortened(family.model()),
                          String.join(",", family.transforms()),
                          family.adequate() == null
                              ? ""
                              : Boolean.TRUE.equals(family.adequate()) ? "yes" : "no",
                          tenths(family.score()),
                          Digits.fixed(family.weight(), 2)))
              .toList(),
          4);
    }
    RegimeTables.addTo(
        document, answer.fit().map(Estimates::regimes).orElse(List.of()), answer.given());
    if (!answer.remarks().isEmpty()) {
      document.paragraph(String.join(" ", answer.remarks()));
    }
    document.warnings(one.warnings());
    String command = one.spelt(answer.command());
    return command == null
        ? document
        : document.command("To repeat the test of the linear model: ", command);
  }

  private static String shortened(String spec) {
    return spec.length() > WIDEST ? spec.substring(0, WIDEST - 3) + "..." : spec;
  }

  private static Document addRanking(Document document, Answer answer) {
    answer.ranking().stream()
        .collect(Collectors.groupingBy(RankedModel::stage, TreeMap::new, Collectors.toList()))
        .forEach(
            (stage, models) ->
                document
                    .heading(
                        List.of(
                                "The ARIMA models, by their scores",
                                "The wider linear models and their rivals",
                                "The search for a better model")
                            .get(stage - 1))
                    .table(
                        List.of("model", "transform", "law", "charges", "deviance", "score"),
                        models.stream()
                            .map(
                                one ->
                                    List.of(
                                        one.name(),
                                        String.join(",", one.transforms()),
                                        one.law(),
                                        one.charges().entrySet().stream()
                                            .map(
                                                charge ->
                                                    charge.getKey()
                                                        + " "
                                                        + tenths(charge.getValue()))
                                            .collect(Collectors.joining(", ")),
                                        tenths(one.deviance()),
                                        tenths(one.score())))
                            .toList(),
                        4));
    return document;
  }

  private static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  private static Fields fields(RankedModel one) {
    return new Fields()
        .put("stage", one.stage())
        .put("model", one.name())
        .put("transform", one.transforms().isEmpty() ? null : String.join(",", one.transforms()))
        .put("score", one.score())
        .put("deviance", one.deviance())
        .put("law", one.law())
        .put(
            "charges",
            one.charges().entrySet().stream()
                .map(
                    charge ->
                        new Fields().put("part", charge.getKey()).put("charge", charge.getValue()))
                .toList());
  }

  /** A model without its transform would be fitted on the wrong scale. */
  private static String named(String model, List<String> transforms) {
    return model + (transforms.isEmpty() ? "" : ", after " + String.join(",", transforms)) + ": ";
  }

  private static Fields start(Shown one, @Nullable Answer answer) {
    Optional<Answer> own = Optional.ofNullable(answer);
    return new Fields()
        .put("summary", own.map(Answer::summary).orElse(null))
        .put("p", own.map(Answer::p).orElse(null))
        .put("q", one.result().q())
        .put("firm", own.map(Answer::firm).orElse(null))
        .put(
            "findings",
            own.map(Answer::findings).orElse(List.of()).stream().map(Names::label).toList())
        .put("transform", transform(one))
        .put("linearModel", own.map(Answer::linearModel).orElse(null))
        .put(
            "allowances",
            own.map(Answer::allowances).orElse(List.of()).stream().map(AllowedFor::term).toList())
        .put("model", own.map(Answer::model).orElse(null))
        .put(
            "modelTransform",
            own.map(Answer::modelTransforms)
                .filter(chain -> !chain.isEmpty())
                .map(chain -> String.join(",", chain))
                .orElse(null))
        .put("adequate", own.map(Answer::adequate).orElse(null))
        .put("bicGain", own.map(Answer::gain).orElse(null))
        .put("command", one.spelt(own.flatMap(Answer::command)))
        .put("modelCommand", one.spelt(own.flatMap(Answer::modelCommand)));
  }

  private static Fields fields(Shown one, Answer answer) {
    return start(one, answer)
        .put(
            "allowances",
            answer.allowances().stream()
                .map(
                    each ->
                        new Fields()
                            .put("kind", each.kind())
                            .put("term", each.term())
                            .put("description", each.description())
                            .put("rows", each.rows())
                            .put("dates", each.dates()))
                .toList())
        .put("steps", answer.steps())
        .put("remarks", answer.remarks())
        .put(
            "departures",
            answer.verdict().map(Assessment::findings).orElse(List.of()).stream()
                .map(VerdictView::fields)
                .toList())
        .put(
            "tried",
            answer.tried().stream()
                .map(
                    row -> {
                      Optional<Assessment> verdict = Optional.ofNullable(row.verdict());
                      return new Fields()
                          .put("model", row.name())
                          .put("bic", row.bic())
                          .put("p", verdict.map(Assessment::p).orElse(null))
                          .put("adequate", row.adequate())
                          .put(
                              "findings",
                              verdict.map(Assessment::found).orElse(List.of()).stream()
                                  .map(Names::label)
                                  .toList());
                    })
                .toList())
        .put("ranking", answer.ranking().stream().map(AnswerView::fields).toList())
        .put("untried", answer.untried())
        .put(
            "families",
            answer.families().stream()
                .map(
                    family ->
                        new Fields()
                            .put("family", family.name())
                            .put("model", family.model())
                            .put(
                                "transform",
                                family.transforms().isEmpty()
                                    ? null
                                    : String.join(",", family.transforms()))
                            .put("score", family.score())
                            .put("weight", family.weight())
                            .put("adequate", family.adequate()))
                .toList())
        .put(
            "regimes",
            RegimeTables.fields(
                answer.fit().map(Estimates::regimes).orElse(List.of()), answer.given()))
        .put("evaluateCommand", one.spelt(answer.evaluation()))
        .put("step", answer.command().map(VerdictView::fields).orElse(null));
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
                    one ->
                        one.fields()
                            .put(
                                "diagnosis",
                                one.result()
                                    .answer()
                                    .map(answer -> fields(one, answer))
                                    .orElse(null)))
                .toList());
  }

  @Override
  public List<Fields> rows() {
    return outcomes.stream()
        .map(
            one ->
                new Fields()
                    .put("series", one.name())
                    .put("n", one.n())
                    .putAll(start(one, one.result().answer().orElse(null)))
                    .put("warnings", one.allWarnings())
                    .put("seed", seed)
                    .put("error", one.error()))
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
