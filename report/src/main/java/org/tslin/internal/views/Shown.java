package org.tslin.internal.views;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Message;
import org.tslin.Warning;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.Epoch;
import org.tslin.diagnosis.Estimates;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.diagnosis.Step;
import org.tslin.diagnosis.TestRow;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.internal.text.Gathered;

/** The result for one series, in the words of one caller. */
public record Shown(SeriesResult result, Speaker speaker, boolean batch) {
  public String name() {
    return result.name();
  }

  public int n() {
    return result.series().length();
  }

  public @Nullable String error() {
    return result.error().map(speaker::say).orElse(null);
  }

  public @Nullable Estimates fit() {
    return result.fit().orElse(null);
  }

  public @Nullable Assessment verdict() {
    return result.verdict().orElse(null);
  }

  List<TestRow> results() {
    return result.rows();
  }

  public List<String> warnings() {
    return speaker.warnings(result.warnings());
  }

  /** Returns the step as the caller types it, if any option does it. */
  @Nullable String spelt(Optional<Step> step) {
    Epoch epoch = result.epoch().orElse(null);
    return step.flatMap(
            one ->
                epoch == null
                    ? speaker.spell(one, batch ? name() : null, null)
                    : speaker.spell(
                        one,
                        speaker.takesSeveral() ? epoch.column() : null,
                        epoch.firstRow() + ".." + epoch.lastRow()))
        .orElse(null);
  }

  /** Adds the next step, as a call where there is one. */
  public void addNext(Document document, String lead) {
    String call = spelt(result.next());
    if (call != null) {
      document.command(lead, call);
    } else {
      result.next().ifPresent(step -> document.paragraph(lead + step.sentence()));
    }
  }

  private @Nullable String date(int row) {
    List<Temporal> dates = result.series().dates();
    return dates.isEmpty() ? null : dates.get(row).toString();
  }

  public String heading() {
    return name()
        + ", n = "
        + n()
        + (date(0) == null ? "" : ", " + date(0) + " to " + date(n() - 1))
        + (rate() == null ? "" : ", at " + Digits.brief(rate()) + " Hz");
  }

  public @Nullable Double rate() {
    OptionalDouble rate = result.series().rate();
    return rate.isPresent() ? Double.valueOf(rate.getAsDouble()) : null;
  }

  /** Returns so many rows in seconds, if the series has a rate. */
  @Nullable Double seconds(@Nullable Integer rows) {
    Double rate = rate();
    return rate == null || rows == null ? null : Double.valueOf(rows / rate);
  }

  /** The sentence on why the model is seasonal, if there is one. */
  List<String> modelChoice() {
    return speaker.say(result.whySeasonal().stream().toList());
  }

  List<String> allWarnings() {
    return Stream.concat(speaker.say(result.notes()).stream(), warnings().stream()).toList();
  }

  /** The analysis' warnings, or its error. */
  List<String> problems() {
    return error() == null ? warnings() : List.of("not analysed: " + error());
  }

  /** Says why the fit's AIC and BIC cannot be set beside those of any other fit to the column. */
  @Nullable String aicNote() {
    Estimates fit = fit();
    if (fit == null || fit.logLikelihood() == null) {
      return null;
    }
    List<String> limits = new ArrayList<>();
    if (fit.residualCount() < n()) {
      limits.add(
          "another number of residuals (this one has "
              + fit.residualCount()
              + " for "
              + n()
              + " values)");
    }
    if (!result.transforms().isEmpty()) {
      limits.add("another transform than " + String.join(",", result.transforms()));
    }
    return limits.isEmpty()
        ? null
        : "AIC and BIC cannot be compared with those of a fit with "
            + String.join(" or ", limits)
            + "; "
            + speaker.command("compare")
            + " puts models of the same values on common rows.";
  }

  @Nullable Integer period() {
    return result.period().isPresent() ? Integer.valueOf(result.period().getAsInt()) : null;
  }

  Fields fields() {
    return seriesFields()
        .put(
            "fit",
            result.fit().map(fit -> FitView.fields(fit).put("aicNote", aicNote())).orElse(null));
  }

  Fields seriesFields() {
    return new Fields()
        .put("name", name())
        .put("n", n())
        .put("from", date(0))
        .put("to", date(n() - 1))
        .put("period", period())
        .putAll(rate() == null ? new Fields() : new Fields().put("rate", rate()))
        .putAll(
            result
                .epoch()
                .map(
                    epoch ->
                        new Fields()
                            .put(
                                "epoch",
                                new Fields()
                                    .put("column", epoch.column())
                                    .put("firstRow", epoch.firstRow())
                                    .put("lastRow", epoch.lastRow())))
                .orElseGet(Fields::new))
        .put("modelChoice", result.whySeasonal().map(speaker::say).orElse(null))
        .put("error", error())
        .put("warnings", allWarnings())
        .put(
            "warningCodes",
            Stream.concat(
                    result.notes().stream().map(note -> "input"), codes(result.warnings()).stream())
                .toList());
  }

  static List<String> codes(List<Warning> warnings) {
    return warnings.stream().map(Warning::code).toList();
  }

  /** Says each line once, with the items that it is about unless that is all of them. */
  public static <T> List<String> gathered(
      List<T> items, Function<T, String> name, Function<T, List<String>> lines) {
    return Gathered.of(items, name, one -> lines.apply(one).stream().map(Message::of).toList())
        .stream()
        .map(Message::toString)
        .toList();
  }

  public static List<String> notes(List<Shown> all) {
    return gathered(all, Shown::name, one -> one.speaker.say(one.result.notes()));
  }

  /** Returns whether its p-value counts at this rate of false discoveries. */
  public boolean discovered(double rate) {
    Double q = result.q();
    return q != null && q <= rate;
  }
}
