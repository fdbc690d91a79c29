package org.tslin.internal.engine;

import java.util.HashMap;
import java.util.Map;
import org.tslin.Law;

/**
 * Decides tests at one level, and brackets each law's critical value so that few tails are
 * computed.
 */
final class CriticalValues {
  private static final int MOST_LAWS = 256;
  private final double alpha;
  private final Map<Law, double[]> brackets = new HashMap<>();

  CriticalValues(double alpha) {
    this.alpha = alpha;
  }

  boolean rejects(Law law, double value) {
    // A law may count both tails, and then it falls only from 0 on.
    if (value < 0) {
      return law.survival(value) <= alpha;
    }
    if (brackets.size() > MOST_LAWS) {
      brackets.clear();
    }
    double[] bracket =
        brackets.computeIfAbsent(
            law, key -> new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});
    if (value > bracket[0] && value < bracket[1]) {
      bracket[law.survival(value) <= alpha ? 1 : 0] = value;
    }
    return value >= bracket[1];
  }
}
