package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The other tests run on the class path, where a stale module-info would go unnoticed. */
class DescriptorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"core", "models", "bootstrap", "bispectrum", "study", "io", "diagnosis", "report"})
  void usersGetTheApiAndThePartsButNothingInternal(String library) throws IOException {
    Path classes = Path.of("..", library, "target", "classes");
    ModuleDescriptor module =
        ModuleFinder.of(classes).find("org.tslin." + library).orElseThrow().descriptor();
    assertThat(module.exports().stream().filter(e -> !e.isQualified()).map(Exports::source))
        .containsExactlyInAnyOrderElementsOf(
            module.packages().stream().filter(p -> !p.startsWith("org.tslin.internal")).toList());
    assertThat(module.exports().stream().flatMap(e -> e.targets().stream()))
        .allMatch(target -> target.startsWith("org.tslin."));
    Path services = classes.resolve("META-INF/services");
    Map<String, List<String>> listed = new HashMap<>();
    for (File file : Objects.requireNonNullElse(services.toFile().listFiles(), new File[0])) {
      listed.put(file.getName(), Files.readAllLines(file.toPath()));
    }
    assertThat(
            module.provides().stream()
                .collect(Collectors.toMap(one -> one.service(), one -> one.providers())))
        .isEqualTo(listed);
  }
}
