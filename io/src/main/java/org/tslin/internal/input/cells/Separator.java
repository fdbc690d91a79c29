package org.tslin.internal.input.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
  private static final int MOST_FOOTNOTES = 100;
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
    Optional<Cells> unquoted =
        text.indexOf('"') < 0 ? Cells.ofUnquoted(text, this, MOST_COLUMNS) : Optional.empty();
    if (unquoted.isPresent()) {
      return unquoted.get();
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
      if (addFootnotes(text, cells)) {
        return cells;
      }
      throw new InputException(
          "after "
              + (cells.rows() == 0 ? "the start" : cells.where(cells.rows() - 1))
              + " a quote is stray or not closed, or a line is over 16 million characters or a"
              + " million cells long; mend that line");
    }
    return cells;
  }

  private long width(String line) {
    return 1 + line.chars().filter(c -> c == mark).count();
  }

  /**
   * Takes the lines from a stray quote on as plain text, if they are all too narrow to continue the
   * table.
   */
  private boolean addFootnotes(String text, Cells cells) {
    int widest = IntStream.range(0, cells.rows()).map(cells::usedWidth).max().orElse(0);
    int read = cells.rows() == 0 ? 0 : cells.line(cells.rows() - 1);
    List<String> rest = text.lines().skip(read).limit(MOST_FOOTNOTES + 1).toList();
    if (cells.rows() == 0
        || rest.size() > MOST_FOOTNOTES
        || rest.stream().anyMatch(line -> 2 * width(line) > widest)) {
      return false;
    }
    for (int i = 0; i < rest.size(); i++) {
      cells.add(read + 1L + i, List.of(rest.get(i)));
    }
    return true;
  }

  private void add(CsvRecord record, Cells cells) {
    for (String field : record.getFields()) {
      // A note may span lines, but a stray quote would swallow rows of data.
      if ((field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
          && field
              .lines()
              .skip(1)
              .anyMatch(
                  line ->
                      line.indexOf(mark) >= 0
                          && (line.matches("\"?[-+\\d].*")
                              || (cells.rows() > 0
                                  && width(line) == cells.width(cells.rows() - 1)
                                  && line.chars().anyMatch(Character::isDigit))))) {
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
