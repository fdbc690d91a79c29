package org.tslin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.diagnosis.Engine;
import org.tslin.report.Caller;
import org.tslin.report.Output;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point. Exit status: 0 when it ran, whatever the verdict; 2 for bad usage or input; 1
 * otherwise.
 */
@Command(
    name = "tslin",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description =
        "Tests whether a time series is linear, Gaussian, or adequately described by a fitted"
            + " model.")
public final class Main {
  private static final int BAD_INPUT = 2;

  private static final Map<String, String> ALIASES = Map.of("tex", "latex", "md", "markdown");

  static final class Version implements IVersionProvider {
    static String text() {
      return "tslin " + Output.version();
    }

    @Override
    public String[] getVersion() {
      return new String[] {text()};
    }
  }

  private Main() {}

  public static void main(String[] args) {
    OptionalInt restarted = AsciiLocale.restart(args);
    if (restarted.isEmpty()) {
      Plugins.preload();
    }
    System.exit(
        restarted.isPresent() ? restarted.getAsInt() : run(AsciiLocale.typed(args), Engine.LOCAL));
  }

  /** Runs on the process' own streams. */
  public static int run(String[] args, Engine engine) {
    // Guice's generated classes make recent JVMs print warnings, and nothing here needs them.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    // No option has these types, which picocli would load at every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    return run(args, engine, System.in, new FileOutputStream(FileDescriptor.out), System.err);
  }

  public static int run(
      String[] args, Engine engine, InputStream in, OutputStream out, OutputStream err) {
    if (args.length > 0 && args[0].equals("help")) {
      return run(
          args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"},
          engine,
          in,
          out,
          err);
    }
    return run(
        List.of(args),
        new Context(
            engine,
            in,
            new BufferedWriter(new OutputStreamWriter(out, UTF_8)),
            new PrintWriter(new OutputStreamWriter(err, UTF_8), true),
            Caller.shell(System.getProperty("tslin.program", "tslin")),
            null));
  }

  static int run(List<String> arguments, Context context) {
    String[] args = arguments.toArray(String[]::new);
    try {
      AsciiLocale.requireWhole(args);
      CommandLine line = commandLine(args, context);
      CommandLine.ParseResult parsed = line.parseArgs(args);
      if (args.length == 0) {
        line.usage(context.err());
      }
      if (!CommandLine.printHelpIfRequested(parsed)) {
        if (!parsed.hasSubcommand()) {
          return BAD_INPUT;
        }
        ((Action) parsed.subcommand().commandSpec().userObject())
            .execute(context.after(parsed.subcommand()));
      }
      context.out().flush();
      return 0;
    } catch (ParameterException e) {
      return fail(context, usageError(e), BAD_INPUT);
    } catch (InvalidPathException e) {
      return fail(context, AsciiLocale.explain(e), BAD_INPUT);
    } catch (InputException e) {
      return fail(context, e.message(), BAD_INPUT);
    } catch (OutOfMemoryError e) {
      return fail(context, outOfMemory(), BAD_INPUT);
    } catch (IOException e) {
      // A reader such as head may close the pipe early.
      return String.valueOf(e.getMessage()).contains("Broken pipe")
          ? 1
          : fail(context, "cannot write to standard output: " + e.getMessage(), 1);
    } catch (UncheckedIOException e) {
      return fail(context, e.getMessage(), 1);
    } catch (UndeclaredThrowableException e) {
      return fault(context, e.getUndeclaredThrowable());
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      return fault(context, e);
    }
  }

  private static int fault(Context context, Throwable e) {
    return fail(
        context,
        "a fault in tslin or a plug-in: "
            + e
            + Arrays.stream(e.getStackTrace())
                .filter(frame -> !frame.getClassName().startsWith("java."))
                .findFirst()
                .map(frame -> " in " + frame)
                .orElse(""),
        1);
  }

  /**
   * Builds only the command that is asked for, since reading the annotations of all slows the
   * start.
   */
  private static CommandLine commandLine(String[] args, Context context) {
    Map<String, Supplier<Action>> commands = new LinkedHashMap<>();
    commands.put("diagnose", DiagnoseCommand::new);
    commands.put("test", TestCommand::new);
    commands.put("fit", FitCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("bispectrum", BispectrumCommand::new);
    commands.put("forecast", ForecastCommand::new);
    commands.put("evaluate", EvaluateCommand::new);
    commands.put("read", ReadCommand::new);
    commands.put("simulate", SimulateCommand::new);
    commands.put("study", StudyCommand::new);
    commands.put("reproduce", ReproduceCommand::new);
    commands.put("list", ListCommand::new);
    commands.put("serve", ServeCommand::new);
    if (args.length > 0 && !args[0].startsWith("-") && !commands.containsKey(args[0])) {
      throw InputException.unknown("command", args[0], commands.keySet());
    }
    CommandLine line = new CommandLine(new Main());
    commands.forEach(
        (name, command) -> {
          if (args.length == 0 || args[0].startsWith("-") || args[0].equals(name)) {
            line.addSubcommand(name, command.get());
          }
        });
    for (CommandLine command : line.getSubcommands().values()) {
      command.getCommandSpec().options().stream()
          .filter(option -> option.type().isEnum())
          .forEach(option -> convertConstants(command, option.type(), option.longestName()));
    }
    return line.setExpandAtFiles(false)
        .setOut(new PrintWriter(context.out()))
        .setErr(context.err());
  }

  /** Constants are typed in lower case with hyphens. */
  private static <T> void convertConstants(CommandLine command, Class<T> type, String option) {
    List<String> labels =
        Arrays.stream(type.getEnumConstants())
            .map(
                value ->
                    value instanceof Adjustment adjustment
                        ? adjustment.label()
                        : ((Enum<?>) value).name().toLowerCase(Locale.ROOT))
            .toList();
    command.registerConverter(
        type,
        text -> {
          int index = labels.indexOf(ALIASES.getOrDefault(text, text.toLowerCase(Locale.ROOT)));
          if (index < 0) {
            throw InputException.unknown(
                Message.of("value of ", Message.option(option.substring(2))), text, labels);
          }
          return type.getEnumConstants()[index];
        });
  }

  private static Object usageError(ParameterException e) {
    if (e.getCause() instanceof InputException cause) {
      return cause.message();
    }
    if (e.getCause() instanceof InvalidPathException cause) {
      return AsciiLocale.explain(cause);
    }
    String help = "; see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      return InputException.unknown(
              "option",
              unmatched.getUnmatched().get(0),
              e.getCommandLine().getCommandSpec().optionsMap().keySet())
          .message();
    }
    if (e.getArgSpec() instanceof OptionSpec option
        && String.valueOf(e.getValue()).matches("[-+]?\\d{10,}")) {
      return Message.of(
          Message.option(option.longestName().substring(2)),
          " is too large: it cannot hold " + e.getValue());
    }
    return e.getMessage() + help;
  }

  static String outOfMemory() {
    return "out of memory with a heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB; raise it, as in JAVA_OPTS=-Xmx8g or java -Xmx8g, or use fewer values, replicates or"
        + " threads";
  }

  private static int fail(Context context, @Nullable Object message, int status) {
    context.error(
        Objects.toString(message, "").isEmpty()
            ? "it failed, and gave no reason"
            : Objects.requireNonNull(message));
    return status;
  }
}
