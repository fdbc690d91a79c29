package org.tslin.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files come from pyarrow, through the script beside them. */
class ParquetTest {
  @ParameterizedTest
  @ValueSource(strings = {"none", "snappy", "gzip", "zstd", "lz4", "version2"})
  void readsAsTheSameCsvDoes(String name) throws IOException {
    assertThat(Packed.read(Packed.parquet(name)))
        .isEqualTo(Packed.read(Packed.csv(LocalDate.of(1969, 12, 20), "")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ms", "us", "ns", "int96"})
  void timestampsAreTimes(String name) throws IOException {
    String csv =
        "at,y\n"
            + Packed.lines(
                t ->
                    LocalDate.of(1969, 12, 31).atTime(0, 30).plusHours(t) + "," + Packed.VALUES[t]);
    assertThat(Packed.read(Packed.parquet(name))).isEqualTo(Packed.read(csv.getBytes(UTF_8)));
  }

  private static Read column(String name) throws IOException {
    return Read.withInput(
        Packed.parquet("types"), Read.words("read - --format json --column", name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"single", "half", "decimal", "short", "group.y"})
  void everyKindOfNumberIsRead(String name) throws IOException {
    Read run = column(name);
    assertThat(run.values()).isEqualTo(Packed.VALUES);
    assertThat(run.err()).contains("1 column of lists");
  }

  @Test
  void unsignedNumbersAndNullsKeepTheirMeaning() throws IOException {
    assertThat(column("unsigned").values())
        .isEqualTo(Arrays.stream(Packed.VALUES).map(y -> 8 * y + 4e9).toArray());
    assertThat(column("gap").values())
        .isEqualTo(
            IntStream.range(0, 40)
                .filter(t -> t != 7)
                .mapToDouble(t -> Packed.VALUES[t])
                .toArray());
  }

  @Test
  void aColumnNamedZeroGainsNoValue() throws IOException {
    assertThat(
            Read.withInput(Packed.parquet("unnamed"), Read.words("read - --format json")).values())
        .isEqualTo(Packed.VALUES);
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    Read.withInput(Packed.parquet("brotli"), "read", "-").assertRefused("BROTLI", "zstd");
    Read.withInput(Packed.parquet("too-many-cells"), "read", "-")
        .assertRefused("100 million cells");
    byte[] bytes = Packed.parquet("none");
    Read.withInput(bytes, "read", "-", "--sheet", "a").assertRefused("--sheet", "Parquet");
    Read.withInput(Arrays.copyOf(bytes, 300), "read", "-").assertRefused("cut short");
    bytes[100] ^= 1;
    Read.withInput(bytes, "read", "-").assertRefused("damaged");
  }
}
