package org.tslin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SmallHeapTest {
  @TempDir Path directory;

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
    byte[] member = gzip(text);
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
    Run text = inSmallHeap(Files.readAllBytes(Path.of(Run.SUNSPOTS)));
    assertThat(text.out())
        .contains("FileLoader")
        .doesNotContain(
            " org.apache.poi",
            " org.apache.parquet",
            " io.airlift",
            " com.fasterxml.aalto",
            " org.slf4j",
            " org.apache.logging");
    for (byte[] bytes :
        List.of(
            xls(), Files.readAllBytes(Path.of("../io/src/test/resources/parquet/gzip.parquet")))) {
      Run run = inSmallHeap(bytes);
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err().lines())
          .allMatch(line -> line.startsWith("note: ") || line.startsWith("read 40 "));
    }
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] xls() throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      var sheet = book.createSheet();
      for (int t = 0; t < 40; t++) {
        sheet.createRow(t).createCell(0).setCellValue(Math.sin(t * t));
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }
}
