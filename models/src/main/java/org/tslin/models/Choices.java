package org.tslin.models;

import java.util.Arrays;
import java.util.List;
import org.tslin.InputException;
import org.tslin.internal.calendar.CalendarSeason;
import org.tslin.internal.means.Conditioning;
import org.tslin.internal.means.Estimator;
import org.tslin.internal.means.Penalty;
import org.tslin.internal.text.Names;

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

  static CalendarSeason season(String by) {
    List<String> labels = Arrays.stream(CalendarSeason.values()).map(Names::label).toList();
    return Arrays.stream(CalendarSeason.values())
        .filter(season -> Names.label(season).equalsIgnoreCase(by))
        .findFirst()
        .orElseThrow(() -> InputException.unknown("season", by, labels));
  }
}
