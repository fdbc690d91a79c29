package org.tslin.cli.output;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.ComparisonResult;
import org.tslin.internal.input.Gathered;

/** All that {@code compare} shows of one series. */
public record Compared(
    Outcome series,
    boolean searched,
    @Nullable Integer commonRows,
    List<ModelRow> models,
    @Nullable String chosen,
    @Nullable String reason,
    @Nullable String testCommand,
    @Nullable String nextCommand)
    implements Serializable {
  public static Compared failed(Outcome series) {
    return new Compared(series, false, null, List.of(), null, null, null, null);
  }

  public static Compared of(
      Outcome series,
      boolean searched,
      ComparisonResult result,
      @Nullable String testCommand,
      @Nullable String nextCommand) {
    return new Compared(
        series,
        searched,
        result.commonRows(),
        result.models().stream().map(ModelRow::of).toList(),
        result.chosen().map(ComparisonResult.Entry::name).orElse(null),
        result.reason(),
        testCommand,
        nextCommand);
  }

  /** The series' warnings, then the models', each once. */
  List<String> problems() {
    return Stream.concat(
            series.problems().stream(),
            Gathered.of(models, ModelRow::model, ModelRow::problems).stream())
        .toList();
  }

  Fields fields() {
    return series
        .seriesFields()
        .put("searched", searched)
        .put("commonRows", commonRows)
        .put("models", models.stream().map(ModelRow::json).toList())
        .put("chosen", chosen)
        .put("reason", reason)
        .put("command", testCommand)
        .put("next", nextCommand);
  }
}
