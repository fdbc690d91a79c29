package org.tslin.internal.inquiry;

import org.tslin.Analysis;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.series.Series;

/** Fits and tests the specs of one diagnosis. */
record Tester(Analysis analysis, Registry registry, Progress progress) {
  Candidate fitted(String spec, Series series) {
    return Candidate.hasty(spec, () -> registry.model(spec), series.data);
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
    return model.verdict().filter(ruling -> ruling.p() != null).isPresent();
  }
}
