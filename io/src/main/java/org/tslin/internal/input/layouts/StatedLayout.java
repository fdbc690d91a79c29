package org.tslin.internal.input.layouts;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.CellFormat;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Vocabulary;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.tables.ColumnChoice;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.text.Words;

/** Applies what the user has said of a file's layout, so that none of it is guessed. */
public final class StatedLayout {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\.\\.(\\d{1,9})");

  private StatedLayout() {}

  /** Returns whether the user has ruled out the layouts that are otherwise looked for. */
  public static boolean isPlain(ReadOptions options) {
    return options.seriesIn != null || options.dateFormat != null;
  }

  public static Cells apply(
      Cells all, ReadOptions options, Vocabulary vocabulary, List<Message> notes) {
    Cells cells =
        options.header == null && options.lines == null ? all : chosen(all, options, notes);
    cells = options.seriesIn == ReadOptions.Along.ROWS ? transposed(cells) : cells;
    return options.dateFormat == null
        ? cells
        : dated(new DataTable(cells, vocabulary, notes), options.dateFormat, options);
  }

  private static Cells chosen(Cells all, ReadOptions options, List<Message> notes) {
    Matcher range = RANGE.matcher(Objects.requireNonNullElse(options.lines, "1..999999999"));
    if (!range.matches()) {
      throw InputException.of(
          Message.option("lines"), " takes a range such as 5..120, not '" + options.lines + "'");
    }
    int header = Objects.requireNonNullElse(options.header, 0);
    int first = Math.max(header + 1, Integer.parseInt(range.group(1)));
    int last = Integer.parseInt(range.group(2));
    Cells kept = new Cells(all.separator);
    int left = 0;
    int blanks = 0;
    for (int row = 0; row < all.rows(); row++) {
      int line = all.line(row);
      if (line != header && (line < first || line > last)) {
        left += all.usedWidth(row) > 0 ? 1 : 0;
      }
      // Under a header a blank line is a gap only in a single column.
      else if (header > 0 && all.usedWidth(row) == 0 && kept.rows() > 0 && kept.usedWidth(0) > 1) {
        blanks++;
      } else {
        kept.add(line, all.row(row));
      }
    }
    if (options.header != null
        && (kept.rows() == 0 || kept.line(0) != header || kept.usedWidth(0) == 0)) {
      throw InputException.of(
          Message.option("header", header), " names a line that is blank or not in the file");
    }
    if (left + blanks > 0) {
      notes.add(
          Message.of(
              "left out "
                  + Words.count(left, "line")
                  + ", as asked"
                  + (blanks > 0 ? ", and " + Words.count(blanks, "blank line") : "")));
    }
    return all.headed() || options.header != null ? kept.markHeaded() : kept;
  }

  private static Cells transposed(Cells cells) {
    int[] rows = IntStream.range(0, cells.rows()).filter(row -> cells.usedWidth(row) > 0).toArray();
    Cells turned = new Cells(null);
    for (int column = 0, width = Arrays.stream(rows).map(cells::usedWidth).max().orElse(0);
        column < width;
        column++) {
      int own = column;
      turned.add(column + 1L, Arrays.stream(rows).mapToObj(row -> cells.get(row, own)).toList());
    }
    return turned.markHeaded();
  }

  /**
   * Puts ISO dates in the first of the date's columns, which keeps its name, and blanks the others.
   */
  private static Cells dated(DataTable table, String pattern, ReadOptions options) {
    if (options.dateColumn == null || options.keepsOrder()) {
      throw InputException.of(
          Message.option("date-format"),
          " needs the columns that it describes, in ",
          Message.option("date-column"));
    }
    List<Integer> parts =
        Arrays.stream(options.dateColumn.split(",", -1))
            .map(name -> new ColumnChoice(table, new BitSet()).named(name.strip()))
            .toList();
    DateTimeFormatter format;
    try {
      format =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .appendPattern(pattern)
              .parseDefaulting(ChronoField.ERA, 1)
              .toFormatter(Locale.ENGLISH)
              .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw InputException.of(
          Message.option("date-format", pattern),
          " is no pattern; use y, Q, M, d, D, H, m and s, as in dd.MM.yyyy");
    }
    Cells cells = new Cells(table.separator());
    cells.add(
        0,
        IntStream.range(0, table.width)
            .mapToObj(
                column ->
                    column == parts.get(0)
                        ? options.dateColumn
                        : parts.contains(column) ? "" : table.name(column))
            .toList());
    for (int row = 0; row < table.rows(); row++) {
      int own = row;
      String text =
          parts.stream().map(column -> table.get(own, column)).collect(Collectors.joining(" "));
      String date;
      try {
        date = iso(format.parse(text));
      } catch (DateTimeException e) {
        throw InputException.of(
            table.where(row) + " has " + Cells.quote(text) + ", which is no date by ",
            Message.option("date-format", pattern));
      }
      cells.add(
          table.line(row),
          IntStream.range(0, table.width)
              .mapToObj(
                  column ->
                      column == parts.get(0)
                          ? date
                          : parts.contains(column) ? "" : table.get(own, column))
              .toList());
    }
    return cells.markHeaded();
  }

  private static String iso(TemporalAccessor parsed) {
    if (parsed.isSupported(ChronoField.EPOCH_DAY)) {
      return parsed.isSupported(ChronoField.HOUR_OF_DAY)
          ? CellFormat.iso(LocalDateTime.from(parsed))
          : LocalDate.from(parsed).toString();
    }
    int year = parsed.get(ChronoField.YEAR);
    if (parsed.isSupported(ChronoField.MONTH_OF_YEAR)) {
      return YearMonth.from(parsed).toString();
    }
    return parsed.isSupported(IsoFields.QUARTER_OF_YEAR)
        ? year + "Q" + parsed.getLong(IsoFields.QUARTER_OF_YEAR)
        : String.valueOf(year);
  }
}
