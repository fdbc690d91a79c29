package org.tslin;

import java.util.List;
import org.tslin.internal.text.NamedModel;

/** Parts under the name that the user typed. */
final class Renamed {
  private Renamed() {}

  static NullModel model(String name, NullModel model) {
    return name.equals(model.name()) ? model : new NamedModel(name, model);
  }

  static Calibrator calibrator(String name, Calibrator calibrator) {
    if (calibrator instanceof RuleCalibrator simple) {
      return new RuleCalibrator(name, simple.rule());
    }
    return calibrator instanceof Resampler resampler
        ? new Simulating(name, resampler)
        : new Other(name, calibrator);
  }

  private record Simulating(String name, Resampler inner) implements Resampler {
    @Override
    public Generator prepare(Sample observed, Remarks remarks) {
      return inner.prepare(observed, remarks);
    }

    @Override
    public Resampler forHypothesis(Hypothesis hypothesis) {
      return inner.forHypothesis(hypothesis);
    }

    @Override
    public void remark(Statistic statistic, Sample observed, Remarks remarks) {
      inner.remark(statistic, observed, remarks);
    }
  }

  private record Other(String name, Calibrator inner) implements Calibrator {
    @Override
    public List<Calibration> calibrate(
        List<Statistic> statistics, Sample observed, Execution execution) {
      return inner.calibrate(statistics, observed, execution);
    }
  }
}
