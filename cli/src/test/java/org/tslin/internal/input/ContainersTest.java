package org.tslin.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tslin.cli.Main;
import org.tslin.cli.Run;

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
      assertThat(Run.of("read", Files.write(directory.resolve("a.csv"), bytes), "--dates").out())
          .isEqualTo(expected);
    }
    assertThat(
            Run.withText(
                    "PAR1\n" + Packed.lines(t -> "" + Packed.VALUES[t]),
                    Run.words("read - --format json"))
                .values())
        .isEqualTo(Packed.VALUES);
  }

  @Test
  void aZipMustHoldOneTable() throws IOException {
    Run run =
        Run.withInput(
            Packed.zip("README.txt", "x", "Metadata_Country.csv", "x", "a.csv", CSV), "read", "-");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("took 'a.csv'", "2 files");
    Run.withInput(Packed.zip("a.csv", CSV, "b.csv", CSV), "read", "-")
        .assertRefused("'a.csv' and 'b.csv'");
    Run.withInput(Packed.zip(), "read", "-").assertRefused("no table");
  }

  @Test
  void aCutFileIsRefused() throws IOException {
    Run.withInput(Arrays.copyOf(Packed.gzip(CSV), 150), "read", "-")
        .assertRefused("gzip", "cut short");
    Run.withInput(Arrays.copyOf(Packed.zip("a", CSV), 150), "read", "-")
        .assertRefused("zip", "cut short");
    Run.withInput(Arrays.copyOf(Packed.xls(FIRST, "0", 1), 1500), "read", "-")
        .assertRefused("damaged xls");
  }

  @Test
  void packingHasAnEnd() throws IOException {
    Run.withInput(Packed.gzip(Packed.gzip(Packed.gzip(Packed.gzip(Packed.gzip(CSV))))), "read", "-")
        .assertRefused("packed more than");
  }

  /** Reads in a JVM of its own, with a small heap and a log of the classes that it loads. */
  private Run inSmallHeap(byte[] input) throws IOException, InterruptedException {
    Path out = directory.resolve("out");
    Path err = directory.resolve("err");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "read",
                "-")
            .redirectInput(Files.write(directory.resolve("in"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  /** A gzip file may be several, end to end. */
  private static byte[] repeated(String text, int times) throws IOException {
    byte[] member = Packed.gzip(text.getBytes(UTF_8));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < times; i++) {
      bytes.write(member);
    }
    return bytes.toByteArray();
  }

  @Test
  void onlyInputWithinTheLimitsIsToldToRaiseTheHeap() throws IOException, InterruptedException {
    String millionCells = "1,2,3,4,5,6,7,8,9,0\n".repeat(100_000);
    assertThat(inSmallHeap(repeated(millionCells, 540)).err())
        .contains("unpacks to over 1 GiB")
        .doesNotContain("heap");
    assertThat(inSmallHeap(repeated(millionCells, 101)).err())
        .contains("100 million cells")
        .doesNotContain("heap");
    assertThat(inSmallHeap(repeated(millionCells, 40)).err()).contains("heap");
  }

  @Test
  void librariesLoadOnlyForTheirFormatAndPrintNothing() throws IOException, InterruptedException {
    Run text = inSmallHeap(CSV);
    assertThat(text.out())
        .contains(FileLoader.class.getName())
        .doesNotContain(
            " org.apache.poi",
            " org.apache.parquet",
            " io.airlift",
            " com.fasterxml.aalto",
            " org.slf4j",
            " org.apache.logging");
    for (byte[] bytes : List.of(Packed.xls(FIRST, "0.00", 1), Packed.parquet("gzip"))) {
      Run run = inSmallHeap(bytes);
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err().lines())
          .allMatch(line -> line.startsWith("note: ") || line.startsWith("read 40 "));
    }
  }
}
