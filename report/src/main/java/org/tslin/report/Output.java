package org.tslin.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.Answer;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.internal.charts.Pages;
import org.tslin.internal.formats.Build;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.internal.formats.Json;
import org.tslin.internal.formats.LatexStyle;
import org.tslin.internal.formats.MarkdownStyle;
import org.tslin.internal.formats.Style;
import org.tslin.internal.views.AnswerView;
import org.tslin.internal.views.CompareView;
import org.tslin.internal.views.CouplingView;
import org.tslin.internal.views.EvaluationView;
import org.tslin.internal.views.FigureView;
import org.tslin.internal.views.FitView;
import org.tslin.internal.views.PartsView;
import org.tslin.internal.views.ReproductionView;
import org.tslin.internal.views.ResidualsView;
import org.tslin.internal.views.RunsView;
import org.tslin.internal.views.SeriesView;
import org.tslin.internal.views.Shown;
import org.tslin.internal.views.SimulationView;
import org.tslin.internal.views.Speaker;
import org.tslin.internal.views.StudyView;
import org.tslin.internal.views.TestView;
import org.tslin.internal.views.View;
import org.tslin.study.DataProcess;
import org.tslin.study.Reproduction;
import org.tslin.study.StudyResult;

/**
 * A result in every format, as the command line prints it. Immutable.
 *
 * <pre>
 * Output output = Output.of(Diagnosis.standard().test(reading));
 * System.out.print(output.as(Format.TEXT));
 * output.writeReport(writer);
 * </pre>
 *
 * @since 1.2
 */
public final class Output {
  private final Function<Speaker, View> views;
  private final Speaker speaker;
  private final long seed;

  private Output(Function<Speaker, View> views, Speaker speaker, long seed) {
    this.views = views;
    this.speaker = speaker;
    this.seed = seed;
  }

  private static Output showing(Function<Speaker, View> views, long seed) {
    return new Output(views, Caller.java().speaker, seed);
  }

  /** Shows a diagnosis, a test, a fit or a comparison of one series. */
  public static Output of(SeriesResult result) {
    return ofSeries(List.of(result), false);
  }

  /**
   * Shows the results of one command on a batch.
   *
   * @throws InputException if no series could be analysed
   */
  public static Output ofBatch(List<SeriesResult> results) {
    return ofSeries(List.copyOf(results), true);
  }

  /**
   * Shows a diagnosis, and after it each model's score and charges.
   *
   * @since 1.3
   */
  public static Output ofRanking(SeriesResult diagnosis) {
    if (diagnosis.answer().isEmpty()) {
      throw new InputException("only a diagnosis has a ranking");
    }
    Analysis analysis = diagnosis.analysis();
    return showing(
        speaker ->
            new AnswerView(
                shown(List.of(diagnosis), speaker, false),
                false,
                analysis.alpha(),
                analysis.seed(),
                true),
        analysis.seed());
  }

  private static Output ofSeries(List<SeriesResult> results, boolean batch) {
    if (results.isEmpty()) {
      throw new InputException("a batch needs at least one series");
    }
    SeriesResult first =
        results.stream()
            .filter(result -> result.error().isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    InputException.of(
                        "no column could be analysed; for '" + results.get(0).name() + "', ",
                        results.get(0).error().orElseThrow()));
    if (batch
        && first.answer().isPresent()
        && results.stream().allMatch(result -> result.answer().map(Answer::p).isEmpty())) {
      throw new InputException(
          "no column could be tested; for '"
              + first.name()
              + "': "
              + first.answer().orElseThrow().summary());
    }
    Analysis analysis = first.analysis();
    return showing(
        speaker -> {
          List<Shown> shown = shown(results, speaker, batch);
          if (first.answer().isPresent()) {
            return new AnswerView(shown, batch, analysis.alpha(), analysis.seed(), false);
          }
          if (first.coupling().isPresent()) {
            return new CouplingView(shown, batch, analysis.alpha(), analysis.seed());
          }
          if (first.evaluation().isPresent()) {
            return new EvaluationView(shown, analysis.seed());
          }
          if (first.verdict().isPresent()) {
            return new TestView(
                shown, batch, analysis.adjustment().isPresent(), analysis.alpha(), analysis.seed());
          }
          if (first.comparison().isPresent()) {
            return new CompareView(shown, analysis.alpha(), analysis.seed());
          }
          return first.fit().isPresent()
              ? new FitView(shown, analysis.seed())
              : new SeriesView(shown, false);
        },
        analysis.seed());
  }

  private static List<Shown> shown(List<SeriesResult> results, Speaker speaker, boolean batch) {
    return results.stream().map(result -> new Shown(result, speaker, batch)).toList();
  }

  /** Shows the values of series, a column for each, and with or without their dates. */
  public static Output ofValues(List<SeriesResult> results, boolean dated) {
    if (dated
        && results.stream()
            .anyMatch(one -> one.error().isEmpty() && one.series().dates().isEmpty())) {
      throw InputException.of(
          Message.option("dates"),
          " needs dates, and the series has none; drop it, or settle the dates with ",
          Message.option("date-column"),
          " or ",
          Message.option("date-order"));
    }
    return showing(speaker -> new SeriesView(shown(results, speaker, false), dated), 0);
  }

