package org.tslin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.testing.Data;

class BlockLengthTest {
  /** The values are those of optimal_block_length in arch 5.3.1. */
  @ParameterizedTest
  @CsvSource({
    "log-lynx,false,0.46246399,0.52938912",
    "dax-returns,false,0.11205453,0.12827042",
    "dax-returns,true,75.42298387,86.33776385",
    "lake-huron,false,11.10981431,12.71756267",
    "sunspots,false,19.00319978,21.75323344"
  })
  void equalsThatOfArch(String name, boolean sizes, double stationary, double circular) {
    double[] x =
        Arrays.stream(Data.named(name)).map(value -> sizes ? Math.abs(value) : value).toArray();
    double[] z = Data.affine(x, 1, -Arrays.stream(x).average().orElseThrow());
    assertThat(BlockLength.of(z, true)).isCloseTo(stationary, within(1e-7));
    assertThat(BlockLength.of(z, false)).isCloseTo(circular, within(1e-7));
  }
}
