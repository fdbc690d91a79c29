package org.tslin.internal.views;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.formats.Csv;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.study.Rate;
import org.tslin.study.StudyResult;

/** Each run of a study, as a row for each of its tests. */
public record RunsView(List<Rate> rates) implements View {
  private static final List<String> HEADER =
      List.of(
          "process",
          "length",
          "run",
          "statistic",
          "lags",
          "calibration",
          "value",
          "p",
          "noise",
          "model");

  public static void requireRuns(StudyResult study) {
    if (study.rates().stream().anyMatch(rate -> rate.pValues().length == 0)) {
      throw new InputException(
          "the study has not kept each run, or an earlier release stored its checkpoints; run it"
              + " with withEachRun() or in another directory");
    }
  }

  private Stream<List<?>> cells() {
    return rates.stream()
        .filter(rate -> rate.level() == rates.get(0).level())
        .flatMap(
            rate -> {
              double[] p = rate.pValues();
              double[] values = rate.values();
              return IntStream.range(0, p.length)
                  .<List<?>>mapToObj(
                      run ->
                          Arrays.<@Nullable Object>asList(
                              rate.process(),
                              rate.length(),
                              run + 1,
                              rate.statistic(),
                              rate.lags(),
                              rate.calibration(),
                              values[run],
                              p[run],
                              rate.noise(),
                              rate.model()));
            });
  }

  @Override
  public void csv(Writer out) throws IOException {
    Csv.write(Stream.concat(Stream.<List<?>>of(HEADER), cells()), out);
  }

  @Override
  public List<Fields> rows() {
    return cells()
        .map(
            cells -> {
              Fields row = new Fields();
              IntStream.range(0, HEADER.size()).forEach(i -> row.put(HEADER.get(i), cells.get(i)));
              return row;
            })
        .toList();
  }

  @Override
  public Document document() {
    return ResidualsView.table(rows(), "value");
  }

  @Override
  public Fields json() {
    return Fields.result().put("rows", rows());
  }
}
