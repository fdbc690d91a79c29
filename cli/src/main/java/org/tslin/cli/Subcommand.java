package org.tslin.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Registry;
import org.tslin.TslinModule;
import org.tslin.cli.output.Document;
import org.tslin.cli.output.Format;
import org.tslin.cli.output.OutputFile;
import org.tslin.cli.output.View;
import picocli.CommandLine.Option;

/** What all commands share: plug-ins, notes on standard error, and the result in a format. */
abstract class Subcommand implements Action {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 90,
      description = "text (default), json, csv, markdown or latex.")
  Format format = Format.TEXT;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 91,
      description = "Write the result to this file in place of standard output.")
  @Nullable Path output;

  @Option(
      names = "--quiet",
      order = 92,
      description = "No notes and no progress on standard error.")
  boolean quiet;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      order = 93,
      description =
          "Add the models, statistics, calibrators and processes of a jar; may be repeated.")
  List<Path> plugins = new ArrayList<>();

  private final List<Path> taken = new ArrayList<>();
  private final List<RuntimeException> failures = new ArrayList<>();

  /** Does the work. */
  abstract View run(Context context);

  Optional<Path> input() {
    return Optional.empty();
  }

  @Override
  public void execute(Context context) throws IOException {
    input().filter(Files::exists).ifPresent(taken::add);
    plugins.stream().filter(Files::exists).forEach(taken::add);
    OutputFile file = output == null ? null : claim(output);
    View view = run(context);
    context.served().ifPresent(request -> request.answer(view));
    if (file != null || format != Format.TEXT) {
      view.warnings().forEach(warning -> note(context, "warning: " + warning));
    }
    if (file == null) {
      print(view, context.out());
    } else {
      attempt(() -> file.write(out -> format.write(view, out)));
    }
    if (!failures.isEmpty()) {
      RuntimeException last = failures.remove(failures.size() - 1);
      failures.forEach(
          e -> context.err().println("tslin: " + Document.oneLine(String.valueOf(e.getMessage()))));
      throw last;
    }
  }

  private void print(View view, Writer out) throws IOException {
    try {
      format.write(view, out);
      out.flush();
    } catch (UncheckedIOException e) {
      // The CSV writer wraps its failures.
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** Writes one of the run's files. A failure is raised only after all the others are written. */
  void attempt(Runnable writing) {
    try {
      writing.run();
    } catch (RuntimeException e) {
      failures.add(e);
    }
  }

  /** Checks a file that will be written, before the work is done. */
  OutputFile claim(Path path) {
    OutputFile file = new OutputFile(path, taken);
    taken.add(path);
    return file;
  }

  Registry registry(Context context) {
    return registry(context, List.of());
  }

  Registry registry(Context context, List<TslinModule> own) {
    List<TslinModule> modules = new ArrayList<>(own);
    context.served().ifPresent(request -> modules.addAll(request.modules()));
    Registry registry = Plugins.registry(plugins, context.engine(), modules);
    registry.notes().forEach(text -> note(context, "note: " + text));
    return registry;
  }

  void note(Context context, String text) {
    if (!quiet) {
      context.err().println(Document.oneLine(text));
    }
  }

  ProgressMeter meter(Context context) {
    return new ProgressMeter(
        quiet || context.served().isPresent()
            ? new PrintWriter(Writer.nullWriter())
            : context.err());
  }
}
