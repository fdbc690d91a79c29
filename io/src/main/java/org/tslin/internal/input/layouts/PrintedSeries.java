package org.tslin.internal.input.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Vocabulary;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.input.tables.Layout;

/** A series as R prints it: lines that start with [1], [16], ..., perhaps under Start and End. */
public final class PrintedSeries {
  private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,9})]");
  private static final Pattern HEAD =
      Pattern.compile(
          "Start = (?:c\\()?(\\d{4})(?:, (\\d\\d?)\\))? End = (?:c\\()?(\\d{4})(?:, (\\d\\d?)\\))?"
              + " Frequency = (1|2|4|12) ");
  private static final int MOST_ABOVE = 30;

  private PrintedSeries() {}

  public static Optional<DataTable> read(Cells cells, Vocabulary vocabulary, List<Message> notes) {
    StringBuilder above = new StringBuilder();
    for (int row = 0; cells.spaced() && row < Math.min(cells.rows(), MOST_ABOVE); row++) {
      List<String> words = words(cells, row);
      if (words.size() > 2
          && words.get(0).equals("[1]")
          && vocabulary.kind(words.get(1)) != Kind.TEXT
          && vocabulary.kind(words.get(1)) != Kind.DATE) {
        return Optional.of(table(cells, row, HEAD.matcher(above), vocabulary, notes));
      }
      words.forEach(word -> above.append(word).append(' '));
    }
    return Optional.empty();
  }

  private static DataTable table(
      Cells cells, int first, Matcher head, Vocabulary vocabulary, List<Message> notes) {
    boolean dated = head.find();
    int frequency = dated ? Integer.parseInt(head.group(5)) : 1;
    int start = dated ? position(head, 1, frequency) : 0;
    Cells tidy = new Cells(cells.separator);
    for (int row = first; row < cells.rows(); row++) {
      List<String> words = words(cells, row);
      if (words.isEmpty()) {
        continue;
      }
      Matcher index = INDEX.matcher(words.get(0));
      if (!index.matches() || (row > first && index.group(1).equals("1"))) {
        notes.add(Message.of(Layout.footer(cells, row)));
        break;
      }
      if (Integer.parseInt(index.group(1)) != tidy.rows() + 1) {
        throw new InputException(
            cells.where(row)
                + " starts with "
                + words.get(0)
                + ", but "
                + tidy.rows()
                + " values stand before it; print the series again, whole");
      }
      for (String value : words.subList(1, words.size())) {
        int at = start + tidy.rows();
        tidy.add(
            cells.line(row),
            dated
                ? List.of(YearTable.date(at / frequency, at % frequency, frequency), value)
                : List.of(value));
      }
    }
    int promised = dated ? position(head, 3, frequency) - start + 1 : tidy.rows();
    if (promised != tidy.rows()) {
      throw new InputException(
          "Start and End span "
              + promised
              + " values, but "
              + tidy.rows()
              + " are printed; print the series again, whole");
    }
    return DataTable.tidy(tidy, dated ? List.of("date", "value") : List.of("value"), vocabulary);
  }

  /** Counts the parts of a year since the year 0. */
  private static int position(Matcher head, int group, int frequency) {
    String part = head.group(group + 1);
    return frequency * Integer.parseInt(head.group(group))
        + (part == null ? 0 : Integer.parseInt(part) - 1);
  }

  /** The console's and knitr's marks before a line are left out. */
  private static List<String> words(Cells cells, int row) {
    List<String> words =
        new ArrayList<>(List.of(String.join(" ", cells.row(row)).split("\\s+", -1)));
    words.removeIf(word -> word.isEmpty() || word.equals("##") || word.equals("#>"));
    return words;
  }
}
