package org.tslin.internal.views;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.bispectrum.Bicoherence;
import org.tslin.diagnosis.Coupling;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.formats.Csv;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.internal.text.Words;

/** The output of {@code bispectrum}, for one series or a batch. */
public record CouplingView(List<Shown> outcomes, boolean batch, double alpha, long seed)
    implements View {
  private static final int MOST_SHOWN = 20;

  private static Coupling of(Shown one) {
    return one.result().coupling().orElseThrow();
  }

  public static String unit(Shown one) {
    return one.rate() == null ? "cycles a row" : "Hz";
  }

  private static String frequency(Shown one, double f) {
    return Digits.brief(f) + (one.rate() == null ? "" : " Hz");
  }

  /** Returns the length of a cycle, such as "11 years", if the dates are even. */
  private static @Nullable String period(Shown one, double f) {
    List<Temporal> dates = one.result().series().dates();
    if (one.rate() != null || dates.isEmpty()) {
      return null;
    }
    double days =
        Duration.between(Spacing.start(dates.get(0)), Spacing.start(dates.get(dates.size() - 1)))
                .toSeconds()
            / 86_400.0
            / (dates.size() - 1)
            / f;
    return days > 700
        ? Digits.significant(days / 365.25, 3) + " years"
        : days > 60
            ? Digits.significant(days / 30.44, 3) + " months"
            : days > 2
                ? Digits.significant(days, 3) + " days"
                : Digits.significant(24 * days, 3) + " hours";
  }

  /** A dated series has cycles of some length, where a signal has frequencies. */
  private static String pair(Shown one, Coupling.Peak top) {
    boolean dated = period(one, top.f1()) != null;
    boolean self = top.f1() == top.f2();
    DoubleFunction<String> name =
        f -> Objects.requireNonNullElse(period(one, f), frequency(one, f));
    return (dated
            ? (self ? "A cycle of " : "Cycles of ")
            : one.rate() == null ? "In cycles a row, " : "")
        + name.apply(top.f1())
        + (self ? " couples with itself" : " and " + name.apply(top.f2()) + " couple")
        + (dated ? " into one of " : " into ")
        + name.apply(top.f1() + top.f2());
  }

  public static String summary(Shown one) {
    Coupling found = of(one);
    if (found.peaks().isEmpty()) {
      return "No frequencies are found to couple (p = " + Digits.brief(found.p()) + ").";
    }
    Coupling.Peak top = found.peaks().get(0);
    int more = found.peaks().size() - 1;
    return pair(one, top)
        + " (bicoherence "
        + Digits.fixed(top.bicoherence(), 2)
        + ", p = "
        + Digits.brief(top.p())
        + ")"
        + (top.fixedLines() ? ", but they are fixed lines and may not interact." : ".")
        + (more == 0
            ? ""
            : " " + Words.count(more, "more pair couples", "more pairs couple") + " too.");
  }

  @Override
  public Document document() {
    Document document = new Document();
    if (!batch) {
      return addTables(document.heading(summary(outcomes.get(0))), outcomes.get(0));
    }
    document.heading(headline()).caption("coupling", "The strongest pair of each series");
    document.table(
        List.of("series", "f1", "f2", "bicoherence", "pairs", "n", "p", "q"),
        outcomes.stream()
            .map(
                one -> {
                  Optional<Coupling> found = one.result().coupling();
                  Optional<Coupling.Peak> top =
                      found.flatMap(own -> own.peaks().stream().findFirst());
                  return List.of(
                      one.name(),
                      Digits.brief(top.map(Coupling.Peak::f1).orElse(null)),
                      Digits.brief(top.map(Coupling.Peak::f2).orElse(null)),
                      top.map(
                              peak ->
                                  Digits.fixed(peak.bicoherence(), 2)
                                      + (peak.fixedLines() ? " (fixed lines)" : ""))
                          .orElse(""),
                      Digits.brief(found.map(own -> own.peaks().size()).orElse(null)),
                      String.valueOf(one.n()),
                      Digits.p(found.map(Coupling::p).orElse(null)),
                      Digits.p(one.result().q()));
                })
            .toList(),
        1);
    return document
        .paragraph(
            "Each p allows for all the pairs of its series. Of the series with q up to a given"
                + " value, about that share are false discoveries. Seed "
                + seed
                + ".")
        .warnings(warnings());
  }

  public String headline() {
    long tested = outcomes.stream().filter(one -> one.error() == null).count();
    return "Frequencies couple in "
        + outcomes.stream().filter(one -> one.discovered(alpha)).count()
        + " of "
        + tested
        + " series at a "
        + Digits.percent(alpha)
        + " rate of false discoveries."
        + BatchTables.untested(outcomes.size() - tested);
  }

  /** Adds the peaks and the method. */
  public Document addTables(Document document, Shown one) {
    Coupling found = of(one);
    document.paragraph(one.heading() + ".");
    if (!found.peaks().isEmpty()) {
      document.caption("peaks-" + one.name(), "Peaks of the bicoherence, in " + unit(one));
    }
    document.table(
        List.of(
            "f1",
            "f2",
            "f1 + f2",
            "period 1",
            "period 2",
            "bicoherence",
            "biphase",
            "p",
            "fixed lines"),
        found.peaks().stream()
            .limit(MOST_SHOWN)
            .map(
                peak ->
                    List.of(
                        Digits.brief(peak.f1()),
                        Digits.brief(peak.f2()),
                        Digits.brief(peak.f1() + peak.f2()),
                        Objects.toString(period(one, peak.f1()), ""),
                        Objects.toString(period(one, peak.f2()), ""),
                        Digits.fixed(peak.bicoherence(), 2),
                        Digits.fixed(peak.biphase(), 2),
                        Digits.p(peak.p()),
                        peak.fixedLines() ? "yes" : ""))
            .toList(),
        0);
    if (found.peaks().size() > MOST_SHOWN) {
      document.paragraph("The JSON has all " + found.peaks().size() + " peaks.");
    }
    if (found.peaks().stream().anyMatch(Coupling.Peak::fixedLines)) {
      document.paragraph(
          "Fixed lines keep their frequency and phase throughout, as mains hum or a season does."
              + " They have a high bicoherence without any interaction.");
    }
    return document
        .paragraph(
            "The bicoherence is not squared, and the biphase is in radians. They come from "
                + found.grid().segments()
                + " segments of "
                + found.grid().segment()
                + " rows, which resolve "
                + Digits.brief(found.frequency(1))
                + " "
                + unit(one)
                + " and see no frequency below "
                + Digits.brief(found.frequency(2))
                + ". Each p allows for all the pairs. It is from "
                + found.replicates()
                + " replicates of the "
                + found.calibration()
                + " under "
                + Objects.requireNonNull(one.fit()).selected()
                + ", with seed "
                + seed
                + ".")
        .warnings(one.warnings());
  }

  private static List<double[]> matrix(int size, ToDoubleBiFunction<Integer, Integer> cell) {
    return IntStream.range(0, size)
        .mapToObj(
            i -> IntStream.range(0, size).mapToDouble(j -> cell.applyAsDouble(i, j)).toArray())
        .toList();
  }

  private static Fields fields(Shown one, boolean grids) {
    Coupling found = of(one);
    Bicoherence grid = found.grid();
    int half = grid.segment() / 2;
    Fields fields =
        new Fields()
            .put("summary", summary(one))
            .put("rate", one.rate())
            .put("segment", grid.segment())
            .put("segments", grid.segments())
            .put("replicates", found.replicates())
            .put("p", found.p())
            .put("q", one.result().q())
            .put(
                "pairs",
                found.peaks().stream()
                    .map(
                        peak ->
                            new Fields()
                                .put("f1", peak.f1())
                                .put("f2", peak.f2())
                                .put("bicoherence", peak.bicoherence())
                                .put("biphase", peak.biphase())
                                .put("p", peak.p())
                                .put("fixedLines", peak.fixedLines())
                                .put("period1", period(one, peak.f1()))
                                .put("period2", period(one, peak.f2())))
                    .toList());
    return !grids
        ? fields
        : fields
            .put("frequencies", IntStream.range(0, half).mapToDouble(found::frequency).toArray())
            .put("spectrum", grid.spectrum())
            .put("bicoherence", matrix(half, grid::at))
            .put("biphase", matrix(half, grid::biphase))
            .put("pValues", matrix(half, found::p));
  }

  private Fields json(boolean grids) {
    return Fields.result()
        .put("seed", seed)
        .put("alpha", alpha)
        .put(
            "series",
            outcomes.stream()
                .map(
                    one ->
                        one.fields()
                            .put("bispectrum", one.error() == null ? fields(one, grids) : null))
                .toList());
  }

  @Override
  public Fields json() {
    return json(false);
  }

  @Override
  public Fields reply() {
    return json(true);
  }

  /** The packages get the peaks as their table, since their reply has the grid. */
  @Override
  public List<Fields> rows() {
    return outcomes.stream()
        .filter(one -> one.error() == null)
        .flatMap(
            one ->
                of(one).peaks().stream()
                    .map(
                        peak ->
                            new Fields()
                                .put("series", one.name())
                                .put("f1", peak.f1())
                                .put("f2", peak.f2())
                                .put("bicoherence", peak.bicoherence())
                                .put("biphase", peak.biphase())
                                .put("p", peak.p())))
        .toList();
  }

  @Override
  public void csv(Writer out) throws IOException {
    Csv.write(
        Stream.concat(
            Stream.<List<?>>of(List.of("series", "f1", "f2", "bicoherence", "biphase", "p")),
            outcomes.stream().filter(one -> one.error() == null).flatMap(CouplingView::cells)),
        out);
  }

  private static Stream<List<?>> cells(Shown one) {
    Coupling found = of(one);
    Bicoherence grid = found.grid();
    return IntStream.range(0, grid.segment() / 2)
        .boxed()
        .flatMap(
            i ->
                IntStream.range(i, grid.segment() / 2)
                    .filter(j -> !Double.isNaN(grid.at(i, j)))
                    .<List<?>>mapToObj(
                        j ->
                            List.of(
                                one.name(),
                                found.frequency(i),
                                found.frequency(j),
                                grid.at(i, j),
                                grid.biphase(i, j),
                                found.p(i, j))));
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
