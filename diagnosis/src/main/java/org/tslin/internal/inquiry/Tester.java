package org.tslin.internal.inquiry;

import java.util.List;
import org.tslin.Analysis;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.internal.checks.Artefact;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.engine.Access;
import org.tslin.internal.series.Series;

/** Fits and tests the specs of one diagnosis. */
record Tester(Analysis analysis, Registry registry, Progress progress) {
  /** Returns it for a series that has these, whatever transforms are chosen. */
  Tester with(List<Artefact> artefacts) {
    return new Tester(
        Access.get().with(analysis, plan -> plan.artefacts = artefacts), registry, progress);
  }

  Candidate fitted(String spec, Series series) {
    return Candidate.quick(spec, () -> registry.model(spec), series.data);
  }

  Candidate tested(String spec, Series series) {
    return tested(spec, series, analysis);
  }

  Candidate tested(String spec, Series series, Analysis by) {
    Candidate model = new Candidate(spec, () -> registry.model(spec), series.data);
    if (model.converged()) {
      model.test(by, progress);
    }
    return model;
  }

  static boolean answers(Candidate model) {
    return model.verdict().filter(verdict -> verdict.p() != null).isPresent();
  }
}
