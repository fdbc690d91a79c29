package org.tslin.cli;

import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.cli.serve.Request;
import picocli.CommandLine.Option;

/** The seed and the threads. */
final class RunOptions {
  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 40,
      description = "The seed of every random number (default: 1).")
  long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 41,
      description = "Default: all cores. Results do not depend on it.")
  private @Nullable Integer threads;

  /**
   * Threads that wait for the caller's functions ask together, so more of them save round trips.
   */
  private static final int WAITING = 64;

  int threads(Context context) {
    if (threads == null) {
      return context.served().filter(Request::callsBack).isPresent()
          ? WAITING
          : Runtime.getRuntime().availableProcessors();
    }
    if (threads < 1 || threads > 4096) {
      throw InputException.of(
          Message.option("threads"), " must lie between 1 and 4096, not " + threads);
    }
    return threads;
  }
}
