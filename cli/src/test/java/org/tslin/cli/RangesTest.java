package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ar(1..3),mean|ar(1) ar(2) ar(3) mean",
        "arma(1..2,0..1)|arma(1,0) arma(1,1) arma(2,0) arma(2,1)",
        "ar(0..1)+garch(1,1..1)|ar(0)+garch(1,1) ar(1)+garch(1,1)",
        "a(x=0.5,y= -1 .. 0 ),M1..M2|a(x=0.5,y=-1) a(x=0.5,y=0) M1 M2",
        "a(file=../1..2.txt)|a(file=../1..2.txt)"
      })
  void rangesCross(String list, String specs) {
    assertThat(Lists.items("--stat", List.of(list))).containsExactly(specs.split(" "));
  }

  @Test
  void aRangeGivesTheRowsOfItsSpecs() {
    String command = "test " + Run.SUNSPOTS + " --calibrate asymptotic --format json --stat";
    assertThat(Run.of(Run.words(command, "bds(dimension=2..3)")).json().at("/series/0/results"))
        .hasSize(2)
        .isEqualTo(
            Run.of(Run.words(command, "bds(dimension=2),bds(dimension=3)"))
                .json()
                .at("/series/0/results"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "test --model ar(1..4)|tslin compare",
        "fit --model ar(1..4)|tslin compare",
        "compare --model ar(4..1)|must rise",
        "compare --model arma(1..40,1..40)|more than 1000",
        "compare --model ar(-999999999..999999999)|more than 1000",
        "test --stat bds(epsilon=0.5..1.5)|whole numbers"
      })
  void aBadRangeIsRefused(String command, String words) {
    Run.of(Run.words(command, Run.SUNSPOTS)).assertRefused(words);
  }
}
