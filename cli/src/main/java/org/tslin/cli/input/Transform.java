package org.tslin.cli.input;

import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.text.Names;

/** What is done to a series before it is tested. Returns are fractions. */
enum Transform {
  NONE,
  DIFF,
  LOG,
  LOG_RETURN,
  RETURN;

  double[] apply(Observations series, DataTable table) {
    double[] x = series.values;
    int lost = this == NONE || this == LOG ? 0 : 1;
    for (int t = 0; t < x.length && this != NONE && this != DIFF; t++) {
      if (this == RETURN ? x[t] == 0 && t < x.length - 1 : x[t] <= 0) {
        throw new InputException(
            table.where(series.rows[t])
                + " has "
                + x[t]
                + ", but "
                + Names.label(this)
                + " needs "
                + (this == RETURN ? "values other than 0" : "positive values")
                + "; mend that row or use --transform diff");
      }
    }
    if (x.length <= lost) {
      throw new InputException(
          Names.label(this) + " needs at least 2 values, and there is 1; give more rows");
    }
    double[] transformed =
        IntStream.range(lost, x.length)
            .mapToDouble(
                t ->
                    switch (this) {
                      case NONE -> x[t];
                      case DIFF -> x[t] - x[t - 1];
                      case LOG -> Math.log(x[t]);
                      case LOG_RETURN -> Math.log(x[t] / x[t - 1]);
                      case RETURN -> x[t] / x[t - 1] - 1;
                    })
            .toArray();
    Standardised.requireFinite(transformed);
    return transformed;
  }
}
