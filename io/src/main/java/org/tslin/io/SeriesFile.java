package org.tslin.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Reading;
import org.tslin.TimeSeries;
import org.tslin.internal.engine.Access;
import org.tslin.internal.input.SeriesReader;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.series.GivenColumns;
import org.tslin.internal.input.series.JointSeries;
import org.tslin.internal.input.series.RawColumn;
import org.tslin.internal.series.Series;
import org.tslin.internal.text.Gathered;

/**
 * A file of series, read as the command line reads it. Immutable.
 *
 * <p>Whatever is skipped, sorted or dropped is told to the {@code notes} of a read. A file that
 * cannot be understood gives an {@link InputException}, which names the option that settles it.
 *
 * @since 1.1
 */
public final class SeriesFile {

  private final Source source;

  private final List<Map.Entry<String, String>> options;

  /** Gives each column to a function, as soon as it is read. */
  private interface Source {
    <T> List<T> read(ReadOptions options, Function<RawColumn, T> each);
  }

  private SeriesFile(Source source, List<Map.Entry<String, String>> options) {
    this.source = source;
    this.options = options;
  }

  private static SeriesFile reading(String file, InputStream in) {
    return new SeriesFile(
        new Source() {
          @Override
          public <T> List<T> read(ReadOptions options, Function<RawColumn, T> each) {
            options.file = file;
            return new SeriesReader<>(options, each).read(in);
          }
        },
        List.of());
  }

  /** Names the file, which is not opened yet. */
  public static SeriesFile of(Path path) {
    return reading(
        path.toString().equals("-") ? "./-" : path.toString(), InputStream.nullInputStream());
  }

  /**
   * Takes the bytes of a file, which can be read once.
   *
   * @since 1.2
   */
  public static SeriesFile of(InputStream in) {
    return reading("-", in);
  }

  /**
   * Takes series that are in memory. Every column is read; the options on rows, gaps, transforms
   * and the period apply.
   *
   * @since 1.2
   */
  public static SeriesFile of(List<TimeSeries> series) {
    if (series.isEmpty()) {
      throw new InputException("the data have no values");
    }
    List<TimeSeries> copy = List.copyOf(series);
    return new SeriesFile(
        new Source() {
          @Override
          public <T> List<T> read(ReadOptions options, Function<RawColumn, T> each) {
            return copy.stream()
                .flatMap(one -> GivenColumns.of(one, options).stream())
                .map(each)
                .toList();
          }
        },
        List.of());
  }

  /**
   * Returns a copy with an option of the command line, such as {@code with("column", "Close")}.
   *
   * @param option {@code column}, {@code regressor}, {@code transform} or {@code na}, which add up;
   *     or {@code all-columns} ({@code true} or {@code false}), {@code period}, {@code rate},
   *     {@code epoch}, {@code from}, {@code to}, {@code rows}, {@code missing}, {@code sheet},
   *     {@code separator}, {@code decimal}, {@code date-column}, {@code date-order} or {@code
   *     encoding}
   */
  public SeriesFile with(String option, String value) {
    new ReadOptions().set(option, value);
    return new SeriesFile(
        source, Stream.concat(options.stream(), Stream.of(Map.entry(option, value))).toList());
  }

  /**
   * Reads the one series, or the several columns that were chosen on the rows that they share. The
   * choice between dropping and filling gaps is left to the model.
   *
   * @since 1.2
   */
  public Reading open() {
    ReadOptions settings = settings();
    if (settings.epoch != null) {
      throw InputException.of(
          Message.option("epoch"),
          " gives a batch, and one series is needed here; choose a stretch with ",
          Message.option("rows"));
    }
    List<RawColumn> columns = source.read(settings, column -> column);
    return reading(
        columns.size() == 1
            ? columns.get(0).prepared()
            : JointSeries.of(columns, settings.missing));
  }

  /**
   * As {@link #open}, for each column that was chosen, or else every series in the file. One that
   * cannot be read does not stop the others. With the option {@code epoch} it returns the stretches
   * of the columns that were chosen.
   *
   * @since 1.2
   */
  public List<Reading> openEach() {
    ReadOptions settings = settings();
    Integer epoch = settings.epoch;
    settings.allColumns |= settings.columns.isEmpty() && epoch == null;
    return source
        .read(
            settings,
            column ->
                (epoch == null ? List.of(column) : column.epochs(epoch))
                    .stream().map(part -> reading(part.prepared())).toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static Reading reading(Series series) {
    return Access.get().wrap(series);
  }

  /**
   * Returns the values of {@link #open}. Gaps are dropped unless the option {@code missing} says
   * otherwise.
   */
  public TimeSeries read(Consumer<String> notes) {
    return values(List.of(open()), notes).get(0);
  }

  /** Returns the values of {@link #openEach}, each with its own rows. */
  public List<TimeSeries> readEach(Consumer<String> notes) {
    return values(openEach(), notes);
  }

  private static List<TimeSeries> values(List<Reading> all, Consumer<String> notes) {
    Gathered.of(all, Reading::name, Reading::notes).forEach(note -> notes.accept(note.toString()));
    List<TimeSeries> series = new ArrayList<>();
    for (Reading one : all) {
      try {
        series.add(one.series());
      } catch (InputException e) {
        throw InputException.of("in '" + one.name() + "', ", e.message());
      }
    }
    return List.copyOf(series);
  }

  private ReadOptions settings() {
    ReadOptions settings = new ReadOptions();
    options.forEach(option -> settings.set(option.getKey(), option.getValue()));
    return settings;
  }
}
