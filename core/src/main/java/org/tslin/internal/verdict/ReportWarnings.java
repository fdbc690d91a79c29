package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tslin.Message;
import org.tslin.Warning;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.series.TransformAdvice;
import org.tslin.internal.text.Words;

/** Gathers the warnings of the fit, the verdict and the tests, each once. */
final class ReportWarnings {
  private ReportWarnings() {}

  static List<Warning> gather(
      Plan plan,
      SeriesRun run,
      Judgement judgement,
      VerdictFacts verdict,
      int loudLag,
      List<Retest.Checked> checks) {
    Panel panel = judgement.panel;
    List<Warning> warnings = new ArrayList<>();
    TransformAdvice transform = verdict.advice().transform();
    if (transform != null) {
      warnings.add(transform.warning());
    }
    warnings.addAll(run.observed.fit().codedWarnings());
    if (!run.observed.fit().converged()) {
      warnings.add(
          Warning.of(
              "not-converged",
              "the fit did not converge, so no p-value can be trusted; try a smaller model"));
    }
    warnings.addAll(run.warnings);
    checks.stream()
        .filter(checked -> checked.screening().plain())
        .flatMap(checked -> checked.parts().stream())
        .forEach(
            part ->
                warnings.add(
                    Warning.of(
                        part.kind(),
                        "the series has "
                            + part.description()
                            + "; check the source, and add the terms to the model if that is"
                            + " real")));
    verdict.artefacts().forEach(artefact -> warnings.add(artefact.warning()));
    Symptoms.notStandardised(run.observed.residuals()).ifPresent(warnings::add);
    if (loudLag > 0) {
      warnings.add(
          Warning.of(
              "autocorrelated-residuals",
              "the residuals are plainly autocorrelated at lag "
                  + loudLag
                  + ", which can make any test reject"
                  + verdict
                      .advice()
                      .next()
                      .filter(
                          step ->
                              transform == null
                                  && verdict.decisive() == null
                                  && !step.model().isEmpty())
                      .map(step -> "; first enlarge the model (as in " + step.model() + ")")
                      .orElse("")));
    }
    long nulls =
        panel.tests().stream()
            .filter(CalibratedTest::simulated)
            .map(test -> test.draws().source)
            .distinct()
            .count();
    if (plan.alpha * (plan.replicates() + 1.0) < nulls) {
      warnings.add(
          Warning.of(
              "few-replicates",
              "with "
                  + plan.replicates()
                  + " replicates the verdict cannot reach the level "
                  + plan.alpha
                  + "; use more replicates"));
    }
    Map<Warning, List<CalibratedTest>> sources = new LinkedHashMap<>();
    for (List<CalibratedTest> tests : judgement.tests) {
      for (CalibratedTest test : tests) {
        boolean used = !test.battery || panel.tests().contains(test);
        for (Warning warning : used ? test.found().remarks().codedWarnings() : List.<Warning>of()) {
          sources.computeIfAbsent(warning, key -> new ArrayList<>()).add(test);
        }
        if (test.battery && !test.answered() && panel.isBattery()) {
          warnings.add(
              Warning.of(
                  "member-left-out",
                  "the verdict leaves out " + test.name + ": " + test.found().reason()));
        }
      }
    }
    sources.forEach(
        (warning, tests) ->
            warnings.add(
                Warning.of(
                    warning.code(), Message.of(about(tests, plan) + ": ", warning.message()))));
    return List.copyOf(warnings);
  }

  /** Names the p-values that a warning is about, and their calibrators only if some are spared. */
  private static String about(List<CalibratedTest> tests, Plan plan) {
    List<CalibratedTest> rows = tests.stream().filter(test -> !test.battery).toList();
    List<String> names = rows.stream().map(test -> test.name).distinct().toList();
    List<String> calibrators =
        rows.stream().map(test -> test.calibrator.name()).distinct().toList();
    List<String> parts = new ArrayList<>();
    if (!rows.isEmpty()) {
      parts.add(
          "the "
              + (calibrators.size() == plan.calibrators.size() ? "" : Words.list(calibrators) + " ")
              + (rows.size() > 1 ? "p-values" : "p-value")
              + " of "
              + Words.list(names));
    }
    if (rows.size() < tests.size()) {
      parts.add("the overall p");
    }
    return "about " + String.join(", and ", parts);
  }
}