  /** Shows the residuals of fits; {@code named} adds a column for the series' names. */
  public static Output ofResiduals(List<SeriesResult> fits, boolean named) {
    return showing(speaker -> new ResidualsView(shown(fits, speaker, false), named), 0);
  }

  /** Shows a study. */
  public static Output of(StudyResult study) {
    return showing(speaker -> new StudyView(study, false), study.analysis().seed());
  }

  /**
   * Shows a study with its simulated critical values.
   *
   * @throws InputException unless it kept each run
   * @since 1.3
   */
  public static Output ofCriticalValues(StudyResult study) {
    RunsView.requireRuns(study);
    return showing(speaker -> new StudyView(study, true), study.analysis().seed());
  }

  /**
   * Shows each run's statistic and p-value.
   *
   * @throws InputException unless the study kept them
   * @since 1.3
   */
  public static Output ofRuns(StudyResult study) {
    RunsView.requireRuns(study);
    return showing(speaker -> new RunsView(study.rates()), study.analysis().seed());
  }

  /** Shows the series that a process gave with this seed. */
  public static Output ofSimulation(DataProcess process, List<TimeSeries> runs, long seed) {
    return showing(
        speaker -> {
          SimulationView view =
              new SimulationView(
                  runs.get(0).length(), process.statedPeriod().orElse(1), seed, speaker);
          for (int run = 0; run < runs.size(); run++) {
            view.add(process.name(), runs.size() == 1 ? "" : "_" + (run + 1), runs.get(run));
          }
          return view;
        },
        seed);
  }

  /** Shows a paper's experiments, as they were run with this seed. */
  public static Output of(Reproduction paper, long seed) {
    return showing(speaker -> new ReproductionView(paper, seed), seed);
  }

  /** Shows the points of each of its figures, by the figure's name. */
  public static Map<String, Output> ofFigures(Reproduction paper) {
    Map<String, Output> figures = new TreeMap<>();
    new ReproductionView(paper, 0)
        .figures()
        .forEach(
            (name, points) -> figures.put(name, showing(speaker -> new FigureView(points), 0)));
    return figures;
  }

  /** Shows the parts of one kind, such as {@code models}, or all for null. */
  public static Output ofParts(Registry registry, @Nullable String kind) {
    View view = new PartsView(registry, kind);
    return showing(speaker -> view, 0);
  }

  /** Returns it in the words of this caller; by default, in those of a Java program. */
  public Output to(Caller caller) {
    return new Output(views, caller.speaker, seed);
  }

  /** Writes it in a format. */
  public void write(Format format, Writer out) throws IOException {
    View view = views.apply(speaker);
    try {
      switch (format) {
        case TEXT -> view.text(out);
        case JSON -> Json.write(view.json(), out, true);
        case CSV -> view.csv(out);
        case MARKDOWN -> out.write(view.document().render(new MarkdownStyle()));
        case LATEX ->
            out.write(
                "% Needs \\usepackage{booktabs}.\n" + view.document().render(new LatexStyle()));
      }
    } catch (UncheckedIOException e) {
      // The CSV writer wraps its failures.
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** Returns it in a format. */
  public String as(Format format) {
    StringWriter text = new StringWriter();
    try {
      write(format, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * Writes a self-contained HTML page with charts.
   *
   * @throws InputException for a list, a reading or a simulation
   */
  public void writeReport(Writer out) throws IOException {
    Pages.of(views.apply(speaker), speaker).write(out, speaker.asTyped(), seed);
  }

  /**
   * Writes one line of JSON with the {@code result}, its {@code rows}, {@code text} and {@code
   * html}, and these notes and warnings.
   */
  public void writeReply(List<String> notes, List<String> warnings, Writer out) throws IOException {
    writeReply(notes, warnings, false, out);
  }

  /**
   * The same, and if asked with the data of the report's {@code charts} and with its {@code latex}.
   *
   * @since 1.3
   */
  public void writeReply(List<String> notes, List<String> warnings, boolean charts, Writer out)
      throws IOException {
    View view = views.apply(speaker);
    Document document = view.document();
    Json.write(
        new Fields()
            .put("result", view.reply())
            .putAll(
                charts
                    ? new Fields()
                        .put("charts", Pages.of(view, speaker).charts())
                        .put("latex", document.render(new LatexStyle()))
                    : new Fields())
            .put("rows", view.rows())
            .put("text", document.render(Style.text()))
            .put("html", document.render(Style.html()))
            .put("notes", notes)
            .put("warnings", warnings),
        out,
        false);
  }

  /** Returns what was done to the input, which no format shows in its text. */
  public List<String> notes() {
    return views.apply(speaker).notes();
  }

  /** Returns the warnings that the text holds, for formats in which they could be overlooked. */
  public List<String> warnings() {
    return views.apply(speaker).warnings();
  }

  /** Returns the version of tslin. */
  public static String version() {
    return Build.property("version");
  }
}
