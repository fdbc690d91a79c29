package org.tslin.statistics;

import java.io.Serializable;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.internal.sample.Workbench;

/** What a {@link RegressionTest} sets against an autoregression. Implementations are values. */
interface Alternative extends Serializable {
  /** Returns the test's name in a spec. */
  String label();

  /** Returns how many terms it adds to p lags. */
  long terms(long p);

  double value(Workbench bench, int order);

  Law law(Workbench bench, int order, Remarks remarks);

  /** Notes what it found on the data. */
  default void remark(Workbench bench, int order, Remarks remarks) {}

  /** Returns the lag that decides the regime, which the order must reach. */
  default int delay() {
    return 1;
  }

  default Alternative seeded(long seed) {
    return this;
  }
}
