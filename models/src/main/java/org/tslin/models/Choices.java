package org.tslin.models;

import org.tslin.internal.means.Conditioning;
import org.tslin.internal.means.Estimator;
import org.tslin.internal.means.Penalty;

/** The public options as the fitting code names them. */
final class Choices {
  private Choices() {}

  static Penalty of(Criterion criterion) {
    return switch (criterion) {
      case BIC -> Penalty.BIC;
      case AIC -> Penalty.AIC;
      case HQ -> Penalty.HQ;
    };
  }

  static Estimator of(Ar.Method method) {
    return method == Ar.Method.YULE_WALKER ? Estimator.YULE_WALKER : Estimator.LEAST_SQUARES;
  }

  static Conditioning of(Arma.Method method) {
    return method == Arma.Method.ML ? Conditioning.ML : Conditioning.CSS;
  }
}
