package org.tslin.internal.scores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;

/**
 * A test of the variance on the residuals less the strongest nonlinear terms of the data's mean.
 */
public final class AfterMean implements Statistic {
  private static final int TERMS = 3;
  private static final int SHORTLIST = 12;

  /** A later term is kept if it beats the best of many useless ones. */
  private static final double WORTH = 6;

  private final Statistic inner;
  private final List<MeanTerm> terms;
  private final int depth;

  private AfterMean(Statistic inner, List<MeanTerm> terms, int depth) {
    this.inner = inner;
    this.terms = terms;
    this.depth = depth;
  }

  /** Chooses the terms one by one, among those up to this lag. */
  public static List<Statistic> of(List<Statistic> tests, Workbench observed, int reach) {
    int depth = LagBasis.depth(observed, Math.max(4, reach));
    LagBasis basis = LagBasis.of(observed, depth, true);
    List<MeanTerm> candidates = new ArrayList<>(MeanTerm.slopes(4));
    for (int k = 1; k <= reach; k++) {
      candidates.add(new MeanTerm(MeanTerm.Shape.KINK, 1, k));
      candidates.add(new MeanTerm(MeanTerm.Shape.WAVE, 1, k));
      for (int lag = 1; lag <= Math.min(k, 3); lag++) {
        candidates.add(new MeanTerm(MeanTerm.Shape.PRODUCT, lag, k));
      }
    }
    List<MeanTerm> chosen = new ArrayList<>();
    double left = basis.rss;
    while (chosen.size() < TERMS) {
      MeanTerm best = null;
      double most = chosen.isEmpty() ? Double.NEGATIVE_INFINITY : WORTH;
      double least = left;
      Map<MeanTerm, Double> gains = new HashMap<>();
      for (MeanTerm term : candidates) {
        double[] e =
            residuals(observed, depth, Stream.concat(chosen.stream(), Stream.of(term)).toList());
        double squares = Kernels.dot(e, e, e.length);
        double gain = e.length * Math.log(left / squares) - term.penalty();
        gains.put(term, gain);
        if (gain > most) {
          most = gain;
          best = term;
          least = squares;
        }
      }
      if (best == null) {
        break;
      }
      chosen.add(best);
      left = least;
      candidates =
          candidates.stream()
              .sorted(Comparator.comparingDouble(term -> -gains.getOrDefault(term, 0.0)))
              .limit(SHORTLIST)
              .toList();
    }
    return tests.stream()
        .<Statistic>map(test -> new AfterMean(test, List.copyOf(chosen), depth))
        .toList();
  }

  private static double[] residuals(Workbench bench, int depth, List<MeanTerm> terms) {
    LagBasis basis = LagBasis.of(bench, depth, true);
    int rows = basis.rows;
    double[] e = Arrays.copyOf(basis.residuals, rows);
    List<double[]> earlier = new ArrayList<>();
    for (MeanTerm term : terms) {
      double[] g = new double[rows];
      term.fill(bench, rows, g);
      basis.clear(g);
      earlier.forEach(unit -> Kernels.add(g, -Kernels.dot(g, unit, rows), unit, rows));
      double squares = Kernels.dot(g, g, rows);
      Kernels.scale(g, squares > 1e-10 * rows ? 1 / Math.sqrt(squares) : 0, rows);
      Kernels.add(e, -Kernels.dot(e, g, rows), g, rows);
      earlier.add(g);
    }
    return e;
  }

  @Override
  public double value(Sample sample) {
    return inner.value(view(sample));
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    return inner.law(view(sample), remarks);
  }

  private Workbench view(Sample sample) {
    Workbench bench = Workbench.of(sample);
    return bench.memo(
        AfterMean.class,
        Workbench.class,
        () -> bench.withResiduals(residuals(bench, depth, terms)));
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public boolean twoSided() {
    return inner.twoSided();
  }

  @Override
  public Departure departure() {
    return inner.departure();
  }
}
