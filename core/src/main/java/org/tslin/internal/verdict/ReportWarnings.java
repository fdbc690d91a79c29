package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tslin.Message;
import org.tslin.Warning;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.series.Remedy;

/** Gathers the warnings of the fit, the verdict and the tests, each once. */
final class ReportWarnings {
  private ReportWarnings() {}

  static List<Warning> gather(
      Plan plan,
      SeriesRun run,
      Panel panel,
      Ruling ruling,
      int loudLag,
      List<Retest.Checked> checks,
      boolean counts) {
    List<Warning> warnings = new ArrayList<>();
    Remedy remedy = ruling.course().remedy();
    if (remedy != null) {
      warnings.add(remedy.warning());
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
        .filter(checked -> checked.suspicion().plain())
        .flatMap(checked -> checked.parts().stream())
        .forEach(
            part -> warnings.add(Warning.of(part.kind(), "the series has " + part.description())));
    if (counts) {
      warnings.add(
          Warning.of("counts", "the values are counts, which these models describe only roughly"));
    }
    Symptoms.notStandardised(run.observed.residuals()).ifPresent(warnings::add);
    if (loudLag > 0) {
      warnings.add(
          Warning.of(
              "autocorrelated-residuals",
              "the residuals are plainly autocorrelated at lag "
                  + loudLag
                  + ", which can make any test reject"
                  + ruling
                      .course()
                      .next()
                      .filter(
                          step ->
                              remedy == null
                                  && ruling.decisive() == null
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
    for (List<CalibratedTest> tests : run.tests) {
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
                    warning.code(),
                    Message.of(
                        listed(tests, test -> test.battery ? "the verdict" : test.name)
                            + " under "
                            + listed(tests, test -> test.calibrator.name())
                            + ": ",
                        warning.message()))));
    return List.copyOf(warnings);
  }

  private static String listed(List<CalibratedTest> tests, Function<CalibratedTest, String> name) {
    return tests.stream().map(name).distinct().collect(Collectors.joining(", "));
  }
}
