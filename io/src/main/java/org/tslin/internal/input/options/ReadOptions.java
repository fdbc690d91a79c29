package org.tslin.internal.input.options;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tslin.DatedBy;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.DateOrder;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.cells.Separator;
import org.tslin.internal.text.Names;
import org.tslin.internal.text.WholeNumbers;

/** Which series to read, and how. The fields are the options of the command line. */
public final class ReadOptions {
  public enum Decimal {
    POINT,
    COMMA
  }

  /** Where each series lies. */
  public enum Along {
    COLUMNS,
    ROWS
  }

  public String file = "";
  public List<String> columns = new ArrayList<>();
  public boolean allColumns;
  public List<String> transforms = new ArrayList<>();
  public List<String> regressors = new ArrayList<>();
  public @Nullable Integer period;
  public @Nullable DatedBy datedBy;
  public @Nullable Double rate;
  public @Nullable Integer epoch;
  public @Nullable String from;
  public @Nullable String to;
  public @Nullable MissingPolicy missing;
  public List<String> missingMarks = new ArrayList<>();
  public final Set<DayOfWeek> droppedDays = EnumSet.noneOf(DayOfWeek.class);
  public @Nullable String rows;
  public @Nullable Integer header;
  public @Nullable String lines;
  public @Nullable Along seriesIn;
  public @Nullable String dateFormat;
  public @Nullable String sheet;
  public @Nullable Separator separator;
  public @Nullable Decimal decimal;
  public @Nullable String dateColumn;
  public @Nullable DateOrder dateOrder;
  public @Nullable String encoding;

  private static final Map<String, String> MARKS =
      Map.of(
          ",",
          "comma",
          ".",
          "point",
          ";",
          "semicolon",
          "|",
          "pipe",
          " ",
          "space",
          "\t",
          "tab",
          "\\t",
          "tab");

  private static final List<String> NAMES =
      List.of(
          "column",
          "all-columns",
          "regressor",
          "transform",
          "na",
          "period",
          "rate",
          "epoch",
          "dated-by",
          "from",
          "to",
          "rows",
          "drop-days",
          "missing",
          "header",
          "lines",
          "series-in",
          "date-format",
          "sheet",
          "separator",
          "decimal",
          "date-column",
          "date-order",
          "encoding");

  /** Sets an option by its name. */
  public void set(String option, String value) {
    switch (option) {
      case "column" -> columns.add(value);
      case "all-columns" -> allColumns = flag(option, value);
      case "regressor" -> regressors.add(value);
      case "transform" -> transforms.add(value);
      case "na" -> missingMarks.add(value);
      case "period" -> period = whole(option, value);
      case "dated-by" -> datedBy = constant(DatedBy.values(), option, value);
      case "rate" -> rate = positive(option, Numbers.parse(value, false), value);
      case "epoch" -> epoch = (int) positive(option, whole(option, value), value);
      case "from" -> from = value;
      case "to" -> to = value;
      case "drop-days" ->
          Arrays.stream(value.split(",", -1))
              .forEach(day -> droppedDays.add(constant(DayOfWeek.values(), option, day.strip())));
      case "rows" -> rows = value;
      case "missing" -> missing = constant(MissingPolicy.values(), option, value);
      case "header" -> header = whole(option, value);
      case "lines" -> lines = value;
      case "series-in" -> seriesIn = constant(Along.values(), option, value);
      case "date-format" -> dateFormat = value;
      case "sheet" -> sheet = value;
      case "separator" -> separator = constant(Separator.values(), option, value);
      case "decimal" -> decimal = constant(Decimal.values(), option, value);
      case "date-column" -> dateColumn = value;
      case "date-order" -> dateOrder = constant(DateOrder.values(), option, value);
      case "encoding" -> encoding = value;
      default -> throw InputException.unknown("option", option, NAMES);
    }
  }

  private static boolean flag(String option, String value) {
    return choice(List.of("false", "true"), option, value) == 1;
  }

  private static double positive(String option, double number, String typed) {
    if (!(number > 0 && Double.isFinite(number))) {
      throw InputException.of(
          Message.option(option), " takes a positive number, not '" + typed + "'");
    }
    return number;
  }

  private static int whole(String option, String value) {
    return WholeNumbers.parse(Message.option(option), value);
  }

  private static <E extends Enum<E>> E constant(E[] all, String option, String value) {
    return all[choice(Arrays.stream(all).map(Names::label).toList(), option, value)];
  }

  private static int choice(List<String> labels, String option, String value) {
    int index = labels.indexOf(MARKS.getOrDefault(value, value.toLowerCase(Locale.ROOT)));
    if (index < 0) {
      throw InputException.unknown(Message.of("value of ", Message.option(option)), value, labels);
    }
    return index;
  }

  public boolean keepsOrder() {
    return "none".equalsIgnoreCase(dateColumn);
  }

  /** Returns the file, or nothing for standard input. */
  public Optional<Path> path() {
    return file.equals("-") ? Optional.empty() : Optional.of(Path.of(file));
  }
}
