package org.tslin.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tslin.testing.Child;

/**
 * Holds the manual to the product: its code is the examples' code, its commands run, and its links
 * lead somewhere.
 */
class ManualIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of("README.md", "CONTRIBUTING.md", "CHANGELOG.md").map(ROOT::resolve),
        files("docs", ".md").stream());
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void codeIsTakenFromTheExamplesAndLinksResolve(Path page) throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String folder :
        List.of("examples/src/main/java", "examples/scripts", "examples/outside")) {
      for (Path file : files(folder, "")) {
        sources.append(
            Files.isRegularFile(file) ? Files.readString(file).replaceAll("\\s", "") : "");
      }
    }
    assertThat(blocks(page, "(?:java|r|python|xml)"))
        .allMatch(block -> sources.indexOf(block.replaceAll("\\s", "")) >= 0);
    assertThat(
            Pattern.compile("]\\(([^)#]+)")
                .matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsRun(Path page, @TempDir Path directory) throws Exception {
    Files.createSymbolicLink(directory.resolve("examples"), ROOT.resolve("examples"));
    Files.createSymbolicLink(directory.resolve("tslin"), ROOT.resolve("tslin"));
    for (String line :
        String.join("", blocks(page, "sh"))
            .replace("\\\n", "")
            .lines()
            .filter(command -> command.startsWith("./tslin"))
            .toList()) {
      assertThat(Child.start(directory, "sh", "-c", line).output()).as(line).doesNotContain("NaN");
    }
    Files.delete(directory.resolve("examples"));
    Files.delete(directory.resolve("tslin"));
  }

  @Test
  void thePluginIsListedAndUsed(@TempDir Path directory) throws Exception {
    Path jar = ROOT.resolve("examples/target/tslin-examples.jar");
    assertThat(Child.start(directory, ROOT.resolve("tslin"), "list", "--plugin", jar).output())
        .contains("gjr-garch", "skewness", "permutation");
    assertThat(
            Child.start(directory, ROOT.resolve("tslin"), "list", "processes", "--plugin", jar)
                .output())
        .contains("vee");
    assertThat(Child.start(directory, ROOT.resolve("tslin"), "list").output())
        .doesNotContain("gjr-garch");
  }
}
