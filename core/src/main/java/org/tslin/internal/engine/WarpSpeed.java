package org.tslin.internal.engine;

import java.util.ArrayList;
import java.util.List;

/** The warp-speed bootstrap: gives every run the replicates of all, each of which drew one. */
public final class WarpSpeed {
  private WarpSpeed() {}

  public static void pool(List<SeriesRun> runs) {
    List<List<CalibratedTest>> layout = runs.get(0).tests;
    for (int c = 0; c < layout.size(); c++) {
      for (int position = 0; position < layout.get(c).size(); position++) {
        List<CalibratedTest> alike = new ArrayList<>();
        for (SeriesRun run : runs) {
          alike.add(run.tests.get(c).get(position));
        }
        share(alike);
      }
    }
  }

  private static void share(List<CalibratedTest> alike) {
    double[] pooled =
        alike.stream()
            .mapToDouble(test -> test.found.draws() == null ? Double.NaN : test.draws().values[0])
            .toArray();
    for (CalibratedTest test : alike) {
      Draws own = test.found.draws();
      if (own != null) {
        test.found =
            PValue.simulated(new Draws(own.observed, pooled, own.source, null))
                .with(test.found.remarks());
      }
    }
  }
}
