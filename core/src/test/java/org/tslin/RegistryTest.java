package org.tslin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.testing.Centring;
import org.tslin.testing.Data;

class RegistryTest {
  private static final Registry REGISTRY = Registry.load();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ljung-bx|did you mean 'ljung-box'",
        "monti(pwer=2)|did you mean 'power'",
        "monti(power=x)|whole number",
        "monti(2)|does not take the argument",
        "q12(lags=0)|1 or more",
        "q12(|cannot read",
        "bds(epsilon=1,epsilon=2)|twice",
        "q33(transform=rank)|powers 1 and 2"
      })
  void badSpecsNameTheirCause(String spec, String message) {
    assertThatThrownBy(() -> REGISTRY.statistic(spec))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void partsKeepTheNameTyped() {
    assertThat(REGISTRY.statistic("Monti( power = 2 )").name()).isEqualTo("Monti( power = 2 )");
  }

  private static TslinModule rival(String description) {
    return new TslinModule() {
      @Override
      protected void configure() {
        add(Statistic.class, "Q12", "", description, spec -> sample -> sample.length());
      }
    };
  }

  @Test
  void aPluginShadowsABuiltInNameWithANote() {
    Registry registry = Registry.load(rival("a rival"));
    assertThat(Sample.of(new Centring(), Data.normal(40, 1)).valueOf(registry.statistic("q12")))
        .isEqualTo(40);
    assertThat(registry.parts(Statistic.class)).hasSameSizeAs(REGISTRY.parts(Statistic.class));
    assertThat(registry.notes()).singleElement().asString().contains("statistic 'Q12' shadows");
    assertThat(REGISTRY.notes()).isEmpty();
  }

  @Test
  void twoPluginsWithOneNameAreRefused() {
    assertThatThrownBy(() -> Registry.load(rival("a rival"), rival("another")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("two parts")
        .hasMessageContaining("a rival; another");
  }
}
