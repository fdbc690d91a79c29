package org.tslin.internal.means;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.internal.fitting.Fit;
import org.tslin.testing.Data;

class ChosenArmaFitTest {
  @ParameterizedTest
  @ValueSource(strings = {"arma", "arma(max=1,method=ml)", "arma(max=1)+garch(1,1)"})
  void aReplicateThatComesBackGetsItsFirstFitWithoutASearch(String spec) {
    NullModel model = Registry.load().model(spec);
    FittedModel original = model.fit(Data.normal(100, 1));
    double[] lynx = Data.named("log-lynx");
    Fit first = (Fit) model.refitter(original).refit(lynx);

    NullModel.Refitter later = model.refitter(original);
    double[] other = lynx.clone();
    other[50] += 1e-9;
    assertThat(((Fit) later.refit(other)).estimate.solution).isNotSameAs(first.estimate.solution);
    Fit again = (Fit) later.refit(lynx.clone());
    assertThat(again.estimate.solution).isSameAs(first.estimate.solution);
    assertThat(again.residuals()).isEqualTo(first.residuals());
    assertThat(again.parameters()).isEqualTo(first.parameters());
    assertThat(again.selected()).isEqualTo(first.selected());
  }
}
