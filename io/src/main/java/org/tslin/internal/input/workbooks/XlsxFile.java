package org.tslin.internal.input.workbooks;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.tslin.InputException;
import org.tslin.internal.input.cells.Archive;
import org.tslin.internal.input.cells.CellFormat;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.cells.RowSource;

/** The sheets of an xlsx workbook (ECMA-376), streamed, with the saved values of formulas. */
public final class XlsxFile {
  private static final int MOST_COLUMNS = 16_384;

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Archive archive;
  private final List<Workbook.Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private boolean from1904;

  private XlsxFile(Archive archive) {
    this.archive = archive;
  }

  public static List<Workbook.Sheet> sheets(Archive archive) {
    XlsxFile file = new XlsxFile(archive);
    String book = file.links("").getOrDefault("officeDocument", "xl/workbook.xml");
    Map<String, String> links = file.links(book);
    file.readIfPresent(links.getOrDefault("styles", "xl/styles.xml"), file::readStyles);
    file.readIfPresent(
        links.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), file::readStrings);
    XmlPart.read(archive, book, part -> file.readBook(part, links));
    if (file.sheets.isEmpty()) {
      throw new InputException("the file is an Office document without sheets; give xlsx or CSV");
    }
    return file.sheets;
  }

  private void readIfPresent(String name, XmlPart.Visitor visitor) {
    if (archive.has(name)) {
      XmlPart.read(archive, name, visitor);
    }
  }

  /** The parts that one refers to, both by id and by the last word of their type. */
  private Map<String, String> links(String source) {
    String folder = source.substring(0, source.lastIndexOf('/') + 1);
    Map<String, String> links = new HashMap<>();
    readIfPresent(
        folder + "_rels/" + source.substring(folder.length()) + ".rels",
        part -> {
          while (part.nextIn("Relationships")) {
            String target = resolve(folder, part.attribute("Target", ""));
            String type = part.attribute("Type", "");
            links.put(part.attribute("Id", ""), target);
            links.putIfAbsent(type.substring(type.lastIndexOf('/') + 1), target);
          }
        });
    return links;
  }

  private static String resolve(String folder, String target) {
    Deque<String> path = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        path.addLast(step);
      }
    }
    return String.join("/", path);
  }

  private void readBook(XmlPart part, Map<String, String> links) throws XMLStreamException {
    while (part.nextIn("workbook")) {
      if (part.is("workbookPr")) {
        from1904 |= part.attribute("date1904", "").matches("1|true");
      } else if (part.is("sheet")) {
        String id = part.attribute("id", "sheet");
        String target = links.getOrDefault(id, id);
        sheets.add(
            new Workbook.Sheet(
                part.attribute("name", ""),
                part.attribute("state", "visible").equals("visible"),
                sink -> XmlPart.read(archive, target, sheet -> readRows(sheet, sink))));
      }
    }
  }

  /** Conditional formats reuse the ids of numFmts, so only that list may define them. */
  private void readStyles(XmlPart part) throws XMLStreamException {
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    while (part.nextIn("styleSheet")) {
      if (part.is("numFmts")) {
        while (part.nextIn("numFmts")) {
          codes.put(part.attribute("numFmtId", -1), part.attribute("formatCode", ""));
        }
      } else if (part.is("cellXfs")) {
        while (part.nextIn("cellXfs")) {
          if (part.is("xf")) {
            ids.add(part.attribute("numFmtId", 0));
          }
        }
      }
    }
    ids.forEach(id -> styles.add(CellFormat.of(id, codes.get(id))));
  }

  private void readStrings(XmlPart part) throws XMLStreamException {
    while (part.nextIn("sst")) {
      if (part.is("si")) {
        strings.add(unescaped(part.richText()));
      }
    }
  }

  /** A workbook writes a character that XML lacks as _xHHHH_. */
  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(code.group(1), 16))));
  }

  private void readRows(XmlPart part, RowSource.Sink sink) throws XMLStreamException {
    int number = 0;
    while (part.nextIn("sheetData")) {
      if (part.is("row")) {
        number = part.attribute("r", number + 1);
        sink.add(number, row(part));
      }
    }
  }

  private List<String> row(XmlPart part) throws XMLStreamException {
    List<String> row = new ArrayList<>();
    int column = -1;
    while (part.nextIn("row")) {
      if (part.is("c")) {
        String reference = part.attribute("r", "");
        column = reference.isEmpty() ? column + 1 : column(reference);
        while (row.size() <= column) {
          row.add("");
        }
        row.set(column, cell(part));
      }
    }
    return row;
  }

  /** Counts from 0, so that AA7 gives 26. */
  private static int column(String reference) throws XMLStreamException {
    int column = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
      if (column > MOST_COLUMNS) {
        throw new XMLStreamException("no such column");
      }
    }
    return column - 1;
  }

  private String cell(XmlPart part) throws XMLStreamException {
    String type = part.attribute("t", "n");
    int style = part.attribute("s", 0);
    String value = null;
    String formula = null;
    while (part.nextIn("c")) {
      if (part.is("v")) {
        value = part.text().strip();
      } else if (part.is("is")) {
        value = unescaped(part.richText());
      } else if (part.is("f")) {
        formula = part.text();
      }
    }
    if (value == null || value.isEmpty()) {
      // A formula that was never calculated must show as a bad cell, and not as a gap.
      return formula == null || (value != null && type.equals("str")) ? "" : "=" + formula;
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value));
      case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
      case "n" ->
          Numbers.isPlain(value)
              ? (style < styles.size() ? styles.get(style) : CellFormat.NUMBER)
                  .text(new BigDecimal(value), from1904)
              : value;
      case "str" -> unescaped(value);
      default -> value;
    };
  }
}
