package org.tslin.internal.means;

import org.tslin.models.Criterion;

/** What one coefficient adds to an information criterion of the form ln(RSS / M) + k penalty. */
final class Penalty {
  private Penalty() {}

  static double of(Criterion criterion, int rows) {
    return switch (criterion) {
          case BIC -> Math.log(rows);
          case AIC -> 2;
          case HQ -> 2 * Math.log(Math.log(rows));
        }
        / rows;
  }
}
