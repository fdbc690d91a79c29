package org.tslin.statistics;

import java.util.List;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.LagBasis;

/** An alternative that adds fixed terms, and is judged by what they explain. */
interface Expansion extends Alternative {
  AddedTerms.Source source(Workbench bench, LagBasis basis);

  /** Returns whether the statistic is n ln(RSS0 / RSS1) in place of F. */
  default boolean likelihoodRatio() {
    return false;
  }

  @Override
  default double value(Workbench bench, int order) {
    AddedTerms.Gain gain = gain(bench, order);
    return likelihoodRatio()
        ? bench.xLength() * Math.log1p(gain.explained() / gain.left())
        : gain.f();
  }

  @Override
  default Law law(Workbench bench, int order, Remarks remarks) {
    AddedTerms.Gain gain = gain(bench, order);
    if (!likelihoodRatio()) {
      remarks.note("denominatorDf", gain.freedom());
      return Law.f(gain.terms(), gain.freedom());
    }
    if (10 * gain.terms() > gain.freedom()) {
      remarks.warn(
          "many-terms",
          "with "
              + gain.terms()
              + " added terms the chi-square approximation rejects too often; lower the order or"
              + " use bootstrap");
    }
    return Law.chiSquare(gain.terms());
  }

  private AddedTerms.Gain gain(Workbench bench, int order) {
    return bench.memo(
        List.of(this, order),
        AddedTerms.Gain.class,
        () -> {
          LagBasis basis = LagBasis.underTheNull(bench, order);
          return bench
              .workspace(AddedTerms.class, AddedTerms.class, AddedTerms::new)
              .regress(basis, terms(order), source(bench, basis));
        });
  }
}
