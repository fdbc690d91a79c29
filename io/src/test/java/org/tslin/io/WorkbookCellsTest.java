package org.tslin.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.internal.input.cells.CellFormat;

/** Cells as spreadsheets store them must read as the same data do in CSV. */
class WorkbookCellsTest {
  /** Day 44000 of a spreadsheet. */
  private static final LocalDate FIRST = LocalDate.of(2020, 6, 18);

  private static final String EXPECTED = Packed.read(Packed.csv(FIRST, ""));

  /** Style 1 is a date and style 2 has the code. A conditional format reuses its id. */
  private static String styles(String code) {
    return "<styleSheet><numFmts><numFmt numFmtId='165' formatCode='"
        + code
        + "'/></numFmts>"
        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='165'/></cellXfs>"
        + "<dxfs><dxf><numFmt numFmtId='165' formatCode='dd/mm/yyyy'/></dxf></dxfs></styleSheet>";
  }

  private static byte[] xlsx(String properties, String styles, IntFunction<String> cells)
      throws IOException {
    return Packed.zip(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'>"
            + properties
            + "<sheets><sheet name='a' r:id='s'/></sheets></workbook>",
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='s' Target='/xl/a.xml'/><Relationship Id='t'"
            + " Type='x/styles' Target='styles.xml'/></Relationships>",
        styles.isEmpty() ? "unused" : "xl/styles.xml",
        styles,
        "xl/sharedStrings.xml",
        "<sst><si><r><t>d</t></r><r><t>ay</t></r><rPh><t>guide</t></rPh></si></sst>",
        "xl/a.xml",
        "<worksheet><sheetData><row><c t='s'><v>0</v></c><c"
            + " t='inlineStr'><is><t>y</t></is></c></row>"
            + Packed.lines(t -> "<row>" + cells.apply(t) + "</row>")
            + "</sheetData></worksheet>");
  }

  private static String day(int t) {
    return "<c s='1'><v>" + (44_000 + t) + "</v></c>";
  }

  private static String value(String formula, Object value) {
    return "<c s='2'>" + formula + "<v>" + value + "</v></c>";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.000",
        "_-* #,##0.00\\ _D_M_-;\\-* #,##0.00\\ _D_M_-",
        "0.00 DM",
        "*d0",
        "[Red][>100]0.0\" days\";0",
        "0.0\\%",
        "0.0\"%\"",
        "0.0_%"
      })
  void aNumberStaysANumber(String code) throws IOException {
    assertThat(Packed.read(xlsx("", styles(code), t -> day(t) + value("", Packed.VALUES[t]))))
        .isEqualTo(EXPECTED);
    assertThat(Packed.read(Packed.xls(FIRST, code, 1))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"yyyy\\-mm\\-dd", "[$-409]mmm\\-yy;@", "d/m/yy h:mm:ss.000", "DD.MM.YYYY_)"})
  void aDateStaysADate(String code) {
    assertThat(CellFormat.of(165, code).text(44_000.5, false)).isEqualTo("2020-06-18T12:00:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0%", "0.00%", "0.0%;[Red](0.0%)"})
  void fivePercentIsFive(String code) throws IOException {
    assertThat(Packed.read(Packed.csv(FIRST, "%"))).isEqualTo(EXPECTED);
    // Excel writes 17 digits, as in 7.0000000000000007E-2.
    assertThat(
            Packed.read(
                xlsx(
                    "",
                    styles(code),
                    t ->
                        day(t)
                            + value(
                                "",
                                String.format(
                                    Locale.ROOT,
                                    "%.16E",
                                    new BigDecimal(Packed.VALUES[t] / 100))))))
        .isEqualTo(EXPECTED);
    assertThat(Packed.read(Packed.xls(FIRST, code, 100))).isEqualTo(EXPECTED);
  }

  @Test
  void isoDatesNeedNoStyles() throws IOException {
    assertThat(
            Packed.read(
                xlsx(
                    "",
                    "",
                    t ->
                        "<c t='d' s='1'><v>"
                            + FIRST.plusDays(t)
                            + "T00:00:00</v></c>"
                            + value("", Packed.VALUES[t]))))
        .isEqualTo(EXPECTED);
  }

  @Test
  void daysMayCountFrom1904() throws IOException {
    assertThat(
            Packed.read(
                xlsx(
                    "<workbookPr date1904='1'/>",
                    styles("0"),
                    t -> day(t - 1462) + value("", Packed.VALUES[t]))))
        .isEqualTo(EXPECTED);
  }

  @Test
  void aSharedFormulaGivesItsSavedValueOrIsRefused() throws IOException {
    IntFunction<String> formula =
        t -> "<f t='shared' si='0'>" + (t == 0 ? "A2*INDEXVALUE2020" : "") + "</f>";
    assertThat(
            Packed.read(
                xlsx("", styles("0"), t -> day(t) + value(formula.apply(t), Packed.VALUES[t]))))
        .isEqualTo(EXPECTED);
    Read.withInput(
            xlsx(
                "",
                styles("0"),
                t -> day(t) + value(formula.apply(t), t == 9 ? "" : Packed.VALUES[t])),
            "read",
            "-")
        .assertRefused("row 11");
  }
}
