package org.tslin.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tslin.Face;
import org.tslin.InputException;
import org.tslin.Reading;
import org.tslin.TimeSeries;

/** One reading, asked for and shown as the command {@code read} would. */
record Read(int status, JsonNode result, String err) {
  private static final Face SHELL =
      new Face() {
        @Override
        public String option(String name, String value) {
          return "--" + name + (value == null ? "" : (value.startsWith("-") ? "=" : " ") + value);
        }

        @Override
        public String command(String name) {
          return name;
        }
      };

  static Read of(Object... args) {
    return withInput(new byte[0], args);
  }

  static Read withText(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  static Read withInput(byte[] input, Object... args) {
    ObjectMapper json = new ObjectMapper();
    var result = json.createObjectNode();
    var all = result.putArray("series");
    StringBuilder err = new StringBuilder();
    try {
      Map<String, List<String>> options = options(args);
      String file = options.remove("").get(0);
      SeriesFile source =
          file.equals("-")
              ? SeriesFile.of(new ByteArrayInputStream(input))
              : SeriesFile.of(Path.of(file));
      for (var option : options.entrySet()) {
        for (String value : option.getValue()) {
          source = source.with(option.getKey(), value);
        }
      }
      boolean batch =
          options.containsKey("all-columns")
              || options.getOrDefault("column", List.of()).size() > 1;
      for (Reading reading : batch ? source.openEach() : List.of(source.open())) {
        var entry = all.addObject().put("name", reading.name());
        var notes = entry.putArray("warnings");
        reading
            .notes()
            .forEach(
                note -> {
                  notes.add(note.in(SHELL));
                  err.append("note: " + note.in(SHELL) + "\n");
                });
        try {
          TimeSeries series = reading.series();
          err.append("read " + series.length() + " values of " + reading.name() + "\n");
          entry
              .put("n", series.length())
              .putNull("error")
              .put(
                  "period",
                  series.period().isPresent() ? Integer.valueOf(series.period().getAsInt()) : null);
          entry.set(
              "dates",
              json.valueToTree(
                  series.dates().isEmpty()
                      ? null
                      : series.dates().stream().map(Object::toString).toList()));
          entry.set(
              "values",
              json.valueToTree(
                  Arrays.stream(series.values())
                      .mapToObj(x -> Double.isNaN(x) ? null : x)
                      .toList()));
        } catch (InputException e) {
          if (!batch) {
            throw e;
          }
          entry.put("n", 0).put("error", e.message().in(SHELL)).putArray("values");
        }
      }
      return new Read(0, result, err.toString());
    } catch (InputException e) {
      return new Read(2, result, err + "error: " + e.message().in(SHELL) + "\n");
    }
  }

  /** The file has the empty name. */
  private static Map<String, List<String>> options(Object[] args) {
    Map<String, List<String>> options = new LinkedHashMap<>();
    for (int i = 1; i < args.length; i++) {
      String[] word = args[i].toString().split("=", 2);
      boolean option = word[0].startsWith("--");
      String value =
          !option
              ? args[i].toString()
              : word.length > 1
                  ? word[1]
                  : word[0].equals("--all-columns") ? "true" : args[++i].toString();
      options
          .computeIfAbsent(option ? word[0].substring(2) : "", key -> new ArrayList<>())
          .add(value);
    }
    options.remove("format");
    return options;
  }

  /** Splits a command at its spaces and adds the further arguments as they are. */
  static Object[] words(String command, Object... more) {
    return Stream.concat(Pattern.compile(" +").splitAsStream(command.strip()), Arrays.stream(more))
        .toArray();
  }

  JsonNode json() {
    assertThat(status).as(err).isZero();
    return result;
  }

  double[] values() {
    return json().at("/series/0/values").valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  void assertRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err.substring(err.lastIndexOf("error: ")))
        .contains(words)
        .doesNotContain("Exception");
  }
}
