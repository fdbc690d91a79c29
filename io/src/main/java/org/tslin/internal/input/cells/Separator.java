package org.tslin.internal.input.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.tslin.InputException;

/** What divides the cells of a line. Of two that fit a file equally well, the earlier is taken. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  PIPE('|'),
  COMMA(','),
  GAP(' '),
  SPACE(' '),
  NONE(' ');

  private static final int MOST_COLUMNS = 1_000_000;
  private static final int MOST_KEPT = 1 << 22;
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern SPACES = Pattern.compile("\\s{2,}");

  public final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Whether an empty cell leaves no trace, so that a short row cannot be read. */
  public boolean aligned() {
    return this == GAP || this == SPACE;
  }

  public Cells split(String text) {
    Cells cells = new Cells(this, mark == ' ' && text.length() <= MOST_KEPT ? text : null);
    if (mark == ' ') {
      Iterator<String> lines = text.lines().iterator();
      for (int line = 1; lines.hasNext(); line++) {
        cells.add(line, words(Cells.trim(lines.next())));
      }
      return cells;
    }
    try {
      CsvReader.builder()
          .fieldSeparator(mark)
          .skipEmptyLines(false)
          .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
          .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
          .trimWhitespacesAroundQuotes(true)
          .build(CsvRecordHandler.builder().maxFields(MOST_COLUMNS).build(), text)
          .forEach(record -> add(record, cells));
    } catch (CsvParseException e) {
      throw new InputException(
          "after "
              + (cells.rows() == 0 ? "the start" : cells.where(cells.rows() - 1))
              + " a quote is stray or not closed, or a line is over 16 million characters or a"
              + " million cells long; mend that line");
    }
    return cells;
  }

  private void add(CsvRecord record, Cells cells) {
    for (String field : record.getFields()) {
      // A note may span lines, but a stray quote would swallow rows of data.
      if ((field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
          && field
              .lines()
              .skip(1)
              .anyMatch(line -> line.indexOf(mark) >= 0 && line.matches("\"?[-+\\d].*"))) {
        throw new InputException(
            "line "
                + record.getStartingLineNumber()
                + " opens a quote that is not closed; close or remove it");
      }
    }
    cells.add(record.getStartingLineNumber(), record.getFields());
  }

  private List<String> words(String line) {
    if (this == SPACE) {
      return WORD.matcher(line)
          .results()
          .map(word -> word.group(1) != null ? word.group(1) : word.group())
          .toList();
    }
    return this == NONE
        ? List.of(unquoted(line))
        : SPACES.splitAsStream(line).map(Separator::unquoted).toList();
  }

  private static String unquoted(String cell) {
    return cell.startsWith("\"") && cell.length() > 1 && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }
}
