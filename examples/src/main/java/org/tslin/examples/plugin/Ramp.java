package org.tslin.examples.plugin;

import java.util.List;
import java.util.stream.Stream;
import org.tslin.models.Intervention;

/**
 * A level that moves in a straight line over some rows, and then stays. The search tries it in
 * every row.
 */
public final class Ramp extends Intervention {
  @Override
  public String name() {
    return "ramp";
  }

  @Override
  public double effect(int k, int length) {
    return Math.min(1, (k + 1.0) / length);
  }

  @Override
  public List<Integer> lengths(int rows) {
    return Stream.of(4, 6, 8, 12, 16, 20, 24, 30, 40, 50, 60)
        .filter(length -> 3 * length <= rows)
        .toList();
  }
}
