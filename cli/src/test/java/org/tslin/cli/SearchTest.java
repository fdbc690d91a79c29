package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
  @TempDir Path directory;

  private static String column(double[] x) {
    return Arrays.stream(x)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining("\n", "x\n", "\n"));
  }

  @Test
  void theRankingAddsUpAndStaysOutOfTheNextCommand() {
    JsonNode answer =
        Run.of("diagnose", Run.SUNSPOTS, "--replicates", 99, "--format", "json")
            .json()
            .at("/series/0/diagnosis");
    assertThat(answer.get("ranking")).extracting(one -> one.get("stage").asInt()).contains(1, 3);
    assertThat(answer.get("ranking"))
        .allSatisfy(
            one ->
                assertThat(one.get("score").asDouble())
                    .isCloseTo(
                        one.get("deviance").asDouble()
                            + one.get("charges")
                                .valueStream()
                                .mapToDouble(part -> part.get("charge").asDouble())
                                .sum(),
                        within(1e-6)));
    assertThat(Run.of("diagnose", Run.SUNSPOTS, "--replicates", 19, "--ranking").out())
        .contains("deviance")
        .doesNotContain("--ranking");
  }

  @Test
  void onlyTheNamedFamiliesAreTried() {
    JsonNode tried =
        Run.of(
                "diagnose",
                Run.SUNSPOTS,
                "--replicates",
                99,
                "--families",
                "garch",
                "--format",
                "json")
            .json()
            .at("/series/0/diagnosis/tried");
    assertThat(tried.toString()).contains("garch").doesNotContain("setar");
    Run.of("diagnose", Run.SUNSPOTS, "--families", "garh").assertRefused("--families", "garch");
  }

  @Test
  void aLongSeriesWithTooManyEventsIsAnsweredForItsLastRows() {
    Random random = new Random(1);
    double[] x = new double[10_000];
    double level = 0;
    double u = 0;
    for (int t = 0; t < x.length; t++) {
      level = t % 1000 == 0 ? 3 * random.nextGaussian() : level;
      u = 0.5 * u + random.nextGaussian();
      x[t] = level + u + (t % 500 == 250 ? 12 : 0);
    }
    JsonNode answer =
        Run.withText(column(x), Run.words("diagnose - --replicates 99 --format json"))
            .json()
            .at("/series/0/diagnosis");
    assertThat(answer.get("firm").asBoolean()).isFalse();
    assertThat(answer.get("summary").asText()).contains("only the last", "of 10000 rows");
    assertThat(answer.get("command").asText()).containsPattern("--rows \\d+\\.\\.10000");
  }

  @Test
  @Tag("slow")
  void aRejectionUnderADifferenceTooManyIsNotFirm() {
    Random random = new Random(2);
    List<JsonNode> verdicts = new ArrayList<>();
    for (int run = 0; run < 40; run++) {
      double[] e = random.doubles(218).map(u -> -Math.log(u) - 1).toArray();
      double[] x =
          IntStream.range(0, 216)
              .mapToDouble(
                  t ->
                      2 * Math.sin(Math.PI * t / 6)
                          + 0.02 * t
                          + e[t + 2]
                          - 0.4 * e[t + 1]
                          + 0.3 * e[t])
              .toArray();
      verdicts.add(
          Run.withText(
                  column(x), Run.words("test - --period 12 --replicates auto(39) --format json"))
              .json()
              .at("/series/0/verdict"));
    }
    assertThat(verdicts)
        .filteredOn(one -> one.get("needsTransform").asBoolean())
        .isNotEmpty()
        .allSatisfy(one -> assertThat(one.get("firm").asBoolean()).isFalse());
  }

  /** Makes the stored units those of a release whose search was another. */
  private void age() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".txt")).toList()) {
        String body =
            Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("search ") && !line.startsWith("crc32 "))
                .collect(Collectors.joining("\n"));
        CRC32 crc = new CRC32();
        crc.update(body.getBytes(StandardCharsets.UTF_8));
        Files.writeString(file, body + "\ncrc32 " + Long.toHexString(crc.getValue()) + "\n");
      }
    }
  }

  @Test
  void answersOfAnEarlierSearchAreNamedAndNeverPooled() throws IOException {
    Object[] study =
        Run.words(
            "study --diagnose --process M1 --length 60 --runs 120 --calibrate bootstrap"
                + " --replicates 19 --format json --checkpoint",
            directory);
    JsonNode fresh = Run.of(study).json().at("/rows/0");
    assertThat(Run.of(study).json().at("/rows/0")).isEqualTo(fresh);
    age();
    assertThat(Run.of(study).json().at("/rows/0/warnings").toString())
        .contains("the earlier search");
    Files.delete(directory.resolve("unit-1.txt"));
    JsonNode resumed = Run.of(study).json().at("/rows/0");
    assertThat(resumed.get("warnings").toString()).contains("made again");
    assertThat(resumed.get("firmRate")).isEqualTo(fresh.get("firmRate"));
    assertThat(directory.resolve("unit-0.old")).exists();
  }
}
