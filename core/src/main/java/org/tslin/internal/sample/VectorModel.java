package org.tslin.internal.sample;

import java.util.List;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.text.NamedModel;

/**
 * A model of several series together. Its series, residuals and innovations hold one column after
 * another.
 */
public interface VectorModel extends NullModel {
  /** Returns the names of its series, once it is bound to them. */
  List<String> columns();

  /** Returns how many series a bound model of any kind has. */
  static int width(NullModel model) {
    return model instanceof NamedModel named
        ? width(named.inner())
        : model instanceof VectorModel vector ? vector.columns().size() : 1;
  }

  /** Returns whether a model, under any name, is one. */
  static boolean is(NullModel model) {
    return model instanceof NamedModel named ? is(named.inner()) : model instanceof VectorModel;
  }

  /** Returns the columns one after another. */
  static double[] stacked(TimeSeries frame) {
    int n = frame.length();
    double[] stacked = new double[n * frame.columnNames().size()];
    int at = 0;
    for (String name : frame.columnNames()) {
      double[] column = frame.column(name);
      int[] gaps = Gaps.of(column);
      if (gaps.length > 0) {
        throw new InputException(
            "'"
                + name
                + "' has no value in "
                + frame.where(gaps[0])
                + ", and a model of several series fills no gaps; drop that row from all");
      }
      Standardised.requireFinite(column);
      System.arraycopy(column, 0, stacked, at, n);
      at += n;
    }
    return stacked;
  }
}
