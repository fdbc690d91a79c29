package org.tslin.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.Calibration;
import org.tslin.Calibrator;
import org.tslin.Execution;
import org.tslin.NotApplicableException;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.sample.Workbench;

/**
 * The fixed-design wild bootstrap: each residual gets a random sign and the past stays as it was,
 * so that any variance, with leverage or without, keeps its tie to that past.
 */
public enum RandomSigns implements Calibrator {
  WILD;

  @Override
  public List<Calibration> calibrate(
      List<Statistic> statistics, Sample observed, Execution execution) {
    Workbench data = Workbench.of(observed);
    double[] z = observed.residuals();
    Stages stages = new Stages(statistics, observed, execution);
    double[][] values = stages.values;
    stages.run(
        () -> {
          Workbench bench = data.forReplicates();
          bench.load(data.series());
          double[] signed = new double[z.length];
          return i -> {
            UniformRandomProvider random = execution.random(i);
            Arrays.setAll(signed, t -> random.nextBoolean() ? z[t] : -z[t]);

            try {
              Workbench view = bench.withResiduals(signed);
              for (int j = 0; j < values.length; j++) {
                values[j][i] = extremity(statistics.get(j), view);
              }
            } catch (NotApplicableException e) {
              // The values that remain NaN count as failed.
            }
          };
        });
    return IntStream.range(0, values.length)
        .mapToObj(j -> PValue.simulated(stages.draws(j, this, null)).calibration())
        .toList();
  }

  private static double extremity(Statistic statistic, Sample sample) {
    return Replication.extremity(statistic, statistic.value(sample));
  }
}
