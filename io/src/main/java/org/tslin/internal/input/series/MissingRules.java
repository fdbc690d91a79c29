package org.tslin.internal.input.series;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.options.MissingPolicy;
import org.tslin.internal.input.tables.Places;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.text.Words;

/** Applies a {@link MissingPolicy} to a column. */
final class MissingRules {
  private MissingRules() {}

  static Observations trim(Observations all, List<Message> notes) {
    Observations inner = all.trimmed();
    if (inner.size() == 0) {
      throw InputException.of(
          "the column has no values; choose another with ", Message.option("column"));
    }
    if (inner.size() < all.size()) {
      notes.add(
          Message.of(
              "trimmed "
                  + Words.count(all.size() - inner.size(), "missing value")
                  + " at the ends"
                  + (all.dates == null && Double.isNaN(all.values[0])
                      ? "; rows are counted from the first value"
                      : "")));
    }
    return inner;
  }

  static boolean drops(@Nullable MissingPolicy asked) {
    return asked == null || asked == MissingPolicy.DROP;
  }

  static Observations apply(
      @Nullable MissingPolicy asked, Observations series, Places table, List<Message> notes) {
    int[] gaps = Gaps.of(series.values);
    if (gaps.length == 0) {
      return series;
    }
    String found =
        Words.count(gaps.length, "missing value")
            + " inside the series, the first on "
            + series.where(gaps[0], table);
    if (asked == MissingPolicy.FILL) {
      notes.add(Message.of("kept the places of " + found + "; the model skips them"));
      return series;
    }
    if (asked == null && 10L * gaps.length > series.size()) {
      throw InputException.of(
          "there are " + found + ", which is over 10% of " + series.size() + "; give ",
          Message.option("missing", "drop"),
          ", longest, interpolate or fill");
    }
    Observations kept =
        asked == MissingPolicy.LONGEST
            ? longest(series, gaps)
            : asked == MissingPolicy.INTERPOLATE
                ? series.withValues(Gaps.joined(series.values.clone()))
                : series.withoutGaps();
    notes.add(
        Message.of(
            (asked == MissingPolicy.LONGEST
                    ? "kept the longest stretch between "
                    : asked == MissingPolicy.INTERPOLATE ? "interpolated " : "dropped ")
                + found
                + "; "
                + kept.size()
                + " values remain",
            asked == MissingPolicy.INTERPOLATE
                ? Message.of(
                    ", and the smooth stretches can look like dependence; ",
                    Message.option("missing", "fill"),
                    " adds none")
                : "",
            asked == null
                ? Message.of(
                    "; dropping shifts the lags tested, and ",
                    Message.option("missing", "fill"),
                    " keeps them")
                : ""));
    return kept;
  }

  private static Observations longest(Observations series, int[] gaps) {
    int from = 0;
    int to = gaps[0];
    for (int i = 0; i < gaps.length; i++) {
      int end = i + 1 < gaps.length ? gaps[i + 1] : series.size();
      if (end - gaps[i] - 1 > to - from) {
        from = gaps[i] + 1;
        to = end;
      }
    }
    return series.slice(from, to);
  }
}
