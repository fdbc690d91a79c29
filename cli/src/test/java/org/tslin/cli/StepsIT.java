package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.testing.Child;

/** The real launcher, as a user of the shell meets it. */
@EnabledOnOs(OS.LINUX)
class StepsIT {
  @TempDir Path directory;

  private Child typed(String line) throws IOException {
    return Child.start(
        directory, "bash", "-c", "cd '" + Path.of("..").toAbsolutePath() + "' && " + line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "test examples/data/us-gdp.csv --replicates 39 | --transform",
        "test examples/data/log-lynx.csv --replicates 199 | --model 'setar",
        "test examples/data/us-gdp.csv --transform log,diff --replicates 199 | variance-shift(",
        "test cli/src/test/resources/cases/irregular.csv --replicates 199 | --rows",
        "test examples/data/lake-huron.csv --model 'ar(2)+trend' --stat hinich-gaussianity"
            + " --calibrate asymptotic | --stat jarque-bera",
        "fit examples/data/us-gdp.csv | --transform",
        "compare examples/data/us-gdp.csv --model 'ar(1..2)' --replicates 19 | --transform"
      })
  void eachKindOfStepRunsAsPrinted(String arguments, String change) throws Exception {
    String next =
        typed("./tslin " + arguments)
            .output()
            .lines()
            .filter(line -> line.startsWith("Next: "))
            .findFirst()
            .orElseThrow()
            .substring("Next: ".length());
    assertThat(next).startsWith("./tslin ").contains(change);
    assertThat(typed(next).output()).contains("n = ");
  }

  @Test
  void javasLogStaysOffStandardOutput() throws Exception {
    for (String options :
        List.of("JAVA_TOOL_OPTIONS=-XX:+UseStringDeduplication", "JAVA_OPTS=-Xlog:gc")) {
      assertThat(typed(options + " ./tslin list checks --format json").output()).startsWith("{");
    }
  }

  @Test
  void theServerOutlivesARequestThatExhaustsTheHeap() throws Exception {
    String huge = "head -c 90000000 /dev/zero | tr '\\0' 1; echo; ";
    String greedy = "echo '{\"arguments\":[\"simulate\",\"--process=M1\",\"--length=9000000\"]}'; ";
    List<String> replies =
        typed(
                "("
                    + huge
                    + greedy
                    + "echo '{\"arguments\":[\"list\"]}') | JAVA_OPTS=-Xmx48m ./tslin serve")
            .output()
            .lines()
            .toList();
    assertThat(replies).hasSize(3);
    assertThat(replies.subList(0, 2)).allMatch(reply -> reply.contains("out of memory"));
    assertThat(replies.get(2)).startsWith("{\"result\"");
  }
}
