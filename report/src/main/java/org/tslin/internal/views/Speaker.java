package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tslin.Face;
import org.tslin.Message;
import org.tslin.Warning;
import org.tslin.diagnosis.Step;
import org.tslin.internal.formats.Groups;

/**
 * The caller's language, and the call that it made.
 *
 * @param data the file, or the caller's expression for the series
 * @param code the caller's expression for an argument that is no literal
 * @param columns its expression for each series of a batch
 */
public record Speaker(
    Language language,
    String program,
    String command,
    String data,
    List<Typed> options,
    Map<String, String> code,
    Map<String, String> columns)
    implements Face {
  private static final Set<String> OUTPUTS =
      Set.of("report", "output", "format", "residuals", "simulate", "ranking", "effort", "impulse");

  /** The options that compose a test, which a comparison of forecasts does not take. */
  private static final Set<String> OF_A_TEST =
      Set.of(
          "model",
          "stat",
          "lags",
          "calibrate",
          "replicates",
          "adjust",
          "battery",
          "check",
          "no-checks",
          "families",
          "without");

  public enum Language {
    JAVA,
    SHELL,
    R,
    PYTHON
  }

  /** An option as it was typed; a switch has no value. */
  public record Typed(String name, @Nullable String value) {}

  public static Speaker of(Language language, String program) {
    return new Speaker(language, program, "", "", List.of(), Map.of(), Map.of());
  }

  public String say(Message message) {
    return message.in(this);
  }

  public List<String> say(List<Message> messages) {
    return messages.stream().map(this::say).toList();
  }

  public List<String> warnings(List<Warning> warnings) {
    return say(warnings.stream().map(Warning::message).toList());
  }

  @Override
  public String option(String name, @Nullable String value) {
    return switch (language) {
      case JAVA -> Face.JAVA.option(name, value);
      case SHELL -> ShellWords.option(name, value);
      case R, PYTHON ->
          value == null ? "`" + argument(name) + "`" : assigned(argument(name), literal(value));
    };
  }

  @Override
  public String command(String name) {
    return switch (language) {
      case JAVA -> Face.JAVA.command(name);
      case SHELL -> "`" + ShellWords.quoted(program) + " " + name + "`";
      case R, PYTHON -> name.equals("list") ? "the manual" : function(name) + "()";
    };
  }

  /** Returns the call that was made, unless it is not known. */
  public Optional<String> asTyped() {
    return call(command, data, options, code);
  }

  /**
   * Returns the caller's own call with the step's options, and without its outputs.
   *
   * @param column the series of a batch that the step is for
   * @param epoch the rows of that series, if it is one of the epochs
   */
  public Optional<String> spell(Step step, @Nullable String column, @Nullable String epoch) {
    Map<String, String> changes = new LinkedHashMap<>(step.options());
    Set<String> replaced = new HashSet<>(OUTPUTS);
    if (epoch != null && !changes.isEmpty()) {
      changes.putIfAbsent("rows", epoch);
      replaced.add("epoch");
    }
    replaced.addAll(changes.keySet());
    replaced.addAll(step.command().equals("evaluate") ? OF_A_TEST : Set.of());
    // Advised rows lie within the dates that were chosen, and may leave those out.
    replaced.addAll(changes.containsKey("rows") ? List.of("from", "to") : List.of());
    replaced.addAll(column == null ? List.of() : List.of("column", "all-columns"));
    List<Typed> next = new ArrayList<>(options);
    next.removeIf(option -> replaced.contains(option.name));
    if (column != null && !columns.containsKey(column)) {
      next.add(new Typed("column", column));
    }
    changes.forEach((name, value) -> next.add(new Typed(name, value)));
    Map<String, String> kept = new LinkedHashMap<>(code);
    kept.keySet().removeAll(replaced);
    return changes.isEmpty()
        ? Optional.empty()
        : call(
            step.command(), column == null ? data : columns.getOrDefault(column, data), next, kept);
  }

  /** Returns whether the call named several columns. */
  boolean takesSeveral() {
    return columns.size() > 1
        || options.stream()
            .anyMatch(option -> option.name.equals("all-columns") || option.name.equals("column"));
  }

  private Optional<String> call(
      String name, String subject, List<Typed> typed, Map<String, String> expressions) {
    if (command.isEmpty() || language == Language.JAVA) {
      return Optional.empty();
    }
    if (language == Language.SHELL) {
      StringJoiner words = new StringJoiner(" ").add(ShellWords.quoted(program)).add(name);
      if (!subject.isEmpty()) {
        words.add(ShellWords.file(subject));
      }
      typed.forEach(option -> words.add(ShellWords.option(option.name, option.value)));
      return Optional.of(words.toString());
    }
    Map<String, String> arguments = new LinkedHashMap<>();
    Groups.of(typed, option -> argument(option.name))
        .forEach((argument, all) -> arguments.put(argument, literal(all)));
    arguments.putAll(expressions);
    StringJoiner call = new StringJoiner(", ", function(name) + "(", ")");
    if (!subject.isEmpty()) {
      call.add(subject);
    }
    arguments.forEach((argument, value) -> call.add(assigned(argument, value)));
    return Optional.of(call.toString());
  }

  private String function(String name) {
    if (language == Language.PYTHON) {
      return "tslin." + name;
    }
    return switch (name) {
      case "test" -> "linearity_test";
      case "fit" -> "fit_model";
      case "compare" -> "compare_models";
      case "study" -> "run_study";
      case "forecast" -> "forecast_series";
      case "simulate" -> "simulate_process";
      default -> name;
    };
  }

  private String argument(String option) {
    return switch (option) {
      case "regressor" -> language == Language.R ? "xreg" : "exog";
      case "no-checks" -> "checks";
      case "future" -> language == Language.R ? "newxreg" : "exog";
      default -> option.replace('-', '_');
    };
  }

  private String assigned(String argument, String value) {
    return argument + (language == Language.R ? " = " : "=") + value;
  }

  private String literal(List<Typed> same) {
    Typed first = same.get(0);
    if (first.value == null) {
      String truth = first.name.equals("no-checks") ? "False" : "True";
      return language == Language.R ? truth.toUpperCase(Locale.ROOT) : truth;
    }
    List<String> values =
        same.stream().map(option -> literal(String.valueOf(option.value))).toList();
    return values.size() == 1
        ? values.get(0)
        : (language == Language.R ? "c(%s)" : "[%s]").formatted(String.join(", ", values));
  }

  private static String literal(String value) {
    boolean whole =
        !value.isEmpty()
            && value.length() < 10
            && value.chars().allMatch(Character::isDigit)
            && (value.length() == 1 || value.charAt(0) != '0');
    return whole ? value : "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }
}
