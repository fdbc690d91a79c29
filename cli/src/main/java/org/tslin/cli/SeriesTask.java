package org.tslin.cli;

import java.io.Serializable;
import org.tslin.InputException;
import org.tslin.Progress;
import org.tslin.cli.output.Outcome;
import org.tslin.internal.input.Series;

/** One series of a batch. */
record SeriesTask(Subject subject, Work work) implements Engine.Task<Outcome> {
  @FunctionalInterface
  interface Work extends Serializable {
    Outcome on(Subject subject);
  }

  @Override
  public Outcome run(Progress progress) {
    Series series = subject.series();
    try {
      return series.error == null ? work.on(subject) : Outcome.failed(series, series.error);
    } catch (InputException e) {
      return Outcome.failed(series, e.getMessage());
    } finally {
      progress.advance(1);
    }
  }
}
