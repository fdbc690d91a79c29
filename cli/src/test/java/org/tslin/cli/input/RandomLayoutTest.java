package org.tslin.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tslin.cli.Run;
import org.tslin.internal.numerics.Streams;

/** Writes a series in seeded random layouts and reads it back. */
class RandomLayoutTest {
  private static final List<String> DAILY =
      List.of(
          "yyyy-MM-dd",
          "yyyyMMdd",
          "dd.MM.yyyy",
          "M/d/yyyy",
          "dd/MM/yy",
          "d MMM yyyy",
          "MMMM d, yyyy",
          "dd-MMM-yy",
          "yyyy/MM/dd",
          "yyyy-MM-dd'T'HH:mm:ss'+01:00'",
          "M/d/yyyy h:mm a");
  private static final List<String> QUARTERLY =
      List.of("yyyyMM", "yyyy-MM", "MMM yyyy", "yyyy'Q'Q", "'Q'Q yyyy", "yyyy'M'MM", "MMM-yy");
  private static final int N = 40;

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  static IntStream seeds() {
    return IntStream.range(0, 400);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void readsBack(int seed) {
    Random random = new Random(Streams.child(seed, 0));
    double[] values =
        random.ints(N, -300_000, 300_000).mapToDouble(cents -> cents / 100.0).toArray();
    String separator = pick(random, ",", ";", "\t", "|", "   ");
    boolean aligned = separator.isBlank() && separator.length() > 1;
    boolean quoted = !aligned && random.nextBoolean();
    String end = !aligned && random.nextInt(4) == 0 ? separator : "";
    Function<List<String>, String> line =
        cells ->
            cells.stream()
                    .map(cell -> quoted || cell.contains(separator) ? "\"" + cell + "\"" : cell)
                    .collect(Collectors.joining(separator))
                + end;
    boolean daily = random.nextBoolean();
    DateTimeFormatter dates =
        DateTimeFormatter.ofPattern(
            pick(random, (daily ? DAILY : QUARTERLY).toArray(String[]::new)), Locale.US);
    String number = pick(random, "%.2f", "%,.2f", "$%,.2f", "%.2f \u20ac", "%.2f%%");
    Locale marks = pick(random, Locale.US, Locale.GERMANY);
    boolean indexed = random.nextInt(3) == 0;
    List<List<String>> rows = new ArrayList<>();
    for (int t = 0, step = 0; t < N; t++, step++) {
      IntFunction<String> date =
          at ->
              LocalDateTime.of(1995, 12, 20, 15, 0)
                  .plusDays(daily ? at : 0)
                  .plusMonths(daily ? 0 : 3L * at)
                  .format(dates);
      if (t == 20 && random.nextBoolean()) {
        rows.add(List.of(date.apply(step++), pick(random, "NA", ".", "#N/A", "NaN", "-999")));
      }
      rows.add(List.of(date.apply(step), String.format(marks, number, values[t])));
    }
    if (random.nextBoolean()) {
      Collections.reverse(rows);
    }
    List<String> lines =
        new ArrayList<>(
            List.<List<String>>of(
                    List.of(),
                    List.of("Caf\u00e9 sales since 1995", ""),
                    List.of("# exported 2024-01-31"))
                .get(random.nextInt(3)));
    if (indexed || random.nextBoolean()) {
      lines.add(line.apply(indexed ? List.of("id", "Date", "Sales") : List.of("Date", "Sales")));
    }
    for (int i = 0; i < rows.size(); i++) {
      lines.add(
          line.apply(
              Stream.concat(
                      Stream.of(String.valueOf(i + 1)).filter(index -> indexed),
                      rows.get(i).stream())
                  .toList()));
      if (i == 10 && random.nextInt(4) == 0) {
        lines.add("");
      }
    }
    lines.addAll(
        List.<List<String>>of(
                List.of(),
                List.of("", "Source: own figures"),
                List.of(
                    "",
                    "Yearly",
                    line.apply(List.of("1995", "7")),
                    line.apply(List.of("1996", "8"))))
            .get(random.nextInt(3)));
    String text = String.join(pick(random, "\n", "\r\n", "\r"), lines);
    String encoding = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    byte[] bytes =
        ((encoding.startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "") + text)
            .getBytes(Charset.forName(encoding));
    Run run = Run.withInput(bytes, Run.words("read - --format json"));
    assertThat(run.status()).as(String.join("\n", lines.subList(0, 5)) + "\n" + run.err()).isZero();
    assertThat(run.values()).as(String.join("\n", lines.subList(0, 5))).isEqualTo(values);
  }
}
