package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Any composition gives a result or a refusal. The property {@code tslin.compositions} sets their
 * number. With {@code tslin.lastRelease}, that release's jar answers them too and must agree.
 */
class CompositionsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void noneEndsInAFault(@TempDir Path folder) throws IOException {
    Compositions compositions = new Compositions(1, folder);
    List<List<String>> commands = new ArrayList<>();
    for (int i = 0; i < Integer.getInteger("tslin.compositions", 40); i++) {
      commands.add(compositions.next());
    }
    String jar = System.getProperty("tslin.lastRelease", "");
    Process last = jar.isEmpty() ? null : serving(jar, commands, folder);
    List<Run> runs =
        commands.stream()
            .map(
                words ->
                    Run.of(Stream.concat(words.stream(), Stream.of("--format", "json")).toArray()))
            .toList();
    SoftAssertions softly = new SoftAssertions();
    for (int i = 0; i < runs.size(); i++) {
      softly.assertThat(runs.get(i).status()).as(commands.get(i) + runs.get(i).err()).isIn(0, 2);
    }
    softly
        .assertThat(runs.stream().filter(run -> run.status() == 0).count())
        .isGreaterThan(runs.size() / 2);
    if (last != null) {
      last.onExit().join();
      List<String> replies = Files.readAllLines(folder.resolve("replies"));
      assertThat(replies).hasSameSizeAs(runs);
      for (int i = 0; i < runs.size(); i++) {
        JsonNode then = JSON.readTree(replies.get(i)).path("result");
        if (then.isObject()) {
          softly
              .assertThat(runs.get(i).status() == 0 ? pValues(runs.get(i).json()) : new double[0])
              .as(String.join(" ", commands.get(i)))
              .containsExactly(pValues(then), within(1e-9));
        }
      }
    }
    softly.assertAll();
  }

  private static Process serving(String jar, List<List<String>> commands, Path folder)
      throws IOException {
    List<String> requests = new ArrayList<>();
    for (List<String> command : commands) {
      requests.add(JSON.writeValueAsString(Map.of("arguments", command)));
    }
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-jar",
            jar,
            "serve")
        .redirectInput(Files.write(folder.resolve("requests"), requests).toFile())
        .redirectOutput(folder.resolve("replies").toFile())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  /** Each row's and the verdict's, with -1 for none. */
  private static double[] pValues(JsonNode result) {
    JsonNode series = result.at("/series/0");
    return Stream.concat(series.get("results").valueStream(), Stream.of(series.get("verdict")))
        .mapToDouble(row -> row.get("p").asDouble(-1))
        .toArray();
  }
}
