package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class OutputFilesTest {
  private static final String TEST = "test " + Run.SUNSPOTS + " --stat q12 --calibrate asymptotic";

  @TempDir Path directory;

  @Test
  void aChainOfDanglingLinksIsWrittenThrough() throws IOException {
    Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("next"));
    Files.createSymbolicLink(directory.resolve("next"), Path.of("target"));
    assertThat(Run.of(Run.words(TEST + " --output", link)).status()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(directory.resolve("target")).hasContent(Run.of(Run.words(TEST)).out());
  }

  @Test
  void aLinkThatLeadsNowhereIsRefused() throws IOException {
    Path loop = Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
    Run.of(Run.words(TEST + " --output", loop)).assertRefused("loop", "circle");
    Path lost = Files.createSymbolicLink(directory.resolve("lost"), Path.of("absent/file"));
    Run.of(Run.words(TEST + " --output", lost)).assertRefused("lost", "does not exist");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "json"})
  void aFailedWriteNamesItsFile(String format) {
    Run run =
        Run.of(
            Run.words("simulate --process M1 --length 5000 --output /dev/full --format", format));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("cannot write '/dev/full': ").doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TEST + "|--report",
        "fit " + Run.SUNSPOTS + "|--residuals",
        "study --process M1 --length 80 --runs 2 --stat q12 --replicates 19|--report"
      })
  void theResultsOutliveAFileThatCannotBeWritten(String commandAndOption) {
    String[] parts = commandAndOption.split("\\|", -1);
    Run run = Run.of(Run.words(parts[0], parts[1], "/dev/full"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("cannot write '/dev/full'");
    assertThat(run.out()).isNotEmpty().isEqualTo(Run.of(Run.words(parts[0])).out());
  }

  @Test
  void noControlOrDirectionCharacterReachesTheReport() throws IOException {
    String name =
        "a" + new String(new int[] {0x9b, 0x90, 0x85, 0x61c, 0x200f, 0x202e, 0x2066}, 0, 7) + "z";
    List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(Run.SUNSPOTS)));
    lines.replaceAll(line -> line.substring(line.indexOf(',') + 1));
    lines.set(0, name);
    lines.set(1, "NA");
    Path report = directory.resolve("report\033.html");
    Run run =
        Run.withText(
            String.join("\n", lines),
            Run.words("test - --stat q12 --replicates 19 --column", name, "--report", report));
    assertThat(run.status()).as(run.err()).isZero();
    String page = Files.readString(report);
    String ours = page.substring(0, page.indexOf("<script>"));
    assertThat(ours.codePoints().filter(c -> c != '\n').map(Character::getType))
        .doesNotContain((int) Character.CONTROL, (int) Character.FORMAT);
    assertThat(ours)
        .doesNotContainIgnoringCase("u009b")
        .contains("$&#39;a\\302\\233\\302\\220", "report\\033.html");
  }
}
