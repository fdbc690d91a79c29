package org.tslin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tslin.NullModel;
import org.tslin.TslinModule;
import org.tslin.testing.Centring;

class PluginsTest {
  public static final class Rival extends TslinModule {
    @Override
    protected void configure() {
      add(NullModel.class, "mean", "", "a rival mean", spec -> new Centring());
    }
  }

  @Test
  void shadowingIsNotedOnStandardError(@TempDir Path directory) throws IOException {
    Path jar = directory.resolve("rival.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/services/org.tslin.TslinModule"));
      zip.write(Rival.class.getName().getBytes(UTF_8));
    }
    Run run = Run.of("list", "models", "--plugin", jar);
    assertThat(run.out()).contains("a rival mean");
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .startsWith("note: ")
        .contains("model 'mean' shadows");
  }
}
