package org.tslin.internal.input.tables;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.text.Names;

/** Decides which columns are the series. */
public final class ColumnChoice {
  private static final int MOST_LISTED = 30;

  /**
   * Names of a price table's columns, without their signs and spaces, in the order of preference.
   */
  private static final List<String> PRICES =
      List.of(
          "(?!.*unadj).*(adj(usted)?clos(e|ing)(price)?|closeadj(usted)?)|(?!.*(un|seasonally)adj).*adjusted",
          "(?!.*(prev|unadj)).*close|close(last|price|usd|eur)|closing(price)?",
          "price|last(price)?");

  private final DataTable table;
  private final BitSet keys;
  private final List<Integer> numeric;

  public ColumnChoice(DataTable table, BitSet keys) {
    this.table = table;
    this.keys = keys;
    numeric =
        IntStream.range(0, table.width)
            .filter(column -> !keys.get(column) && holdsNumbers(column))
            .boxed()
            .toList();
  }

  /** A series that starts late may fill its first rows with some unknown mark. */
  private boolean holdsNumbers(int column) {
    int step = table.rows() / 200 + 1;
    return table.kind(column) == Kind.NUMBER
        || (table.kind(column) == Kind.TEXT
            && 4L
                    * step
                    * IntStream.iterate(0, row -> row < table.rows(), row -> row + step)
                        .filter(row -> table.vocabulary.kind(table.get(row, column)) == Kind.NUMBER)
                        .count()
                > table.rows());
  }

  public List<Integer> choose(ReadOptions options, List<Message> notes) {
    if (options.allColumns && !options.columns.isEmpty()) {
      throw InputException.of(
          "give either ", Message.option("column"), " or ", Message.option("all-columns"));
    }
    if (!options.columns.isEmpty()) {
      return options.columns.stream().map(this::find).distinct().toList();
    }
    return unnamed(options.allColumns, notes);
  }

  /** The other numbers of a panel that has a column for its values are attributes or regressors. */
  public List<Integer> ofPanel(boolean all, List<Message> notes) {
    List<Integer> values = values(notes);
    return !values.isEmpty() ? values : all && !numeric.isEmpty() ? numeric : unnamed(false, notes);
  }

  /** Returns the column that SDMX, Nixtla or the OECD keep their values in, if there is one. */
  private List<Integer> values(List<Message> notes) {
    List<Integer> found =
        numeric.stream()
            .filter(
                column ->
                    table.name(column).matches("(?i)OBS_VALUE(:.*)?")
                        || (table.name(column).equals("y") && has("ds"))
                        || (table.name(column).equalsIgnoreCase("value")
                            && numeric.stream()
                                .allMatch(
                                    other -> other.equals(column) || table.isConstant(other))))
            .limit(1)
            .toList();
    if (!found.isEmpty() && several()) {
      notes.add(
          Message.of(
              "took the values in " + Cells.quote(table.name(found.get(0))) + "; ",
              Message.option("column"),
              " picks another column"));
    }
    return found;
  }

  public boolean several() {
    return numeric.size() > 1;
  }

