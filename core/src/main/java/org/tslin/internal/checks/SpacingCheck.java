package org.tslin.internal.checks;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tslin.Allowance;
import org.tslin.Check;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Spread;
import org.tslin.internal.text.Names;

/** A change in the usual step between dates, as from weekly to daily. The longer part is kept. */
public record SpacingCheck() implements Check {
  private static final int FEWEST = 10;
  private static final double RATIO = 1.8;

  @Override
  public String kind() {
    return "spacing";
  }

  @Override
  public Optional<Allowance> screen(Sample observed, TimeSeries series) {
    List<Temporal> dates = series.dates();
    int steps = dates.size() - 1;
    if (steps < 2 * FEWEST) {
      return Optional.empty();
    }
    double[] logs =
        IntStream.range(0, steps)
            .mapToDouble(
                t ->
                    Math.log(
                        (double)
                            ChronoUnit.MICROS.between(
                                Spacing.start(dates.get(t)), Spacing.start(dates.get(t + 1)))))
            .toArray();
    double total = Kernels.sum(logs, 0, steps);
    double sum = Kernels.sum(logs, 0, FEWEST);
    int best = FEWEST;
    double most = 0;
    for (int count = FEWEST; count <= steps - FEWEST; sum += logs[count++]) {
      double excess = sum - total * count / steps;
      double gain = excess * excess / count / (steps - count);
      best = gain > most ? count : best;
      most = Math.max(most, gain);
    }
    double before = Spread.median(Arrays.copyOf(logs, best), 0);
    double after = Spread.median(logs, best);
    if (Math.abs(after - before) < Math.log(RATIO)) {
      return Optional.empty();
    }
    int row = best + 1;
    String description =
        "a change in the spacing of the dates at "
            + series.where(row)
            + ", from "
            + step(before)
            + " to "
            + step(after);
    return Optional.of(
        (2 * row > steps + 1
                ? Allowance.stretch(description, 0, row, row)
                : Allowance.stretch(description, row, steps + 1, row))
            .plain());
  }

  private static String step(double logMicros) {
    Duration step = Duration.ofMillis(Math.round(Math.exp(logMicros) / 1000));
    LocalDateTime monday = LocalDate.EPOCH.plusDays(4).atStartOfDay();
    return Spacing.Unit.between(monday, monday.plus(step))
        .map(Names::label)
        .orElse(
            "every "
                + (step.toDays() > 1
                    ? step.toDays() + " days"
                    : step.toMillis() / 1000.0 + " seconds"));
  }
}
