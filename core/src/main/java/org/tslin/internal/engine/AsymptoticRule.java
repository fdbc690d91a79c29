package org.tslin.internal.engine;

import org.tslin.Calibration;
import org.tslin.Calibrator;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.laws.BothTails;

/** Refers a statistic to its law. Constants, unlike lambdas, are recognised after serialisation. */
public enum AsymptoticRule implements Calibrator.Rule {
  PUBLISHED,
  CORRECTED,
  ROBUST;

  @Override
  public Calibration calibrate(Statistic statistic, Sample observed) {
    Remarks remarks = new Remarks();
    Law law =
        switch (this) {
          case PUBLISHED -> statistic.law(observed, remarks);
          case CORRECTED -> statistic.correctedLaw(observed, remarks);
          case ROBUST -> statistic.robustLaw(observed, remarks);
        };
    return Calibration.of(BothTails.ifTwoSided(statistic, law), observed.valueOf(statistic))
        .withRemarks(remarks);
  }

  public static boolean isPublished(Calibrator calibrator) {
    return calibrator instanceof RuleCalibrator c && c.rule() == PUBLISHED;
  }

  public static boolean isRobust(Calibrator calibrator) {
    return calibrator instanceof RuleCalibrator c && c.rule() == ROBUST;
  }
}
