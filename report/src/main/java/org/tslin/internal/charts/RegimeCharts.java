package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.Regime;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.ImpulseResponse;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Groups;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.views.RegimeTables;

/** The regimes of a fit shaded on its series, and its impulse responses. */
final class RegimeCharts {
  /** More spells than this would only tint the chart. */
  private static final int MOST_SPELLS = 400;

  private RegimeCharts() {}

  /**
   * Takes the values to draw, which end with the series' last row. The commonest regime is left
   * unshaded.
   */
  static void addTo(
      Page page, List<Regime> regimes, TimeSeries series, double[] values, int stretches) {
    if (regimes.isEmpty()) {
      return;
    }
    Chart chart =
        new Chart("Series and regimes", "t", series.name(), true)
            .overTime(Gaps.joined(values), series, List.of(), stretches);
    List<Chart> charts = new ArrayList<>(List.of(chart));
    Regime usual = Collections.max(regimes, Comparator.comparingDouble(Regime::share));
    double half =
        (Chart.time(series, series.length() - 1) - Chart.time(series, 0)) / (2 * series.length());
    for (Regime regime : regimes.stream().filter(own -> !own.equals(usual)).toList()) {
      List<int[]> spells = RegimeTables.spells(regime, series);
      if (spells.size() <= MOST_SPELLS) {
        chart.add(
            "shade",
            regime.name(),
            spells.stream()
                .map(
                    spell ->
                        new double[] {
                          Chart.time(series, spell[0]) - half, Chart.time(series, spell[1]) + half
                        })
                .toList());
      }
      if (Arrays.stream(regime.probabilities()).anyMatch(p -> p > 0 && p < 1)) {
        charts.add(
            new Chart("Probability of " + regime.name(), "t", "probability", true)
                .overTime(regime.probabilities(), series, List.of(), stretches)
                .set("yRange", new double[] {0, 1}));
      }
    }
    page.section(
        "The regimes",
        "A row is shaded where a regime other than the commonest is the likelier one.",
        charts);
  }

  static void addImpulses(Page page, List<ImpulseResponse> all) {
    List<Chart> charts = new ArrayList<>();
    Groups.of(all, ImpulseResponse::regime)
        .forEach(
            (regime, own) -> {
              Chart chart =
                  new Chart(
                          regime.equals("all") ? "Impulse responses" : "A shock in " + regime,
                          "lags",
                          "response to a unit",
                          false)
                      .rule("y", "", 0)
                      .set("dashes", true);
              own.forEach(
                  one ->
                      chart.add(
                          "line",
                          "shock " + Digits.brief(one.shock()),
                          perUnit(one.values(), one.shock())));
              ImpulseResponse last = own.get(own.size() - 1);
              charts.add(chart.add("dots", "linear model", perUnit(last.linear(), last.shock())));
            });
    page.section(
        "Impulse responses",
        "Each response is divided by its shock. Under a linear model all the lines would coincide.",
        charts);
  }

  private static List<double[]> perUnit(List<Double> values, double shock) {
    return IntStream.range(0, values.size())
        .mapToObj(step -> new double[] {step, values.get(step) / shock})
        .toList();
  }
}
