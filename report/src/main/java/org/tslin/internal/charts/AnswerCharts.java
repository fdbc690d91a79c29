package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.AllowedFor;
import org.tslin.diagnosis.Answer;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Groups;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.views.AnswerView;
import org.tslin.internal.views.FitView;
import org.tslin.internal.views.Shown;

/**
 * The report of a diagnosis: the raw series with its events and variance profile, then the series
 * as it was tested, then why.
 */
final class AnswerCharts {
  private static final int BRIEF_STRETCHES = 200;

  private AnswerCharts() {}

  static void addTo(Page page, AnswerView view) {
    if (view.batch()) {
      page.heading(view.headline());
      Overview.addTo(
          page,
          "model",
          view.outcomes().stream()
              .map(
                  one -> {
                    Answer answer = one.result().answer().orElse(null);
                    return new Overview.Row(
                        one.name(),
                        answer == null ? "" : Objects.toString(answer.model(), ""),
                        answer == null ? "not analysed: " + one.error() : AnswerView.brief(one),
                        one.n(),
                        answer == null ? null : answer.p(),
                        one.result().q(),
                        answer == null ? null : part -> addTo(part, one, BRIEF_STRETCHES));
                  })
              .toList(),
          view.outcomes().get(0).result().analysis().threads());
      page.folded("All answers and warnings", view.document());
    } else {
      addTo(page, view.outcomes().get(0), Chart.STRETCHES);
    }
    page.inputNotes(view.notes());
  }

  private static void addTo(Page page, Shown one, int stretches) {
    SeriesResult result = one.result();
    Answer answer = result.answer().orElseThrow();
    page.tables(AnswerView.addTo(new Document(), one));
    List<Chart.Mark> marks =
        Groups.of(answer.allowances(), AllowedFor::kind).entrySet().stream()
            .map(
                group ->
                    new Chart.Mark(
                        group.getKey().replace('-', ' '),
                        group.getValue().stream().flatMap(each -> each.rows().stream()).toList(),
                        Set.of("pulse", "decay").contains(group.getKey())))
            .toList();
    TimeSeries given = answer.given();
    List<Chart> raw =
        new ArrayList<>(
            List.of(
                new Chart("Series", "t", given.name(), true)
                    .overTime(Gaps.joined(given.values()), given, marks, stretches)));
    Assessment verdict = answer.verdict().orElse(null);
    Workbench sample =
        verdict == null ? null : Workbench.fitted(result.analysis().model(), result.series());
    if (sample != null && sample.fit().heteroscedastic()) {
      sample
          .fit()
          .volatility()
          .ifPresent(
              sd ->
                  raw.add(
                      new Chart("Variance profile", "t", "standard deviation", true)
                          .overTime(sd, given, List.of(), stretches)));
    }
    page.section(
        "The series as it came",
        "The events and breaks that are allowed for are marked. A straight line bridges any gap.",
        raw);
    if (verdict == null || sample == null) {
      return;
    }
    List<Chart> tested = new ArrayList<>();
    // Without a transform or a term, the adjusted series is the one above.
    if (!result.transforms().isEmpty() || sample.adjustment() != null) {
      tested.add(
          new Chart(
                  "Series on the chosen scale, without differences, seasons and events",
                  "t",
                  "x",
                  true)
              .overTime(
                  Arrays.copyOf(sample.xInUnits(), sample.xLength()), given, List.of(), stretches));
    }
    tested.add(
        new Chart("Standardised residuals", "t", "z", true)
            .overTime(sample.residuals(), given, List.of(), stretches));
    page.section(
        "The series as it was tested",
        "The residuals are what the linear model leaves, over their standard deviation.",
        tested);
    answer
        .fit()
        .filter(any -> answer.modelCommand().isPresent())
        .ifPresent(
            fit -> {
              page.tables(
                  FitView.addParameters(
                      fit,
                      new Document().heading("The best model").paragraph(FitView.sentence(fit))));
              RegimeCharts.addTo(page, fit.regimes(), given, given.values(), stretches);
            });
    EvidenceCharts evidence = new EvidenceCharts(sample, verdict, result.analysis().seed());
    if (stretches < Chart.STRETCHES) {
      evidence.addBriefly(page, "Why");
    } else {
      evidence.addTo(page);
      page.members(verdict);
    }
  }
}
