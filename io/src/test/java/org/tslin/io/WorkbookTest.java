package org.tslin.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tslin.testing.Data;

class WorkbookTest {
  private static final double[] VALUES =
      Arrays.stream(Data.normal(30, 1)).map(x -> Math.rint(1000 * x) / 1000).toArray();

  @TempDir Path directory;

  /** A cover sheet, then a table at B3 with date cells, newest first. */
  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("About").value(0, 0, "Figures for 2020");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "Daily returns");
      sheet.value(2, 1, "When");
      sheet.value(2, 2, "Return");
      for (int t = 0; t < VALUES.length; t++) {
        int row = 2 + VALUES.length - t;
        sheet.value(row, 1, LocalDate.of(2020, 1, 1).plusDays(t));
        sheet.style(row, 1).format("dd/mm/yyyy").set();
        sheet.value(row, 2, VALUES[t]);
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void readsFromAFileOrAPipe() throws IOException {
    Path file = Files.write(directory.resolve("book.xlsx"), workbook());
    assertThat(Read.of(Read.words("read --format json", file)).values()).isEqualTo(VALUES);
    assertThat(
            Read.withInput(
                    workbook(), Read.words("read - --sheet data --column return --format json"))
                .values())
        .isEqualTo(VALUES);
    Read.of("read", file, "--sheet", "Dta").assertRefused("did you mean 'Data'");
  }

  @Test
  void aCutWorkbookIsRefused() throws IOException {
    Read.withInput(Arrays.copyOf(workbook(), 900), "read", "-").assertRefused("xlsx");
  }

  @Test
  void aWorkbookThatUnpacksToGigabytesIsRefused() throws IOException {
    Path file = directory.resolve("huge.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < 1030; i++) {
        zip.write(megabyte);
      }
    }
    Read.of("read", file).assertRefused("1 GiB");
  }
}
