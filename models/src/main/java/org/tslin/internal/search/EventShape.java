package org.tslin.internal.search;

import java.util.Arrays;
import java.util.List;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Kernels;
import org.tslin.models.Intervention;
import org.tslin.models.SearchTerm;

/**
 * An intervention of one length, as a short filter c(B) over 1 - rB. Its product with a series at
 * every row then takes one pass.
 */
final class EventShape {
  final Intervention event;
  final int length;

  /** The effect in each row from the event on. */
  final double[] effect;

  private final double rate;
  private final double[] head;

  EventShape(Intervention event, int length, int n) {
    this.event = event;
    this.length = length;
    effect = new double[n];
    Arrays.setAll(effect, k -> event.effect(k, length));
    if (!Arrays.stream(effect).allMatch(Double::isFinite)) {
      throw new InputException("the effect of " + event.name() + " must be finite in every row");
    }
    int last = n - 1;
    while (last > 0 && Math.abs(effect[last]) < 1e-12) {
      effect[last--] = 0;
    }
    double ratio = last > 0 ? effect[last] / effect[last - 1] : 0;
    rate = Math.abs(ratio) <= 1 ? ratio : 1;
    double[] c = new double[n];
    Arrays.setAll(c, k -> effect[k] - (k == 0 ? 0 : rate * effect[k - 1]));
    int end = n;
    while (end > 1 && Math.abs(c[end - 1]) < 1e-9) {
      end--;
    }
    head = Arrays.copyOf(c, end);
  }

  /** Returns those of all the interventions that are sought. */
  static List<EventShape> of(List<SearchTerm> sought, int n) {
    return sought.stream()
        .filter(Intervention.class::isInstance)
        .map(Intervention.class::cast)
        .flatMap(event -> event.lengths(n).stream().map(length -> new EventShape(event, length, n)))
        .toList();
  }

  boolean isOneRow() {
    return rate == 0 && head.length == 1;
  }

  /** Returns after how many rows it only follows its rate. */
  int settles() {
    return head.length;
  }

  /** Turns the products of a series with pulses into its products with this shape. */
  double[] products(double[] byPulse) {
    int n = byPulse.length;
    double[] sums = byPulse.clone();
    for (int t = n - 2; t >= 0 && rate != 0; t--) {
      sums[t] += rate * sums[t + 1];
    }
    if (head.length == 1) {
      Kernels.scale(sums, head[0], n);
      return sums;
    }
    for (int t = 0; t < n; t++) {
      sums[t] = Kernels.dot(head, 0, sums, t, Math.min(head.length, n - t));
    }
    return sums;
  }

  Regressor at(TimeSeries frame, int row, int rows) {
    double[] values = new double[effect.length];
    System.arraycopy(effect, 0, values, row, values.length - row);
    return new Regressor(ChosenTerm.event(event, frame, row, length, rows), List.of(values));
  }
}
