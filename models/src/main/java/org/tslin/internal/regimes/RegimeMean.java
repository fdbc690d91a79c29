package org.tslin.internal.regimes;

import java.util.ArrayList;
import java.util.List;
import org.tslin.Structure;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.MeanPart;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Workspace;

/**
 * mu_t = (1 - G_t) low' r_t + G_t high' r_t, where r_t = (1, x_{t-1}, .., x_{t-p}) and G_t rises
 * with x_{t-delay}. Theta starts with low and high.
 */
sealed interface RegimeMean extends MeanPart permits SetarMean, LstarMean {
  List<String> REGIMES = List.of("low", "high");

  /** A point from which to maximise the likelihood of a mean. */
  final class Start {
    final RegimeMean mean;
    final double[] point;

    Start(RegimeMean mean, double[] point) {
      this.mean = mean;
      this.point = point;
    }
  }

  int delay();

  double slope(double[] theta);

  double threshold(double[] theta);

  /** Returns points of this mean by least squares, the most promising first. */
  List<double[]> starts(Lagged data);

  /** Searches the threshold again, with each row multiplied by its weight. */
  List<Start> searched(Lagged data, double[] weights);

  default Lagged rowsOf(Workspace work) {
    return new Lagged(work.series, arOrder(), delay());
  }

  default List<String> coefficientNames() {
    List<String> names = new ArrayList<>();
    for (String regime : REGIMES) {
      names.add(regime + ".intercept");
      names.addAll(Orders.names(regime + ".ar", arOrder()));
    }
    return names;
  }

  @Override
  default MeanFilter on(Workspace work) {
    return new RegimeFilter(this, work);
  }

  @Override
  default int errorLags() {
    return 0;
  }

  @Override
  default int armaParameters() {
    return arOrder();
  }

  @Override
  default Structure structure() {
    return Structure.linear().withNonlinearMean();
  }
}
