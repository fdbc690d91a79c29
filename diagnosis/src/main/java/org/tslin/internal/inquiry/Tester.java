package org.tslin.internal.inquiry;

import java.util.function.Consumer;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.search.LinearModel;

/** Tests the models of one diagnosis. */
record Tester(Plan plan, Registry registry, Progress progress) {
  Tester with(Consumer<Plan> change) {
    return new Tester(plan.with(change), registry, progress);
  }

  Candidate tested(LinearModel linear) {
    Candidate model = Candidate.of(linear.model(), linear.series().data);
    if (model.converged()) {
      // How many tests and replicates there will be is not known, so none is counted.
      model.test(plan, Progress.NONE);
    }
    return model;
  }

  static Candidate fitted(LinearModel linear) {
    return Candidate.quick(linear.model(), linear.series().data);
  }

  static boolean answers(Candidate model) {
    return model.verdict().filter(verdict -> verdict.p() != null).isPresent();
  }
}
