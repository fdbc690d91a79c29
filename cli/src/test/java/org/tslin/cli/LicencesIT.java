package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class LicencesIT {
  private static final String JAR = "target/tslin.jar";

  @Test
  void theJarsLicenceIsOurs() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(JAR))) {
      assertThat(Files.readString(jar.getPath("META-INF/LICENSE")))
          .isEqualTo(Files.readString(Path.of("../LICENSE")))
          .contains("Apache License", "Version 2.0");
    }
  }

  /** A library counts as bundled if the jar holds one of its classes or scripts. */
  @Test
  void everyBundledLibraryIsNamedAndHasItsLicence() throws IOException {
    List<String> bundled = new ArrayList<>();
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(JAR))) {
      List<String> notices = Files.readAllLines(jar.getPath("META-INF/THIRD-PARTY.txt"));
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        Path library = Path.of(entry);
        if (!entry.endsWith(".jar")
            || library.getFileName().toString().startsWith("tslin")
            || !isIn(jar, library)) {
          continue;
        }
        // A Maven repository keeps a jar under artifact/version.
        String artifact = library.getParent().getParent().getFileName().toString();
        String id = ":" + artifact + ":" + library.getParent().getFileName() + " ";
        List<String> lines = notices.stream().filter(line -> line.contains(id)).toList();
        assertThat(lines).as(id).hasSize(1);
        if (!lines.get(0).matches("\\s*\\([^)]*(Apache|Public Domain).*")) {
          try (Stream<Path> files = Files.walk(jar.getPath("META-INF/licenses"))) {
            assertThat(files.map(Path::toString))
                .as(
                    "the licence of %s, which belongs in src/main/resources if its jar has none",
                    artifact)
                .anyMatch(
                    name -> name.contains("/" + artifact + "-jar/") && name.contains("LICENSE"));
          }
        }
        bundled.add(artifact);
      }
    }
    assertThat(bundled).contains("echarts", "picocli", "JTransforms", "guice");
  }

  private static boolean isIn(FileSystem jar, Path library) throws IOException {
    try (ZipFile zip = new ZipFile(library.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .anyMatch(name -> name.matches(".*\\.(class|js)") && Files.exists(jar.getPath(name)));
    }
  }
}
