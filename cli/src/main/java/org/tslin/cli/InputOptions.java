package org.tslin.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.input.ReadOptions;
import org.tslin.internal.input.Series;
import org.tslin.internal.input.cells.DateOrder;
import org.tslin.internal.input.cells.Separator;
import org.tslin.internal.input.series.GivenColumns;
import org.tslin.internal.input.series.MissingPolicy;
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
          "none (default), diff, diff(k), log, log-return or return; or several in turn, as in"
              + " 'log,diff,diff(12)'.")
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
          "For gaps inside a series: drop, longest (stretch), interpolate or fill (from the model)."
              + " By default a seasonal model fills them; else they are dropped, up to 10%%.")
  @Nullable MissingPolicy missing;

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
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook (default: the first with numbers).")
  @Nullable String sheet;

  @Option(
      names = "--separator",
      paramLabel = "NAME",
      description =
          "comma, semicolon, tab, pipe, space, gap (several spaces) or none, if the file leaves it"
              + " open.")
  @Nullable Separator separator;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, if the file leaves it open.")
  ReadOptions.@Nullable Decimal decimal;

  @Option(
      names = "--date-column",
      paramLabel = "NAME|NUMBER",
      description = "The column that orders the rows, or none to keep the file's order.")
  @Nullable String dateColumn;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, if the file leaves it open.")
  @Nullable DateOrder dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a file that is neither Unicode nor windows-1252.")
  @Nullable String encoding;

  /** Whether the columns make one series together. */
  boolean joint;

  private @Nullable GivenColumns given;

  /** Lets these columns stand for the file. */
  void give(GivenColumns data) {
    if (!file.equals("-") || !columns.isEmpty() || !regressors.isEmpty()) {
      throw new InputException(
          "with data in the request, the file must be - and no column may be named");
    }
    given = data;
    allColumns |= data.count() > 1;
  }

  /** As {@link ReadOptions#read}. */
  List<Series> read(InputStream stdin, boolean forModel) {
    ReadOptions options = new ReadOptions();
    options.file = file;
    options.columns = columns;
    options.allColumns = allColumns;
    options.transforms = transforms;
    options.regressors = regressors;
    options.period = period;
    options.from = from;
    options.to = to;
    options.missing = missing;
    options.missingMarks = missingMarks;
    options.rows = rows;
    options.sheet = sheet;
    options.separator = separator;
    options.decimal = decimal;
    options.dateColumn = dateColumn;
    options.dateOrder = dateOrder;
    options.encoding = encoding;
    options.joint = joint;
    options.given = given;
    return options.read(stdin, forModel);
  }

  /** Returns the file, or nothing for standard input. */
  Optional<Path> path() {
    return Optional.of(file).filter(name -> !name.equals("-")).map(Path::of);
  }

  /** Returns whether several series are asked for, so that a bad one must not stop the rest. */
  boolean batch() {
    return !joint && (allColumns || columns.size() > 1);
  }
}
