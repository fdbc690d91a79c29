package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tslin.bispectrum.Bicoherence;
import org.tslin.diagnosis.Coupling;
import org.tslin.internal.formats.Document;
import org.tslin.internal.views.CouplingView;
import org.tslin.internal.views.Shown;

/** The report of {@code bispectrum}: the spectrum, the heat map with its peaks, and the table. */
final class CouplingCharts {
  /** A finer grid is drawn by the largest value of each square, so that no peak is lost. */
  private static final int MOST_CELLS = 128;

  private CouplingCharts() {}

  static void addTo(Page page, CouplingView view) {
    if (view.batch()) {
      page.heading(view.headline());
      Overview.addTo(
          page,
          "model",
          view.outcomes().stream()
              .map(
                  one ->
                      one.error() != null
                          ? new Overview.Row(
                              one.name(),
                              "",
                              "not analysed: " + one.error(),
                              one.n(),
                              null,
                              null,
                              null)
                          : new Overview.Row(
                              one.name(),
                              Objects.requireNonNull(one.fit()).selected(),
                              CouplingView.summary(one),
                              one.n(),
                              one.result().coupling().orElseThrow().p(),
                              one.result().q(),
                              part -> addTo(part, view, one, MOST_CELLS / 4)))
              .toList(),
          1);
    } else {
      addTo(page, view, view.outcomes().get(0), MOST_CELLS);
    }
    page.inputNotes(view.notes());
  }

  private static void addTo(Page page, CouplingView view, Shown one, int cells) {
    Coupling found = one.result().coupling().orElseThrow();
    Bicoherence grid = found.grid();
    String unit = CouplingView.unit(one);
    int half = grid.segment() / 2;
    double[] power = grid.spectrum();
    IntFunction<double[]> point =
        k ->
            new double[] {
              found.frequency(k), 10 * Math.log10(Math.max(power[k], Double.MIN_NORMAL))
            };
    Chart spectrum =
        new Chart("Spectrum", unit, "dB", true)
            .add("line", "", IntStream.range(1, half).mapToObj(point).toList())
            .set("xRange", new double[] {0, found.frequency(half)});
    int top =
        IntStream.range(0, half).filter(j -> !Double.isNaN(grid.at(2, j))).max().orElseThrow() + 1;
    int side = (top - 1) / cells + 1;
    List<double[]> heat = new ArrayList<>();
    for (int i = 0; i < top; i += side) {
      for (int j = i; j < top; j += side) {
        int low = i;
        int high = j;
        IntStream.range(0, side * side)
            .mapToDouble(k -> grid.at(low + k / side, high + k % side))
            .filter(Double::isFinite)
            .max()
            .ifPresent(
                b ->
                    heat.add(
                        new double[] {
                          found.frequency(high) + found.frequency(side - 1) / 2,
                          found.frequency(low) + found.frequency(side - 1) / 2,
                          Math.rint(1000 * b) / 1000
                        }));
      }
    }
    Chart map =
        new Chart("Bicoherence", "f2, " + unit, "f1, " + unit, true)
            .add("heat", "", heat)
            .set("cell", found.frequency(side))
            .set("top", 1)
            .set("xRange", new double[] {0, found.frequency(top + 2)})
            .set("yRange", new double[] {0, found.frequency(Math.min(top + 2, half / 2))});
    if (!found.peaks().isEmpty()) {
      map.add(
          "marks",
          "significant peak",
          found.peaks().stream().map(peak -> new double[] {peak.f2(), peak.f1()}).toList());
      Coupling.Peak first = found.peaks().get(0);
      spectrum.add(
          "marks",
          "the strongest pair and its sum",
          DoubleStream.of(first.f1(), first.f2(), first.f1() + first.f2())
              .mapToObj(f -> point.apply((int) Math.round(f / found.frequency(1))))
              .toList());
    }
    page.section(
        CouplingView.summary(one),
        "A linear series has a flat bicoherence. A peak at f1 and f2 says that the phase at their"
            + " sum follows theirs.",
        List.of(spectrum, map));
    page.tables(view.addTables(new Document(), one));
  }
}
