package org.tslin.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.input.Gathered;
import org.tslin.internal.input.ReadOptions;
import org.tslin.internal.input.Series;
import org.tslin.internal.input.cells.DateOrder;
import org.tslin.internal.input.cells.Separator;
import org.tslin.internal.input.series.MissingPolicy;
import org.tslin.internal.text.Names;

/**
 * A file of series, read as the command line reads it. Immutable.
 *
 * <p>Whatever is skipped, sorted or dropped is told to the {@code notes} of a read. A file that
 * cannot be understood gives an {@link InputException}, which names the option that settles it.
 *
 * @since 1.1
 */
public final class SeriesFile {
  private static final List<String> OPTIONS =
      List.of(
          "column",
          "regressor",
          "transform",
          "na",
          "period",
          "from",
          "to",
          "rows",
          "missing",
          "sheet",
          "separator",
          "decimal",
          "date-column",
          "date-order",
          "encoding");

  private final Path path;
  private final List<Map.Entry<String, String>> options;

  private SeriesFile(Path path, List<Map.Entry<String, String>> options) {
    this.path = path;
    this.options = options;
  }

  /** Names the file, which is not opened yet. */
  public static SeriesFile of(Path path) {
    return new SeriesFile(path, List.of());
  }

  /**
   * Returns a copy with an option of the command line, such as {@code with("column", "Close")}.
   *
   * @param option {@code column}, {@code regressor}, {@code transform} or {@code na}, which add up;
   *     or {@code period}, {@code from}, {@code to}, {@code rows}, {@code missing}, {@code sheet},
   *     {@code separator}, {@code decimal}, {@code date-column}, {@code date-order} or {@code
   *     encoding}
   */
  public SeriesFile with(String option, String value) {
    set(new ReadOptions(), option, value);
    return new SeriesFile(
        path, Stream.concat(options.stream(), Stream.of(Map.entry(option, value))).toList());
  }

  /** Reads the one series, or the several columns that were chosen on the rows that they share. */
  public TimeSeries read(Consumer<String> notes) {
    ReadOptions settings = settings();
    settings.joint = settings.columns.size() > 1;
    List<TimeSeries> all = read(settings, notes);
    if (all.size() > 1) {
      throw new InputException(
          "that names " + all.size() + " series; choose one, or call readEach");
    }
    return all.get(0);
  }

  /** Reads each column that was chosen, or else every series in the file, with its own rows. */
  public List<TimeSeries> readEach(Consumer<String> notes) {
    ReadOptions settings = settings();
    settings.allColumns = settings.columns.isEmpty();
    return read(settings, notes);
  }

  private static List<TimeSeries> read(ReadOptions settings, Consumer<String> notes) {
    List<Series> all;
    try {
      all = settings.read(InputStream.nullInputStream(), false);
    } catch (InputException e) {
      throw new InputException(reworded(String.valueOf(e.getMessage())));
    }
    Gathered.of(all, one -> one.name, one -> one.warnings)
        .forEach(note -> notes.accept(reworded(note)));
    for (Series one : all) {
      if (one.error != null) {
        throw new InputException("in '" + one.name + "', " + reworded(one.error));
      }
    }
    return all.stream().map(one -> one.data).toList();
  }

  private static String reworded(String message) {
    return message
        .replace("give --all-columns", "call readEach")
        .replace("--all-columns", "readEach")
        .replaceAll("--(" + String.join("|", OPTIONS) + ")\\b", "the option \"$1\"");
  }

  private ReadOptions settings() {
    ReadOptions settings = new ReadOptions();
    settings.file = path.toString().equals("-") ? "./-" : path.toString();
    options.forEach(option -> set(settings, option.getKey(), option.getValue()));
    return settings;
  }

  private static void set(ReadOptions settings, String option, String value) {
    switch (option) {
      case "column" -> settings.columns.add(value);
      case "regressor" -> settings.regressors.add(value);
      case "transform" -> settings.transforms.add(value);
      case "na" -> settings.missingMarks.add(value);
      case "period" -> settings.period = period(value);
      case "from" -> settings.from = value;
      case "to" -> settings.to = value;
      case "rows" -> settings.rows = value;
      case "missing" -> settings.missing = constant(MissingPolicy.values(), option, value);
      case "sheet" -> settings.sheet = value;
      case "separator" -> settings.separator = constant(Separator.values(), option, value);
      case "decimal" -> settings.decimal = constant(ReadOptions.Decimal.values(), option, value);
      case "date-column" -> settings.dateColumn = value;
      case "date-order" -> settings.dateOrder = constant(DateOrder.values(), option, value);
      case "encoding" -> settings.encoding = value;
      default -> throw Names.unknown("option", option, OPTIONS);
    }
  }

  private static int period(String value) {
    if (!value.matches("\\d{1,9}")) {
      throw new InputException("the period must be a whole number, not '" + value + "'");
    }
    return Integer.parseInt(value);
  }

  private static <E extends Enum<E>> E constant(E[] all, String option, String value) {
    return Arrays.stream(all)
        .filter(one -> Names.label(one).equalsIgnoreCase(value))
        .findFirst()
        .orElseThrow(
            () ->
                Names.unknown(
                    "value of " + option, value, Arrays.stream(all).map(Names::label).toList()));
  }
}
