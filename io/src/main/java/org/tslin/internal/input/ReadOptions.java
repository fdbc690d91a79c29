package org.tslin.internal.input;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.input.cells.DateOrder;
import org.tslin.internal.input.cells.Separator;
import org.tslin.internal.input.series.GivenColumns;
import org.tslin.internal.input.series.JointSeries;
import org.tslin.internal.input.series.MissingPolicy;
import org.tslin.internal.input.series.RawColumn;

/** Which series to read, and how. The fields are the options of the command line. */
public final class ReadOptions {
  public enum Decimal {
    POINT,
    COMMA
  }

  public String file = "";
  public List<String> columns = new ArrayList<>();
  public boolean allColumns;
  public List<String> transforms = new ArrayList<>();
  public List<String> regressors = new ArrayList<>();
  public @Nullable Integer period;
  public @Nullable String from;
  public @Nullable String to;
  public @Nullable MissingPolicy missing;
  public List<String> missingMarks = new ArrayList<>();
  public @Nullable String rows;
  public @Nullable String sheet;
  public @Nullable Separator separator;
  public @Nullable Decimal decimal;
  public @Nullable String dateColumn;
  public @Nullable DateOrder dateOrder;
  public @Nullable String encoding;

  /** Whether the columns make one series together. */
  public boolean joint;

  /** What stands for the file, if a program hands the series over. */
  public @Nullable GivenColumns given;

  /**
   * Reads the series. A bad column gets its error, and the rest are read.
   *
   * @param forModel whether a model follows, which may prefer {@link Series#gapped}
   */
  public List<Series> read(InputStream stdin, boolean forModel) {
    return joint
        ? List.of(JointSeries.of(columns(stdin, column -> column), missing))
        : columns(stdin, column -> column.prepared(forModel));
  }

  private <T> List<T> columns(InputStream stdin, Function<RawColumn, T> each) {
    return given == null ? new SeriesReader<>(this, each).read(stdin) : given.read(this, each);
  }

  public boolean keepsOrder() {
    return "none".equalsIgnoreCase(dateColumn);
  }

  /** Returns the file, or nothing for standard input. */
  public Optional<Path> path() {
    return file.equals("-") ? Optional.empty() : Optional.of(Path.of(file));
  }
}
