package org.tslin.internal.papers;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.Analysis;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;
import org.tslin.study.Rate;
import org.tslin.study.Study;

/** Section 3 of Psaradakis and Vavra (2019). */
record PsaradakisVavra(Lab lab) {
  private static final int RUNS = 5000;
  private static final int LENGTH = 500;
  private static final String TESTS = "q12 q21 q22";
  private static final String ALL = Lab.numbered("M", 1, 18);

  String plan() {
    higherPowers();
    // Case A has the six lags that are the default at this length.
    Study normal = lab.study(lab.analysis("ar", TESTS), ALL, LENGTH);
    multipleTesting("A", 0, normal);
    multipleTesting("B", 2, lab.study(lab.analysis("ar", TESTS, 1, 2, 3, 4, 5, 6), ALL, LENGTH));
    int[] lengths = {200, 500, 1000};
    for (int i = 0; i < lengths.length; i++) {
      againstLags("figure-" + (i + 1), lengths[i]);
    }
    averaged("figure-4", "normal", 0, normal);
    for (int d = 10; d <= 20; d++) {
      averaged(
          "figure-4",
          "t",
          d,
          lab.study(lab.analysis("ar", TESTS), ALL, LENGTH).withNoises(Noise.t(d)));
      averaged(
          "figure-4",
          "gamma",
          d,
          lab.study(lab.analysis("ar", TESTS), ALL, LENGTH).withNoises(Noise.gamma(d)));
    }
    for (int step = 1; step <= 13; step++) {
      double ratio = step / 200.0;
      for (Noise errors : List.of(Noise.t(10), Noise.gamma(10))) {
        DataProcess[] measured =
            Arrays.stream(lab.processes(ALL))
                .map(process -> process.withMeasurementError(ratio, errors))
                .toArray(DataProcess[]::new);
        averaged(
            "figure-5",
            errors.name(),
            ratio,
            Study.of(lab.analysis("ar", TESTS), measured).withLengths(LENGTH));
      }
    }
    lab.note(
        "Table 3 needs the weekly returns of 100 stocks, which the paper does not give. A test of"
            + " all columns with q12, q21 and q22 makes that table for any file.");
    lab.note(
        "The first power is the later value's. Equation (4) has it the other way round, but the"
            + " tables agree only with this reading.");
    return "Psaradakis and Vavra (2019), Portmanteau tests for linearity of stationary time series";
  }

  private void higherPowers() {
    List<String> columns = List.of("q1w", "qw1", "q2w", "qw2", "qww");
    String statistics =
        IntStream.rangeClosed(2, 6)
            .boxed()
            .flatMap(w -> columns.stream().map(column -> column.replace("w", w.toString())))
            .distinct()
            .collect(Collectors.joining(" "));
    lab.add(
        lab.study(lab.analysis("ar", statistics), Lab.numbered("M", 6, 18), LENGTH),
        RUNS,
        rows -> {
          for (int w = 2; w <= 6; w++) {
            for (int c = 0; c < columns.size(); c++) {
              String name = columns.get(c).replace("w", String.valueOf(w));
              List<Rate> powers =
                  rows.stream().filter(row -> row.statistic().equals(name)).toList();
              lab.compare(
                  new Replay.Entry(
                      "Table 1",
                      "w=" + w,
                      columns.get(c),
                      Lab.meanRate(powers),
                      lab.published("Table 1", "w=" + w)[c],
                      null,
                      Lab.failed(powers)));
            }
          }
        });
  }

  private void multipleTesting(String label, int column, Study study) {
    lab.add(
        study,
        RUNS,
        rows ->
            rows.stream()
                .filter(row -> row.statistic().equals("verdict"))
                .forEach(
                    row -> {
                      double[] theirs = lab.published("Table 2", row.process());
                      lab.compareRate(
                          "Table 2",
                          row.process(),
                          label + " unadjusted",
                          Lab.known(row.unadjustedRate(), row),
                          theirs[column],
                          row,
                          RUNS);
                      lab.compareRate(
                          "Table 2",
                          row.process(),
                          label + " adjusted",
                          Lab.rate(row),
                          theirs[column + 1],
                          row,
                          RUNS);
                    }));
  }

  private void againstLags(String figure, int length) {
    Analysis analysis =
        lab.analysis("ar", TESTS, IntStream.rangeClosed(1, (int) Math.sqrt(length)).toArray());
    lab.add(
        lab.study(analysis, ALL, length),
        RUNS,
        rows ->
            Lab.tests(rows)
                .forEach(
                    row ->
                        lab.plot(
                            figure,
                            row.process() + " n=" + length,
                            row.statistic(),
                            Objects.requireNonNull(row.lags()),
                            List.of(row))));
  }

  /** Rates averaged over the five linear and the thirteen nonlinear processes. */
  private void averaged(String figure, String panel, double x, Study study) {
    lab.add(
        study,
        RUNS,
        rows ->
            Lab.words(TESTS)
                .forEach(
                    test -> {
                      List<Rate> own =
                          rows.stream().filter(row -> row.statistic().equals(test)).toList();
                      lab.plot(figure, "size, " + panel, test, x, own.subList(0, 5));
                      lab.plot(figure, "power, " + panel, test, x, own.subList(5, own.size()));
                    }));
  }
}
