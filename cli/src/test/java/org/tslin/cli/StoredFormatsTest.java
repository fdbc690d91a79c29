package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a release wrote must open, and come out the same, in every later one. Add fixtures; never
 * edit one.
 */
class StoredFormatsTest {
  private static final Path FIXTURES = Path.of("src/test/resources/released/1.0.0");
  private static final Path SECOND = FIXTURES.resolveSibling("1.1.0");

  /** Exact fits with an MA part, whose standard errors were corrected. SeasonalTest has R's. */
  private static final List<String> WRONG_ERRORS =
      List.of("commands/arma-exact", "commands/fit-arma", "../1.1.0/commands/seasonal");

  private static final String STUDY =
      "study --process M6 --length 80 --runs 2 --stat q12 --replicates 19 --size-adjust M1 --format"
          + " json";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "test|test ../examples/data/log-lynx.csv --replicates 99 --format json",
        "fit|fit ../examples/data/dem-gbp-returns.csv --model garch(1,1) --format json",
        "read|read ../examples/data/lake-huron.csv --rows 1..12 --format json",
        "study|" + STUDY
      })
  void jsonKeepsItsFieldsAndNumbers(String name, String command) throws IOException {
    assertHolds(Run.of(Run.words(asReleased(command))).json(), stored(name), "");
  }

  static Stream<Arguments> commands() throws IOException {
    return commandsIn(FIXTURES);
  }

  static Stream<Arguments> secondCommands() throws IOException {
    return commandsIn(SECOND);
  }

  static Stream<Arguments> thirdCommands() throws IOException {
    return commandsIn(FIXTURES.resolveSibling("1.2.0"));
  }

  static Stream<Arguments> fourthCommands() throws IOException {
    return commandsIn(FIXTURES.resolveSibling("1.3.0"));
  }

  private static Stream<Arguments> commandsIn(Path release) throws IOException {
    return Files.readAllLines(release.resolve("commands.txt")).stream()
        .map(line -> Arguments.of((Object[]) line.split("\\|")));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandKeepsItsNumbers(String name, String command) throws IOException {
    assertHolds(
        Run.of(Run.words(asReleased(command) + " --format json")).json(),
        stored("commands/" + name),
        "");
  }

  @ParameterizedTest
  @MethodSource("secondCommands")
  void aCommandOfTheSecondReleaseKeepsItsNumbers(String name, String command) throws IOException {
    JsonNode then = stored("../1.1.0/commands/" + name);
    // The joint search corrected what the checks find, and with it the findings and the advice.
    if (then.at("/series/0/verdict") instanceof ObjectNode verdict
        && !verdict.get("checks").isEmpty()) {
      verdict.remove(List.of("checks", "findings", "departures", "firm", "next"));
    }
    // A rejection is no longer firm while plain autocorrelation is left.
    then.at("/series/0/models")
        .forEach(model -> ((ObjectNode) model.get("verdict")).remove("firm"));
    assertHolds(Run.of(Run.words(command + " --format json --quiet")).json(), then, "");
  }

  @ParameterizedTest
  @MethodSource("thirdCommands")
  void aCommandOfTheThirdReleaseKeepsItsNumbers(String name, String command) throws IOException {
    JsonNode now = Run.of(Run.words(command + " --format json --quiet")).json();
    JsonNode then = stored("../1.2.0/commands/" + name);
    for (int i = 0; i < then.path("series").size(); i++) {
      if (then.at("/series/" + i) instanceof ObjectNode series
          && series.get("diagnosis") instanceof ObjectNode answer) {
        skipWhatTheSearchChooses(now.at("/series/" + i), series, answer);
      }
    }
    assertHolds(now, then, "");
  }

  @ParameterizedTest
  @MethodSource("fourthCommands")
  void aCommandOfTheFourthReleaseKeepsItsNumbers(String name, String command) throws IOException {
    assertHolds(
        Run.of(Run.words(command + " --format json --quiet")).json(),
        stored("../1.3.0/commands/" + name),
        "");
  }

  /** Every field stays. Under the same linear model, so do its fit and its p-value. */
  private static void skipWhatTheSearchChooses(JsonNode now, ObjectNode series, ObjectNode answer) {
    assertThat(now.get("diagnosis").fieldNames())
        .toIterable()
        .containsAll(answer.propertyStream().map(Map.Entry::getKey).toList());
    if (Stream.of("linearModel", "transform")
        .allMatch(field -> now.at("/diagnosis/" + field).equals(answer.get(field)))) {
      answer.retain("p", "allowances");
    } else {
      series.retain("name");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "../1.3.0/checkpoint|../1.3.0/commands/study|study --process M1,M7 --length 100 --runs 2"
            + " --stat q12 --replicates 19 --alpha 0.05,0.1 --no-checks --format json",
        "../1.2.0/checkpoint|../1.2.0/commands/study|study --diagnose --process M1,M7 --length 100"
            + " --runs 2 --replicates auto(79) --format json",
        "../1.1.0/checkpoint|../1.1.0/commands/study|study --process M1,M7 --length 100 --runs 2"
            + " --replicates 19 --format json",
        "checkpoint|study|" + STUDY,
        "battery-checkpoint|commands/study-battery|study --process M1,M7 --length 100 --runs 2"
            + " --replicates 19 --format json"
      })
  void aCheckpointOpensWhole(String folder, String result, String command, @TempDir Path directory)
      throws IOException {
    List<Path> units;
    try (Stream<Path> files = Files.list(FIXTURES.resolve(folder))) {
      units = files.toList();
    }
    for (Path unit : units) {
      Files.copy(unit, directory.resolve(unit.getFileName())).toFile().setLastModified(0);
    }
    assertHolds(Run.of(Run.words(command + " --checkpoint", directory)).json(), stored(result), "");
    assertThat(directory.toFile().listFiles())
        .hasSize(4)
        .as("no unit is run again")
        .allMatch(file -> file.lastModified() == 0);
  }

  private static String asReleased(String command) {
    return command
        + (command.matches("(test|study) .*") ? " --battery standard-1 --no-checks" : "");
  }

  private static JsonNode stored(String name) throws IOException {
    JsonNode then = new ObjectMapper().readTree(FIXTURES.resolve(name + ".json").toFile());
    if (WRONG_ERRORS.contains(name) && then.at("/series/0/fit") instanceof ObjectNode fit) {
      fit.remove(List.of("standardErrors", "iidStandardErrors"));
    }
    return then;
  }

  /**
   * Fields may be added, and sentences reworded. The errors that were not robust have a new name.
   */
  private static void assertHolds(JsonNode now, JsonNode then, String path) {
    if (then.isNull() && path.matches(".*tandardErrors/.*")) {
      // A vector model now has the standard errors that it lacked.
      return;
    }
    assertThat(now.getNodeType()).as(path).isEqualTo(then.getNodeType());
    if (then.isObject()) {
      then.properties()
          .forEach(
              field ->
                  assertHolds(
                      now.path(
                          then.has("iidStandardErrors")
                              ? field.getKey()
                              : field.getKey().replace("standardErrors", "iidStandardErrors")),
                      field.getValue(),
                      path + "/" + field.getKey()));
    } else if (then.isNumber()) {
      assertThat(now.asDouble())
          .as(path)
          .isCloseTo(then.asDouble(), within(1e-6 * Math.abs(then.asDouble())));
    } else if (!path.matches(
        ".*/(warnings|advice|summary|reason|notes|description|modelChoice|aicNote)")) {
      assertThat(now.asText()).as(path).isEqualTo(then.asText());
      assertThat(now.size()).as(path).isEqualTo(then.size());
      for (int i = 0; i < then.size(); i++) {
        assertHolds(now.get(i), then.get(i), path + "/" + i);
      }
    }
  }
}