  private List<Integer> unnamed(boolean all, List<Message> notes) {
    List<Integer> some =
        IntStream.range(0, table.width)
            .filter(
                column ->
                    !keys.get(column)
                        && table.kind(column) != Kind.DATE
                        && (table.kind(column) != Kind.MISSING
                            || !table.header.name(column).isEmpty()))
            .boxed()
            .toList();
    if (numeric.isEmpty()) {
      // Reading a column that is mostly text names its first bad line.
      return List.of(
          some.stream()
              .filter(column -> table.kind(column) == Kind.TEXT)
              .reduce((first, second) -> second)
              .orElseThrow(
                  () ->
                      new InputException(
                          "the table has only dates, an index or empty columns; give one with a"
                              + " column of values")));
    }
    if (all) {
      // Text before the first series labels the rows. Later text may be a broken series, and is
      // reported.
      return some.stream()
          .filter(
              column ->
                  column >= numeric.get(0)
                      || table.kind(column) == Kind.MISSING
                      || table
                          .column(column)
                          .anyMatch(cell -> table.vocabulary.kind(cell) == Kind.NUMBER))
          .toList();
    }
    if (numeric.size() == 1) {
      return numeric;
    }
    List<Integer> values = values(notes);
    if (!values.isEmpty()) {
      return values;
    }
    for (String price : PRICES) {
      List<Integer> found =
          numeric.stream()
              .filter(
                  column ->
                      table.header.names(column).stream()
                          .anyMatch(
                              name ->
                                  name.toLowerCase(Locale.ROOT)
                                      .replaceAll("\\P{L}", "")
                                      .matches(price)))
              .toList();
      if (found.size() == 1) {
        notes.add(
            Message.of(
                "took the column " + Cells.quote(table.name(found.get(0))) + " of a price table; ",
                Message.option("column"),
                " picks another"));
        return found;
      }
      if (found.size() > 1) {
        break;
      }
    }
    throw InputException.of(
        "there are " + numeric.size() + " numeric columns: " + list(numeric) + "; choose with ",
        Message.option("column"),
        " NAME|NUMBER, or give ",
        Message.option("all-columns"),
        " (one series wrapped over several columns must first be put in one)");
  }

  public List<Integer> regressors(List<String> names, List<String> columns) {
    List<Integer> found = names.stream().map(this::find).distinct().toList();
    for (String series : columns) {
      if (found.contains(named(series))) {
        throw InputException.of(
            Cells.quote(series) + " is given both as ",
            Message.option("column"),
            " and as ",
            Message.option("regressor"),
            "; keep one");
      }
    }
    if (!found.isEmpty() && found.containsAll(numeric)) {
      throw InputException.of(
          "every numeric column is a ", Message.option("regressor"), "; leave one for the series");
    }
    return found;
  }

  public boolean has(String typed) {
    return !called(typed.strip()).isEmpty();
  }

  private List<Integer> called(String name) {
    List<Integer> found = matching(column -> table.name(column).equals(name));
    found = found.isEmpty() ? matching(column -> table.name(column).equalsIgnoreCase(name)) : found;
    found = found.isEmpty() ? matching(column -> String.valueOf(column + 1).equals(name)) : found;
    found =
        found.isEmpty()
            ? matching(column -> table.header.name(column).equalsIgnoreCase(name))
            : found;
    return found.isEmpty()
        ? matching(column -> table.header.names(column).stream().anyMatch(name::equalsIgnoreCase))
        : found;
  }

  public int named(String typed) {
    String name = typed.strip();
    List<Integer> found = called(name);
    if (found.isEmpty()) {
      String guess =
          name.matches("\\d+")
              ? ""
              : Names.close(name, numeric.stream().map(table::name).toList())
                  .map(near -> "; did you mean " + Cells.quote(near) + "?")
                  .orElse("");
      throw new InputException(
          "there is no column "
              + Cells.quote(name)
              + (guess.isEmpty() ? "." : guess)
              + " The numeric columns are "
              + list(numeric));
    }
    if (found.size() > 1) {
      throw InputException.of(
          "several columns are called " + Cells.quote(name) + ": " + list(found) + "; give ",
          Message.option("column"),
          " a number");
    }
    return found.get(0);
  }

  public int find(String typed) {
    int column = named(typed);
    if (keys.get(column) || table.kind(column) == Kind.DATE) {
      throw new InputException(
          Cells.quote(table.name(column))
              + " holds dates or an index, not a series; the numeric columns are "
              + list(numeric));
    }
    return column;
  }

  private List<Integer> matching(IntPredicate test) {
    return IntStream.range(0, table.width).filter(test).boxed().toList();
  }

  private String list(List<Integer> columns) {
    return columns.stream()
            .limit(MOST_LISTED)
            .map(
                column ->
                    (column + 1)
                        + (table.header.name(column).isEmpty()
                            ? ""
                            : " " + Cells.quote(table.name(column))))
            .collect(Collectors.joining(", "))
        + (columns.size() > MOST_LISTED ? ", ..." : "");
  }
}
