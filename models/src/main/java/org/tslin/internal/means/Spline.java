package org.tslin.internal.means;

import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Effect;

/**
 * A natural cubic spline in time, with knots at equal distances. It goes on as a line after the
 * last row.
 *
 * @param length that of the series whose ends are the outer knots; 0 until it is placed
 */
public record Spline(int freedom, int first, int length) implements Effect {
  public Spline {
    if (freedom < 1 || freedom > 50) {
      throw new InputException("spline takes from 1 to 50 degrees of freedom, not " + freedom);
    }
  }

  @Override
  public String spec(String period) {
    return "spline(" + freedom + ")";
  }

  @Override
  public Spline on(TimeSeries frame) {
    return length > 0 ? this : new Spline(freedom, frame.offset(), frame.length());
  }

  /**
   * With u in [0, 1] and knots k / K: u, and d_k - d_(K-1), where d_k = ((u - k / K)+^3 - (u -
   * 1)+^3) / (1 - k / K).
   */
  @Override
  public List<Column> columns(TimeSeries frame, int period, boolean differenced) {
    Spline placed = on(frame);
    int shift = frame.offset() - placed.first;
    return IntStream.range(0, freedom)
        .mapToObj(
            k ->
                new Column(
                    "spline" + (k + 1),
                    false,
                    row -> {
                      double u = (row + shift) / (placed.length - 1.0);
                      return k == 0 ? u : cubic(u, k - 1) - cubic(u, freedom - 1);
                    }))
        .toList();
  }

  private double cubic(double u, int k) {
    double knot = (double) k / freedom;
    return (Math.pow(Math.max(0, u - knot), 3) - Math.pow(Math.max(0, u - 1), 3)) / (1 - knot);
  }
}
