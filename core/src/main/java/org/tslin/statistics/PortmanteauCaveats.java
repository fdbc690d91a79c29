package org.tslin.statistics;

import org.tslin.Departure;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;

/** Where the published law of a portmanteau statistic does not hold, and what to use instead. */
record PortmanteauCaveats(Statistic statistic, PortmanteauForm form, Correlogram terms) {
  void remark(Sample sample, int m, Remarks remarks) {
    int unknown =
        terms.departure() == Departure.CHANGING_VARIANCE
            ? Workbench.of(sample).structure().givenVarianceParameters()
            : 0;
    if (unknown > 0) {
      remarkOnGivenVariance(sample, m, unknown, remarks);
    } else if (!Workbench.of(sample).structure().constantVariance()
        && terms.departure() == Departure.CHANGING_VARIANCE) {
      remarks.warn(
          "law-ignores-variance",
          "this p-value ignores the fitted variance and usually rejects too seldom; use "
              + (terms.correctable() ? "corrected" : "bootstrap"));
    }
    if (terms.autocorrelation()
        && sample.fit().armaParameters() > 0
        && (terms.transform() == Portmanteau.Transform.RANK
            || (terms.period() > 1 && terms.fitted(sample) > 0))) {
      remarks.warn(
          "rough-degrees-of-freedom",
          "the degrees of freedom allow only roughly for the fitted ARMA parameters; use "
              + (terms.correctable() ? "corrected" : "bootstrap"));
    }
    if (terms.transform() != Portmanteau.Transform.POWER
        && !terms.autocorrelation()
        && sample.fit().armaParameters() > 0
        && Symptoms.skewed(sample)) {
      remarks.warn(
          "law-ignores-estimation",
          "with skewed residuals this p-value does not allow for the fitted parameters, and may"
              + " reject too often; use bootstrap");
    }
  }

  /** Each parameter takes between no degree of freedom and one; which, only its fit could say. */
  private void remarkOnGivenVariance(Sample sample, int m, int parameters, Remarks remarks) {
    remarks.warn(
        "given-variance",
        "the residuals do not show how much the variance's fit took from them, so this p-value is"
            + " an upper bound, and lowestP a lower one");
    try {
      remarks.note(
          "lowestP", form.law(m, parameters, new Remarks()).survival(sample.valueOf(statistic)));
    } catch (NotApplicableException e) {
      remarks.note("lowestP", 0);
    }
  }
}
