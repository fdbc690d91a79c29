package org.tslin.internal.input.workbooks;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Limits;
import org.tslin.internal.input.cells.RowSource;
import org.tslin.internal.input.cells.Vocabulary;

/** Chooses and reads one sheet of a workbook. */
public final class Workbook {
  /** Fewer numbers than this make a cover sheet. */
  private static final int FEWEST_NUMBERS = 10;

  private static final Pattern CONTENTS =
      Pattern.compile(
          "(?i)\\s*(index|(table of )?contents?|toc|inhalt(sverzeichnis)?|sommaire)\\s*");
  private static final int MOST_BLANK_ROWS = 1000;

  /** Its source may leave out blank rows. */
  record Sheet(String name, boolean visible, RowSource rows) {}

  private Workbook() {}

  public static Cells read(
      List<Sheet> sheets, @Nullable String name, Vocabulary vocabulary, List<Message> notes) {
    List<String> names = sheets.stream().map(Sheet::name).toList();
    if (name != null) {
      return cells(
          sheets.stream()
              .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
              .findFirst()
              .orElseThrow(() -> InputException.unknown("sheet", name, names)));
    }
    // A list of contents can hold numbers too, so it comes last.
    for (Sheet sheet :
        sheets.stream()
            .sorted(Comparator.comparing(one -> CONTENTS.matcher(one.name()).matches()))
            .toList()) {
      Cells cells = sheet.visible() ? cells(sheet) : new Cells(null);
      if (sheets.size() == 1) {
        return cells;
      }
      if (holdsNumbers(cells, vocabulary)) {
        notes.add(
            Message.of(
                "took the sheet " + Cells.quote(sheet.name()) + " of " + names.size() + "; ",
                Message.option("sheet"),
                " picks another"));
        return cells;
      }
    }
    throw InputException.of(
        "no visible sheet has " + FEWEST_NUMBERS + " rows of numbers; give ",
        Message.option("sheet"),
        ", one of " + names);
  }

  private static boolean holdsNumbers(Cells cells, Vocabulary vocabulary) {
    return IntStream.range(0, cells.rows())
            .filter(
                row ->
                    cells.row(row).stream().anyMatch(cell -> vocabulary.kind(cell) == Kind.NUMBER))
            .limit(FEWEST_NUMBERS)
            .count()
        == FEWEST_NUMBERS;
  }

  private static Cells cells(Sheet sheet) {
    return Limits.collect(sink -> sheet.rows().sendTo(new BlankRows(sink)));
  }

  /** Puts back the blank rows, which mark gaps and the ends of tables. */
  private static final class BlankRows implements RowSource.Sink {
    private final RowSource.Sink sink;
    private long last;

    BlankRows(RowSource.Sink sink) {
      this.sink = sink;
    }

    @Override
    public void add(long number, List<String> row) {
      for (long blank = Math.max(last + 1, number - MOST_BLANK_ROWS); blank < number; blank++) {
        sink.add(blank, List.of());
      }
      last = number;
      sink.add(number, row);
    }
  }
}
