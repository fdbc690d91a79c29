package org.tslin.bispectrum;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.Analysis;
import org.tslin.Registry;
import org.tslin.Statistic;
import org.tslin.internal.text.MeasuredSizes;
import org.tslin.internal.text.MeasuredSizes.Size;
import org.tslin.testing.Data;

/** A size is quoted of what was measured, and of nothing else. */
class QuotedSizesTest {
  private static final Registry REGISTRY = Registry.load();

  private static String warnings(String model, Statistic statistic, String calibrator) {
    return String.join(
        "\n",
        Analysis.of(REGISTRY.model(model))
            .withStatistics(statistic)
            .withCalibrators(REGISTRY.calibrator(calibrator))
            .run(Data.garch(0.1, 0.1, 0.8, Data.normal(400, 1)))
            .results()
            .get(0)
            .warnings());
  }

  private static List<Size> sizes(String statistic, String calibrator) {
    return MeasuredSizes.all().stream()
        .filter(size -> size.statistic().equals(statistic) && size.calibrator().equals(calibrator))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bispectral-linearity | (grid=standard) | asymptotic
          bispectral-linearity | (grid=standard) | subsampling
          bispectral-linearity | (grid=standard) | subsampling(centered=true)
          bispectral-linearity(studentized=false) | (grid=standard,studentized=false) | subsampling
          bispectral-linearity(prewhiten=false) | (prewhiten=false,grid=standard) | asymptotic
          bispectral-gaussianity(prewhiten=false) | (prewhiten=false,grid=standard) | asymptotic
          bispectral-gaussianity | (grid=standard) | subsampling(centered=true)
          hinich-gaussianity | '' | subsampling
          hinich-linearity | '' | asymptotic
          hinich-linearity | '' | subsampling(centered=true)
          subba-rao-gaussianity | '' | subsampling
          subba-rao-linearity | '' | asymptotic
          subba-rao-linearity | '' | subsampling
          """)
  void aMeasuredPairQuotesItsOwnSizes(String spec, String options, String calibrator) {
    String warnings = warnings("ar", REGISTRY.statistic(spec), calibrator);
    assertThat(sizes(spec.replaceAll("\\(.*", "") + options, calibrator))
        .isNotEmpty()
        .allSatisfy(
            size ->
                assertThat(warnings)
                    .containsOnlyOnce("length " + size.length())
                    .contains(size.percent() + "% of", size.process(), size.noise()));
  }

  @ParameterizedTest
  @CsvSource({
    "ar,bispectral-linearity(window=parzen),asymptotic",
    "ar,bispectral-linearity(bandwidth=12),subsampling",
    "ar,bispectral-linearity(grid=dense),subsampling",
    "ar,hinich-linearity,subsampling(block=100)",
    "ar,q33,subsampling",
    "'garch(1,1)',hinich-linearity,asymptotic",
    "'garch(1,1)',subba-rao-linearity,subsampling"
  })
  void anythingElseIsWarnedOfWithoutAFigure(String model, String spec, String calibrator) {
    assertThat(warnings(model, REGISTRY.statistic(spec), calibrator))
        .contains("level")
        .doesNotContain("%");
  }

  @Test
  void aNamesakeGetsNoFigure() {
    Statistic own = Statistic.of("hinich-linearity", sample -> sample.series()[0]).withRate(0.5);
    assertThat(warnings("ar", own, "subsampling")).contains("level").doesNotContain("%");
  }

  @Test
  void theManualHasTheSameFigures() throws IOException {
    List<String> page = Files.readAllLines(Path.of("../docs/accuracy.md"));
    for (Size size : MeasuredSizes.all()) {
      String cell =
          sizes(size.statistic(), size.calibrator()).stream()
              .map(Size::percent)
              .collect(Collectors.joining(" / ", "| ", " |"));
      assertThat(page)
          .as(size.line())
          .anyMatch(line -> line.startsWith("| `" + size.statistic() + "`") && line.contains(cell));
    }
  }
}
