package org.tslin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.io.SeriesFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which series to read, and how. */
final class InputOptions {

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "Text, xlsx, xls or Parquet, plain, in gzip or in a zip; - for standard input.")
  String file = "";

  @Option(
      names = "--column",
      paramLabel = "NAME|NUMBER",
      description =
          "The column to take, in any letter case or counted from 1, or a series of a panel. Repeat"
              + " it for a batch.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--all-columns",
      description = "Take every numeric column or series of a panel, as a batch.")
  boolean allColumns;

  @Option(
      names = "--transform",
      paramLabel = "LIST",
      description =
          "none (default), diff, diff(k), log, log-return, return, box-cox(L) or noise-floor(S); or"
              + " several in turn, as in 'log,diff,diff(12)'.")
  List<String> transforms = new ArrayList<>();

  @Option(
      names = "--regressor",
      paramLabel = "NAME|NUMBER",
      description = "A column that explains the mean, and is not transformed; may be repeated.")
  List<String> regressors = new ArrayList<>();

  @Option(
      names = "--period",
      paramLabel = "S",
      description =
          "The rows after which the seasons repeat; 1 for none (default: from the dates).")
  @Nullable Integer period;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The samples a second (default: from a column of seconds, such as time_s).")
  @Nullable String rate;

  @Option(
      names = "--epoch",
      paramLabel = "N",
      description = "Cut the series into stretches of N rows, and take those as a batch.")
  @Nullable Integer epoch;

  @Option(
      names = "--dated-by",
      paramLabel = "END",
      description =
          "start or end: which end of its week or quarter a date stands for. Calendar terms need"
              + " it.")
  @Nullable String datedBy;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first date to keep, such as 1984, 1984Q1, 1984-03 or 1984-03-15.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last date to keep.")
  @Nullable String to;

  @Option(
      names = "--missing",
      paramLabel = "POLICY",
      description =
          "For gaps inside a series: drop, longest (stretch), interpolate or fill (keep their"
              + " places). By default a seasonal model keeps them; else they are dropped, up to"
              + " 10%%.")
  @Nullable String missing;

  @Option(
      names = "--na",
      paramLabel = "TEXT",
      description = "A further mark for a missing value; may be repeated.")
  List<String> missingMarks = new ArrayList<>();

  @Option(
      names = "--rows",
      paramLabel = "A..B",
      description = "Keep these rows of the table, counted from 1 in time order.")
  @Nullable String rows;

  @Option(
      names = "--drop-days",
      paramLabel = "LIST",
      description = "Weekdays whose rows are dropped after any transform, such as saturday,sunday.")
  @Nullable String droppedDays;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook (default: the first with numbers).")
  @Nullable String sheet;

  @Option(
      names = "--header",
      paramLabel = "LINE",
      description = "The line that names the columns. Every line below it is then data.")
  @Nullable Integer header;

  @Option(
      names = "--lines",
      paramLabel = "A..B",
      description = "Read only these lines of the file or sheet, besides any --header.")
  @Nullable String lines;

  @Option(
      names = "--series-in",
      paramLabel = "WAY",
      description = "columns or rows. With rows, the first column names the series.")
  @Nullable String seriesIn;

  @Option(
      names = "--date-format",
      paramLabel = "PATTERN",
      description =
          "How --date-column is spelt, as in 'dd.MM.yyyy'. It may list several columns, which"
              + " spaces join: 'yyyy D' for a year and its day.")
  @Nullable String dateFormat;

  @Option(
      names = "--separator",
      paramLabel = "NAME",
      description =
          "comma, semicolon, tab, pipe, space, gap (several spaces) or none, if the file leaves it"
              + " open.")
  @Nullable String separator;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, if the file leaves it open.")
  @Nullable String decimal;

  @Option(
      names = "--date-column",
      paramLabel = "NAME|NUMBER",
      description = "The column that orders the rows, or none to keep the file's order.")
  @Nullable String dateColumn;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, if the file leaves it open.")
  @Nullable String dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a file that is neither Unicode nor windows-1252.")
  @Nullable String encoding;

  @picocli.CommandLine.Spec CommandSpec spec = CommandSpec.create();

  /** Names the file, or the data of a request, with each of these options that was typed. */
  SeriesFile source(Context context) {
    List<TimeSeries> given = context.served().map(request -> request.data).orElse(List.of());
    if (!given.isEmpty() && (!file.equals("-") || !columns.isEmpty() || !regressors.isEmpty())) {
      throw new InputException(
          "with data in the request, the file must be - and no column may be named");
    }
    if (context.served().isPresent()
        && path()
            .filter(
                path ->
                    OutputFile.isSame(path, "/dev/stdin") || OutputFile.isSame(path, "/dev/stdout"))
            .isPresent()) {
      throw new InputException(
          "'" + file + "' carries the requests or the replies; give the data in the request");
    }
    SeriesFile source =
        given.isEmpty()
            ? path().map(SeriesFile::of).orElseGet(() -> SeriesFile.of(context.in()))
            : SeriesFile.of(given);
    for (OptionSpec option : spec.options()) {
      Object value = option.getValue();
      for (Object each : value instanceof List<?> all ? all : Stream.ofNullable(value).toList()) {
        source = source.with(option.longestName().substring(2), each.toString());
      }
    }
    return source;
  }

  /** Returns the file, or nothing for standard input. */
  Optional<Path> path() {
    return Optional.of(file).filter(name -> !name.equals("-")).map(Path::of);
  }

  /** Returns whether several series are asked for. */
  boolean several(Context context) {
    return allColumns
        || epoch != null
        || columns.size() > 1
        || context.served().filter(request -> request.data.size() > 1).isPresent();
  }
}
