package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tslin.testing.Child;

/** The one test of the built jar that every build runs. */
class BuiltJarIT {
  @Test
  void theJarRunsAloneWithoutAWordOnStandardError(@TempDir Path directory) throws Exception {
    Files.copy(Path.of("target/tslin.jar"), directory.resolve("tslin.jar"));
    Files.copy(Path.of(Run.SUNSPOTS), directory.resolve("sunspots.csv"));
    Child child =
        Child.start(
            directory,
            Child.JAVA,
            "-Xmx256m",
            "-jar",
            "tslin.jar",
            "test",
            "sunspots.csv",
            "--calibrate",
            "asymptotic,bootstrap,surrogate",
            "--report",
            "report.html");
    assertThat(child.output()).contains("Linearity is rejected");
    assertThat(child.err()).isEmptyFile();
  }
}
