package org.tslin.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.text.Names;

/** Reads one sheet of an xlsx workbook, with its date cells in ISO form. */
final class Workbook {
  /** Fewer numbers than this make a cover sheet. */
  private static final int FEWEST_NUMBERS = 10;

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|General", Pattern.CASE_INSENSITIVE);

  private final Map<String, Boolean> dateFormats = new HashMap<>();

  private Workbook() {}

  static Cells read(Path file, @Nullable String name, Vocabulary vocabulary, List<String> notes) {
    try {
      requireSmall(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
        List<Sheet> sheets = book.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (name != null) {
          return new Workbook()
              .cells(
                  sheets.stream()
                      .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                      .findFirst()
                      .orElseThrow(() -> Names.unknown("sheet", name, names)));
        }
        for (Sheet sheet : sheets) {
          Cells cells =
              sheet.getVisibility() == SheetVisibility.VISIBLE
                  ? new Workbook().cells(sheet)
                  : new Cells(null);
          if (sheets.size() == 1) {
            return cells;
          }
          if (IntStream.range(0, cells.rows())
                  .filter(
                      row ->
                          cells.row(row).stream()
                              .anyMatch(cell -> vocabulary.kind(cell) == Kind.NUMBER))
                  .limit(FEWEST_NUMBERS)
                  .count()
              == FEWEST_NUMBERS) {
            notes.add(
                "took the sheet "
                    + Cells.quote(sheet.getName())
                    + " of "
                    + names.size()
                    + "; --sheet picks another");
            return cells;
          }
        }
        throw new InputException(
            "no visible sheet has "
                + FEWEST_NUMBERS
                + " rows of numbers; give --sheet, one of "
                + names);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "the file is a zip archive but no readable xlsx workbook; unpack it, or save it again as"
              + " xlsx or CSV");
    }
  }

  /**
   * The sizes that an archive declares are checked first, and then, since they may lie, the true
   * ones.
   */
  private static void requireSmall(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long declared =
          zip.stream().mapToLong(entry -> Math.min(Cells.MOST_BYTES + 1, entry.getSize())).sum();
      long unpacked = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : zip.stream().toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = 0; count >= 0; count = in.read(buffer)) {
            unpacked += count;
            if (Math.max(declared, unpacked) > Cells.MOST_BYTES) {
              throw new InputException(
                  "the workbook unpacks to over 1 GiB, which is the limit; save the sheet that you"
                      + " need as CSV");
            }
          }
        }
      }
    }
  }

  private Cells cells(Sheet sheet) throws IOException {
    Cells cells = new Cells(null);
    int last = 0;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
        Row row = next.next();
        for (int blank = Math.max(last + 1, row.getRowNum() - 1000);
            blank < row.getRowNum();
            blank++) {
          cells.add(blank, List.of());
        }
        last = row.getRowNum();
        cells.add(last, row.stream().map(this::text).toList());
      }
    }
    return cells;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      // The exponent shows that the point is a decimal mark, whatever text cells beside it use.
      return !isDate(cell) || number.signum() < 0 || number.doubleValue() > 2e6
          ? number + (number.scale() == 3 && number.toString().indexOf('E') < 0 ? "e0" : "")
          : number.doubleValue() < 1
              ? cell.asDate().toLocalTime().toString()
              : cell.asDate().toString();
    }
    String raw = Objects.toString(cell.getRawValue(), "");
    if (raw.isEmpty() && cell.getFormula() != null && !(cell.getValue() instanceof String)) {
      return "=" + cell.getFormula();
    }
    return Objects.toString(cell.getValue(), raw);
  }

  private boolean isDate(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return true;
    }
    return dateFormats.computeIfAbsent(
        Objects.toString(cell.getDataFormatString(), ""),
        format -> LITERALS.matcher(format).replaceAll("").matches("(?is).*([yd]|mmm|h:).*"));
  }
}
