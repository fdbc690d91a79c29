package org.tslin.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** Forty days of one series, and ways to pack and read them. */
final class Packed {
  static final double[] VALUES =
      IntStream.range(0, 40).mapToDouble(t -> 37 * t % 101 / 8.0 - 5).toArray();

  private Packed() {}

  static String lines(IntFunction<String> line) {
    return IntStream.range(0, VALUES.length).mapToObj(line).collect(Collectors.joining("\n"));
  }

  static byte[] csv(LocalDate first, String unit) {
    return ("day,y\n" + lines(t -> first.plusDays(t) + "," + VALUES[t] + unit)).getBytes(UTF_8);
  }

  /** The dates and values as text. */
  static String read(byte[] input) {
    return shown(Read.withInput(input, "read", "-"));
  }

  static String shown(Read run) {
    JsonNode series = run.json().at("/series/0");
    return series.get("name") + " " + series.get("dates") + " " + series.get("values");
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Takes names and contents in turn; a content is bytes or text. */
  static byte[] zip(Object... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) members[i]));
        zip.write(
            members[i + 1] instanceof byte[] raw ? raw : members[i + 1].toString().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  static byte[] parquet(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/parquet", name + ".parquet"));
  }

  /** A hidden sheet, then the series newest first, its values in the given format. */
  static byte[] xls(LocalDate first, String format, double divisor) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      book.createSheet("Notes");
      book.setSheetHidden(0, true);
      Sheet sheet = book.createSheet("Data");
      CellStyle day = book.createCellStyle();
      day.setDataFormat((short) 14);
      CellStyle number = book.createCellStyle();
      number.setDataFormat(book.createDataFormat().getFormat(format));
      sheet.createRow(0).createCell(0).setCellValue("day");
      sheet.getRow(0).createCell(1).setCellValue("y");
      for (int t = 0; t < VALUES.length; t++) {
        Row row = sheet.createRow(VALUES.length - t);
        row.createCell(0).setCellValue(first.plusDays(t));
        row.getCell(0).setCellStyle(day);
        row.createCell(1).setCellValue(VALUES[t] / divisor);
        row.getCell(1).setCellStyle(number);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }
}
