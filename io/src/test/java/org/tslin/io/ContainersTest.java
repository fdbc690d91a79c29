package org.tslin.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContainersTest {
  private static final LocalDate FIRST = LocalDate.of(1969, 12, 20);
  private static final byte[] CSV = Packed.csv(FIRST, "");

  @TempDir Path directory;

  @Test
  void contentAndNotTheNameDecides() throws IOException {
    String expected = Packed.read(CSV);
    for (byte[] bytes :
        List.of(
            Packed.gzip(CSV),
            Packed.zip("d/", "", "d/a.csv", CSV, "__MACOSX/d/._a.csv", "x", ".DS_Store", "x"),
            Packed.zip("a.gz", Packed.gzip(Packed.parquet("zstd"))),
            Packed.xls(FIRST, "0.00", 1))) {
      assertThat(Packed.read(bytes)).isEqualTo(expected);
      assertThat(Packed.shown(Read.of("read", Files.write(directory.resolve("a.csv"), bytes))))
          .isEqualTo(expected);
    }
    assertThat(
            Read.withText(
                    "PAR1\n" + Packed.lines(t -> "" + Packed.VALUES[t]),
                    Read.words("read - --format json"))
                .values())
        .isEqualTo(Packed.VALUES);
  }

  @Test
  void aZipMustHoldOneTable() throws IOException {
    Read run =
        Read.withInput(
            Packed.zip("README.txt", "x", "Metadata_Country.csv", "x", "a.csv", CSV), "read", "-");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("took 'a.csv'", "2 files");
    Read.withInput(Packed.zip("a.csv", CSV, "b.csv", CSV), "read", "-")
        .assertRefused("'a.csv' and 'b.csv'");
    Read.withInput(Packed.zip(), "read", "-").assertRefused("no table");
  }

  @Test
  void aCutFileIsRefused() throws IOException {
    Read.withInput(Arrays.copyOf(Packed.gzip(CSV), 150), "read", "-")
        .assertRefused("gzip", "cut short");
    Read.withInput(Arrays.copyOf(Packed.zip("a", CSV), 150), "read", "-")
        .assertRefused("zip", "cut short");
    Read.withInput(Arrays.copyOf(Packed.xls(FIRST, "0", 1), 1500), "read", "-")
        .assertRefused("damaged xls");
  }

  @Test
  void packingHasAnEnd() throws IOException {
    Read.withInput(
            Packed.gzip(Packed.gzip(Packed.gzip(Packed.gzip(Packed.gzip(CSV))))), "read", "-")
        .assertRefused("packed more than");
  }
}
