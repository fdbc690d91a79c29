package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.List;
import org.tslin.Departure;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.diagnosis.Assessment;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.Workbench;

/** The charts that show why: each finding's smooth, in the band that the null model allows. */
record EvidenceCharts(Workbench sample, Assessment verdict, long seed) {
  private static final int REPLICATES = 199;
  private static final int FEWEST_REPLICATES = 39;
  private static final int FEWEST_PAIRS = 10;

  /** Adds the findings' charts, or else a first look. */
  void addTo(Page page) {
    List<Relation> found = Relations.found(sample, verdict);
    if (!found.isEmpty() || verdict.found().contains(Departure.NON_GAUSSIANITY)) {
      add(page, "Why", found, 1500);
    } else if (sample.width() == 1) {
      add(page, "A look at lag 1", Relations.usual(sample, "The mean", "News impact"), 1500);
    }
  }

  /** Adds only the findings' charts, with fewer points. */
  void addBriefly(Page page, String heading) {
    add(page, heading, Relations.found(sample, verdict), 300);
  }

  private void add(Page page, String heading, List<Relation> asked, int dots) {
    List<Relation> relations = new ArrayList<>();
    List<Smooth> smooths = new ArrayList<>();
    StringBuilder remarks = new StringBuilder();
    for (Relation relation : asked) {
      double[] x = relation.pairs(sample)[0];
      Smooth smooth = x.length < FEWEST_PAIRS ? null : new Smooth(x);
      if (smooth != null && smooth.exists()) {
        relations.add(relation);
        smooths.add(smooth);
      } else {
        remarks.append(" Too few different values to draw: " + relation.caption() + ".");
      }
    }
    List<double[][]> replicates = List.of();
    try {
      replicates = relations.isEmpty() ? replicates : replicates(relations, smooths);
    } catch (NotApplicableException e) {
      remarks.append(" There is no band: " + e.reason() + ".");
    }
    List<Chart> charts = new ArrayList<>();
    for (int i = 0; i < relations.size(); i++) {
      int own = i;
      List<double[]> curves = replicates.stream().map(all -> all[own]).toList();
      charts.add(relations.get(i).chart(sample, smooths.get(i), curves, dots));
    }
    if (sample.width() == 1 && verdict.found().contains(Departure.NON_GAUSSIANITY)) {
      charts.add(QuantileChart.of(sample.fit()));
    }
    page.section(
        heading,
        (replicates.isEmpty()
                ? ""
                : "If the model were right, the smooth would lie in the band at about 95% of its"
                    + " points ("
                    + replicates.size()
                    + " series simulated from the fit and refitted). Where it leaves the band, the"
                    + " past tells something that the model misses.")
            + (relations.isEmpty()
                ? ""
                : " The smooth uses all points; the dots leave out the extremes"
                    + (sample.residualCount() > dots ? " and are thinned." : "."))
            + remarks,
        charts);
  }

  /** Returns each replicate's smooth of each relation. */
  private List<double[][]> replicates(List<Relation> relations, List<Smooth> smooths) {
    Resampler.Worker worker = Bootstrap.fitted().prepare(sample, new Remarks()).newWorker();
    Workbench replicate = sample.forReplicates();
    double[] series = sample.series();
    List<double[][]> all = new ArrayList<>();
    int failed = 0;
    for (int b = 0; b < REPLICATES; b++) {
      try {
        worker.draw(Streams.of(Streams.child(seed, "band"), b), series);
        replicate.load(series);
        double[][] curves = new double[relations.size()][];
        for (int i = 0; i < curves.length; i++) {
          double[][] pairs = relations.get(i).pairs(replicate);
          curves[i] = smooths.get(i).of(pairs[0], pairs[1]);
        }
        all.add(curves);
      } catch (NotApplicableException | InputException e) {
        failed++;
      }
    }
    if (all.size() < FEWEST_REPLICATES) {
      throw new NotApplicableException(failed + " of " + REPLICATES + " refits failed");
    }
    return all;
  }
}
