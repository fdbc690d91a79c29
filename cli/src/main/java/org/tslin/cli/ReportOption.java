package org.tslin.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The HTML report that several commands can write. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 80,
      description = "Also write a self-contained report with charts.")
  @Nullable Path path;
}
