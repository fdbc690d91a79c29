package org.tslin.internal.series;

import java.io.Serializable;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The rows of a table after a series' last value. It owns its arrays.
 *
 * @param missing how many of them were chosen too, and lack only their value
 * @param dates those of the first rows, or none
 * @param regressors each regressor in the first rows
 * @param ofFile whether they were read, and not handed over by a program
 */
public record LaterRows(
    int missing, List<Temporal> dates, Map<String, double[]> regressors, boolean ofFile)
    implements Serializable {
  public static final LaterRows NONE = new LaterRows(0, List.of(), Map.of(), false);

  /** No forecast reads further. */
  public static final int MOST = 2000;

  LaterRows without(Predicate<Temporal> dropped) {
    int[] kept =
        IntStream.range(0, dates.size()).filter(t -> !dropped.test(dates.get(t))).toArray();
    Map<String, double[]> fewer = new LinkedHashMap<>();
    regressors.forEach(
        (name, values) ->
            fewer.put(name, Arrays.stream(kept).mapToDouble(t -> values[t]).toArray()));
    return new LaterRows(
        missing - (int) dates.stream().limit(missing).filter(dropped).count(),
        Arrays.stream(kept).mapToObj(dates::get).toList(),
        fewer,
        ofFile);
  }
}
