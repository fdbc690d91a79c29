package org.tslin.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.InputException;
import org.tslin.Registry;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.processes.Catalogue;

class FormulaTest {
  private static DataProcess defined(String definition, String spec) {
    return Registry.load(new FormulaModule(List.of(definition))).create(DataProcess.class, spec);
  }

  private static double[] draw(DataProcess process) {
    return Arrays.copyOfRange(process.sample(400, Noise.t(8), Streams.of(1, 0)), 150, 400);
  }

  /** The twins start at different rows, which 326 steps at a persistence of 0.95 shrink by 5e-8. */
  private static void assertTwins(DataProcess own, DataProcess builtIn) {
    assertThat(draw(own)).containsExactly(draw(builtIn), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "iid", "M6", "M7", "M8", "M10", "M14", "M15", "M16", "M17", "M18", "D4", "K1", "T1", "T2",
        "T4", "T7", "T8", "H1", "H2", "H3", "H4", "H6", "H8", "U2", "U4", "U7", "U10", "V2", "V7",
        "V8", "V10", "W4", "ar-gjr"
      })
  void theListedEquationGivesTheBuiltInSeries(String name) {
    Catalogue.Entry twin =
        Catalogue.ENTRIES.stream()
            .filter(entry -> entry.process().name().equals(name))
            .findFirst()
            .orElseThrow();
    assertTwins(defined("own: " + twin.description(), "own"), twin.process());
  }

  @Test
  void parametersComeByKeyPositionOrDefault() {
    String bilinear = "my-own(phi, a=0.4): x = 0.2 + (a + phi e1) x1 + e";
    assertThat(defined(bilinear, "my-own(0.3)").name()).isEqualTo("my-own(phi=0.3,a=0.4)");
    assertTwins(defined(bilinear, "my-own(phi=0.3)"), Processes.bilinear(0.3));
    assertTwins(
        defined("own(k): x = (0.2 + k/10 v) * x1 + e", "own(3)"), Processes.randomCoefficient(0.3));
    assertThatThrownBy(() -> defined(bilinear, "my-own")).hasMessageContaining("a value for phi");
  }

  @ParameterizedTest
  @CsvSource({
    "M10, x = 0.8 sqrt|x1| + e",
    "H6, 'x = u, h = 0.1 + (0.02 + 0.3 [u1<0]) u1^2 + 0.7 h1'"
  })
  void aVarianceBreakActsAsOnTheTwin(String twin, String formula) {
    DataProcess term = ProcessTerms.varianceBreak(0.5, 2);
    assertTwins(defined("own: " + formula, "own").plus(term), Processes.named(twin).plus(term));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          x = e                           # >>>x = e     # a name and a colon
          own: x = phi x1 + e             # = >>>phi     # unknown name 'phi'
          own: x = (0.5 x1 + e            # + e>>>       # expected ')'
          own: x = 0.5e1 + e              # >>>0.5e1     # exponent or the noise
          own: x = 0.5 x + e              # 0.5 >>>x     # its own present value
          own: x = 0.5 x 1 + e            # x >>>1       # expected an operator
          own: x = 0.5 e(-1) + e          # >>>e(-1)     # write a lag as e1
          own: x = x401 + e               # >>>x401      # up to 400
          own: x = u                      # = >>>u       # variance equation
          own: x = e, h = 1 + 0.5 h1      # >>>h =       # does not depend on h
          own: x = 0.5 x1                 # >>>x =       # nothing in x is random
          own(a): x = e                   # (>>>a        # no equation uses
          own: x = e + $HOME              # >>>$HOME     # has no meaning
          own: x = x1 if x1 > 0; + e      # 0>>>;        # expected 'else'
          own: x = 1.2 x1 + e             # own exploded # stationary
          own: x = sqrt(x1) + e           # no value     # negative number
          own: x = [ln(e) > 0] + e        # no value     # negative number
          own: x = u, h = 0.1 - u1^2      # own has      # negative variance
          M1: x = e                       # 'M1'         # another name
          """)
  void aMistakeIsNamedAtItsPlace(String definition, String place, String cause) {
    assertThatThrownBy(() -> draw(defined(definition, "own")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "|", "[", "e^", "ln ", "e if e>0 else "})
  void depthIsBounded(String opening) {
    assertThatThrownBy(() -> defined("own: x = " + opening.repeat(200) + "e", "own"))
        .hasMessageContaining("30 levels");
  }

  @Test
  void evenALongFormulaTravels() throws IOException, ClassNotFoundException {
    DataProcess process =
        defined("own: x = u + " + "x1 ".repeat(1000) + "* 0.1^300, h = 0.01", "own");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(process);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(draw((DataProcess) in.readObject())).containsExactly(draw(process));
    }
  }
}
