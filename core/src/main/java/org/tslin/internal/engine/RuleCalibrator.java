package org.tslin.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.tslin.Calibration;
import org.tslin.Calibrator;
import org.tslin.Execution;
import org.tslin.NotApplicableException;
import org.tslin.Sample;
import org.tslin.Statistic;

/** A calibrator that applies one rule to each statistic. */
public record RuleCalibrator(String name, Calibrator.Rule rule) implements Calibrator {
  @Override
  public List<Calibration> calibrate(
      List<Statistic> statistics, Sample observed, Execution execution) {
    List<Calibration> all = new ArrayList<>();
    for (Statistic statistic : statistics) {
      try {
        all.add(rule.calibrate(statistic, observed));
      } catch (NotApplicableException e) {
        all.add(Calibration.absent(e.reason()));
      }
    }
    return all;
  }

  @Override
  public boolean takesVectors() {
    return rule == AsymptoticRule.PUBLISHED;
  }
}
