package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tslin.testing.Child;

/** The launcher in a small project of its own, with stand-ins for Java and Maven. */
@EnabledOnOs(OS.LINUX)
class LauncherIT {
  @TempDir Path root;

  @BeforeEach
  void layOut() throws IOException {
    Files.copy(Path.of("../tslin"), root.resolve("tslin"));
    write("pom.xml", "");
    for (String module :
        List.of(
            "core",
            "models",
            "bootstrap",
            "bispectrum",
            "study",
            "io",
            "diagnosis",
            "report",
            "cli",
            "unused")) {
      write(module + "/pom.xml", "");
      write(module + "/src/main/A.java", "");
    }
    Files.copy(Path.of("build-if-stale.sh"), root.resolve("cli/build-if-stale.sh"));
    write("bin/java", "#!/bin/sh\nlocale charmap\n");
    write(
        "bin/mvn",
        """
        #!/bin/sh
        echo built >> builds; sleep 0.2; mkdir -p cli/target; touch cli/target/tslin.jar
        """);
    write("bin/ln", "#!/bin/sh\nexit 1\n");
  }

  private void write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text).toFile().setExecutable(true);
  }

  private Child launch() throws IOException {
    return Child.start(root, "sh", "-c", "PATH=$PWD/bin:$PATH JAVA_HOME= LC_ALL=C exec sh tslin");
  }

  @Test
  void twoAtOnceBuildOnceWithoutLinks() throws Exception {
    for (Child child : List.of(launch(), launch())) {
      child.output();
    }
    assertThat(root.resolve("builds")).hasContent("built");
    assertThat(root.resolve(".build-lock")).doesNotExist();
  }

  @Test
  void aDeadOwnersLockIsTakenOver() throws Exception {
    Child dead = Child.start(root, "true");
    dead.output();
    write(".build-lock", dead.process().pid() + "\n");
    launch().output();
    assertThat(root.resolve("builds")).hasContent("built");
  }

  @Test
  void aLockThatCannotBeTakenIsAnError() throws Exception {
    Files.createDirectory(root.resolve(".build-lock"));
    Child child = launch();
    assertThat(child.status()).isEqualTo(1);
    assertThat(child.err()).content().contains(".build-lock cannot be taken");
  }

  @Test
  void onlyTheModulesInTheJarMakeItStale() throws Exception {
    launch().output();
    long later = System.currentTimeMillis() + 60_000;
    root.resolve("unused/src/main/A.java").toFile().setLastModified(later);
    launch().output();
    assertThat(root.resolve("builds")).content().hasLineCount(1);
    root.resolve("io/src/main/A.java").toFile().setLastModified(later);
    launch().output();
    assertThat(root.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void javaGetsUtf8UnderTheCLocale() throws Exception {
    assertThat(launch().output()).isEqualTo("UTF-8\n");
  }

  @Test
  void aWindowsCheckoutKeepsTheBytesOfTheLauncherAndTheData() throws Exception {
    Files.copy(Path.of("../.gitattributes"), root.resolve(".gitattributes"));
    write("cli/src/test/resources/a.csv", "1\r\n2\r\n");
    write("examples/data/b.csv", "1\n2\n");
    Child.start(
            root,
            "sh",
            "-ec",
            "unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE; git init -q; git config core.autocrlf"
                + " true; git add .gitattributes tslin cli examples; git checkout-index -a"
                + " --prefix=copy/")
        .output();
    for (String name : List.of("tslin", "cli/src/test/resources/a.csv", "examples/data/b.csv")) {
      assertThat(root.resolve("copy").resolve(name)).hasSameBinaryContentAs(root.resolve(name));
    }
  }
}
