package org.tslin.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tslin.internal.numerics.Streams;

/** Writes a series in seeded random layouts and reads it back. */
@Tag("slow")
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
    Read run = Read.withInput(bytes, Read.words("read - --format json"));
    assertThat(run.status()).as(String.join("\n", lines.subList(0, 5)) + "\n" + run.err()).isZero();
    assertThat(run.values()).as(String.join("\n", lines.subList(0, 5))).isEqualTo(values);
  }

  static IntStream fewerSeeds() {
    return IntStream.range(0, 100);
  }

  /** Series of different spans, stacked in any order or written along rows. */
  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void readsBackPanels(int seed) {
    Random random = new Random(Streams.child(seed, 1));
    String separator = pick(random, ",", ";", "\t", "|");
    DateTimeFormatter form =
        DateTimeFormatter.ofPattern(
            pick(random, "yyyy", "yyyy-MM", "yyyy-'Q'Q", "yyyy'M'MM", "MMM yyyy"), Locale.US);
    boolean yearly = YearMonth.of(1990, 1).format(form).equals("1990");
    IntFunction<YearMonth> month = t -> YearMonth.of(1990, 1).plusMonths((yearly ? 12L : 3L) * t);
    boolean twoLabels = random.nextBoolean();
    boolean wide = random.nextBoolean();
    List<String> header = new ArrayList<>(List.of("unit", "area", "measure"));
    List<Integer> times = new ArrayList<>(IntStream.range(0, N).boxed().toList());
    if (random.nextBoolean()) {
      Collections.reverse(times);
    }
    header.addAll(
        wide
            ? times.stream().map(t -> month.apply(t).format(form)).toList()
            : List.of("period", "amount"));
    List<List<String>> rows = new ArrayList<>();
    Map<String, double[]> values = new HashMap<>();
    Map<String, String> starts = new HashMap<>();
    for (int i = 0, count = 4 + random.nextInt(3); i < count; i++) {
      String area =
          List.of("Total", "NA", "Isle of Man", "EU27", "north", "south")
              .get(twoLabels ? i / 2 : i);
      String measure = twoLabels && i % 2 == 1 ? "exports" : "imports";
      int first = random.nextInt(10);
      double[] own =
          random
              .ints(20 + random.nextInt(10), 0, 300_000)
              .mapToDouble(cents -> cents / 100.0)
              .toArray();
      String name = twoLabels ? area + "/" + measure : area;
      values.put(name, own);
      starts.put(name, yearly ? month.apply(first).format(form) : month.apply(first).toString());
      List<String> row = new ArrayList<>(List.of("tonnes", area, measure));
      for (int t : times) {
        String cell = t >= first && t < first + own.length ? String.valueOf(own[t - first]) : "";
        row.add(cell);
        if (!wide && !cell.isEmpty()) {
          rows.add(List.of("tonnes", area, measure, month.apply(t).format(form), cell));
        }
      }
      if (wide) {
        rows.add(row);
      }
    }
    if (random.nextBoolean()) {
      Collections.shuffle(rows, random);
    }
    rows.add(0, header);
    String text =
        pick(random, "", "Trade by area\n\n")
            + rows.stream()
                .map(row -> String.join(separator, row) + "\n")
                .collect(Collectors.joining())
            + pick(random, "", "\nSource: own figures\n");
    JsonNode read =
        Read.withText(text, Read.words("read - --format json --all-columns")).json().get("series");
    assertThat(read.valueStream().map(one -> one.get("name").asText()))
        .as(text)
        .containsExactlyInAnyOrderElementsOf(values.keySet());
    for (JsonNode one : read) {
      String name = one.get("name").asText();
      assertThat(one.get("values").valueStream().mapToDouble(JsonNode::asDouble).toArray())
          .as(text)
          .isEqualTo(values.get(name));
      assertThat(one.at("/dates/0").asText()).isEqualTo(starts.get(name));
    }
    String last = read.get(read.size() - 1).get("name").asText();
    assertThat(Read.withText(text, Read.words("read - --format json --column", last)).values())
        .isEqualTo(values.get(last));
    Read.withText(text, Read.words("read - --date-column none"))
        .assertRefused(last, "--all-columns");
  }

  /** A row for each year, of which the first and the last may be incomplete. */
  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void readsBackTablesOfYears(int seed) {
    Random random = new Random(Streams.child(seed, 2));
    int parts = pick(random, 4, 12);
    int first = random.nextInt(parts);
    double[] values =
        random
            .ints(N + random.nextInt(N), -9000, 9000)
            .mapToDouble(cents -> cents / 100.0)
            .toArray();
    String separator = pick(random, ",", ";", "\t", " ");
    String cell = separator.equals(" ") ? "%7s" : "%s";
    String gap = pick(random, "", "NA", "***", "-99.99");
    boolean total = random.nextBoolean();
    DateTimeFormatter names =
        DateTimeFormatter.ofPattern(parts == 4 ? pick(random, "'Q'Q", "'Qtr'Q") : "MMM", Locale.US);
    StringBuilder header = new StringBuilder("Year");
    for (int part = 0; part < parts; part++) {
      header
          .append(separator)
          .append(cell.formatted(YearMonth.of(2000, 1 + 12 / parts * part).format(names)));
    }
    header.append(total ? separator + cell.formatted("Annual") : "").append('\n');
    StringBuilder text =
        new StringBuilder(pick(random, "", "Anomalies since 1950\n\n")).append(header);
    for (int year = 0; parts * year < first + values.length; year++) {
      text.append(year == 2 && random.nextBoolean() ? "\n" + header : "").append(1950 + year);
      for (int t = parts * year - first; t < parts * (year + 1) - first; t++) {
        text.append(separator)
            .append(cell.formatted(t >= 0 && t < values.length ? values[t] : gap));
      }
      text.append(total ? separator + cell.formatted("1.5") : "").append('\n');
    }
    Read run = Read.withText(text.toString(), Read.words("read - --format json"));
    assertThat(run.values()).as(text.toString()).isEqualTo(values);
    assertThat(run.json().at("/series/0/dates/0").asText())
        .isEqualTo(YearMonth.of(1950, 1 + 12 / parts * first).toString());
  }
}
