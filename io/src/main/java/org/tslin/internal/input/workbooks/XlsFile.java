package org.tslin.internal.input.workbooks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.input.cells.CellFormat;
import org.tslin.internal.input.cells.RowSource;

/**
 * The sheets of an Excel 97-2003 workbook. No other class names POI, so it loads only for these.
 */
public final class XlsFile {
  private final Map<Short, CellFormat> formats = new HashMap<>();
  private final boolean from1904;

  private XlsFile(boolean from1904) {
    this.from1904 = from1904;
  }

  public static List<Workbook.Sheet> sheets(Path file) {
    try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true);
        HSSFWorkbook book = new HSSFWorkbook(container, false)) {
      XlsFile reader = new XlsFile(book.getInternalWorkbook().isUsing1904DateWindowing());
      List<Workbook.Sheet> sheets = new ArrayList<>();
      for (int i = 0; i < book.getNumberOfSheets(); i++) {
        Sheet sheet = book.getSheetAt(i);
        sheets.add(
            new Workbook.Sheet(
                sheet.getSheetName(),
                book.getSheetVisibility(i) == SheetVisibility.VISIBLE,
                sink -> reader.send(sheet, sink)));
      }
      return sheets;
    } catch (EncryptedDocumentException e) {
      throw new InputException("the workbook is encrypted; save it without a password");
    } catch (OldFileFormatException e) {
      throw new InputException("the workbook is from Excel 95 or earlier; save it as xlsx or CSV");
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
  }

  private static InputException damaged() {
    return new InputException(
        "the file is a damaged xls workbook or another Office document; save it as xlsx or CSV");
  }

  private void send(Sheet sheet, RowSource.Sink sink) {
    for (Row row : sheet) {
      List<String> cells = new ArrayList<>();
      try {
        for (int column = 0; column < row.getLastCellNum(); column++) {
          cells.add(text(row.getCell(column)));
        }
      } catch (RuntimeException e) {
        throw damaged();
      }
      sink.add(row.getRowNum() + 1L, cells);
    }
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC -> format(cell.getCellStyle()).text(cell.getNumericCellValue(), from1904);
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }

  private CellFormat format(CellStyle style) {
    return formats.computeIfAbsent(
        style.getDataFormat(),
        id -> {
          String code = style.getDataFormatString();
          boolean builtIn = code == null || code.equals(BuiltinFormats.getBuiltinFormat(id));
          return CellFormat.of(id, builtIn ? null : code);
        });
  }
}
