package org.tslin.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Registry;
import org.tslin.TslinModule;
import org.tslin.report.Format;
import org.tslin.report.Output;
import picocli.CommandLine.Option;

/** What all commands share: plug-ins, notes on standard error, and the result in a format. */
abstract class Subcommand implements Action {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 90,
      description = "text (default), json, csv, markdown or latex.")
  @Nullable Format format;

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

  private static final Map<String, Format> ENDINGS =
      Map.of(
          ".txt",
          Format.TEXT,
          ".json",
          Format.JSON,
          ".csv",
          Format.CSV,
          ".md",
          Format.MARKDOWN,
          ".tex",
          Format.LATEX);

  private final List<Path> taken = new ArrayList<>();
  private final List<RuntimeException> failures = new ArrayList<>();

  /** Does the work. */
  abstract Output run(Context context);

  Optional<Path> input() {
    return Optional.empty();
  }

  @Override
  public void execute(Context context) throws IOException {
    input().filter(Files::exists).ifPresent(taken::add);
    plugins.stream().filter(Files::exists).forEach(taken::add);

    if (output != null && output.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?")) {
      throw InputException.of(
          Message.option("output"),
          " writes no HTML; for a page give ",
          Message.option("report", output.toString()),
          ", where the command has a report");
    }
    OutputFile file = output == null ? null : claim(output, context);
    Format chosen = Objects.requireNonNullElse(format, Format.TEXT);
    if (format == null
        && output != null
        && ending(output).filter(own -> own != Format.TEXT).isPresent()) {
      note(
          context,
          "'" + output + "' gets plain text, whatever its ending; give ",
          Message.option("format", ending(output).orElseThrow().name().toLowerCase(Locale.ROOT)));
    }
    Output result = attempted(context).to(context.caller());
    result.notes().forEach(text -> note(context, text));

    if (file != null || chosen != Format.TEXT || context.served().isPresent()) {
      result.warnings().forEach(text -> warn(context, text));
    }

    if (file != null) {
      attempt(() -> file.write(out -> result.write(chosen, out)));
    } else if (context.served().isEmpty()) {
      result.write(chosen, context.out());
      context.out().flush();
    }
    context.served().ifPresent(request -> request.answer(result));
    if (!failures.isEmpty()) {
      RuntimeException last = failures.remove(failures.size() - 1);
      failures.forEach(e -> context.error(String.valueOf(e.getMessage())));
      throw last;
    }
  }

  /** A plug-in in Kotlin or Scala may throw a checked exception, which is no failure to write. */
  private Output attempted(Context context) {
    try {
      return run(context);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new UndeclaredThrowableException(e);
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

  /** Returns the format that a file's name suggests. */
  static Optional<Format> ending(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return ENDINGS.entrySet().stream()
        .filter(ending -> name.endsWith(ending.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Checks a file that will be written, before the work is done. */
  OutputFile claim(Path path, Context context) {
    OutputFile file = new OutputFile(path, taken);
    if (context.served().isPresent() && file.isStandardOutput()) {
      throw new InputException("'" + path + "' is where the replies go; give the name of a file");
    }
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
    registry.notes().forEach(text -> note(context, text));
    return registry;
  }

  void note(Context context, Object... parts) {
    if (!quiet) {
      context.note(parts);
    }
  }

  void warn(Context context, Object... parts) {
    if (!quiet) {
      context.warning(parts);
    }
  }

  /** Prints a line on standard error that is neither a note nor a warning. */
  void status(Context context, String text) {
    if (!quiet && context.served().isEmpty()) {
      context.err().println(context.caller().line(Message.of(text)));
    }
  }

  /** Checks the report's file now, and returns what writes a result to it. */
  UnaryOperator<Output> reporting(@Nullable Path report, Context context) {
    OutputFile file = report == null ? null : claim(report, context);
    return result -> {
      if (file != null) {
        attempt(() -> file.write(result.to(context.caller())::writeReport));
      }
      return result;
    };
  }

  ProgressMeter meter(Context context) {
    return new ProgressMeter(
        quiet || context.served().isPresent()
            ? new PrintWriter(Writer.nullWriter())
            : context.err());
  }
}
