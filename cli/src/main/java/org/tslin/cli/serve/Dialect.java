package org.tslin.cli.serve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words the command line's advice in the arguments of a language. */
enum Dialect {
  R(" = ", "linearity_test", "compare_models", "xreg", "FALSE"),
  PYTHON("=", "tslin.test", "tslin.compare", "exog", "False");

  private static final String VALUE = "'(?:[^']|'\\\\'')*'";
  private static final Pattern OPTION =
      Pattern.compile("--([a-z-]+)(?:[ =](" + VALUE + "|(?!--)\\S+))?");

  /** In a sentence, a word after a flag is its value only if it looks like one. */
  private static final Pattern MENTION =
      Pattern.compile(
          "(?<![\\w-])--(model|stat|lags|calibrate|replicates|alpha|adjust|battery|check|no-checks|seed|threads|transform|period|missing|rows|report|plugin|regressor|process|noise|length|runs|count|checkpoint|warp-speed)(?![\\w-])(?:"
              + " ("
              + VALUE
              + "|\\d+\\.\\.\\d+|\\d+|(?:ar|seasonal|log|diff|return|log-return|fill|drop|longest|interpolate|bootstrap|[a-z-]+\\([^()]*\\))(?:[,+][a-z-]+(?:\\([^()]*\\))?)*(?![\\w-])))?");

  private final String equals;
  private final String test;
  private final String compare;
  private final String regressors;
  private final String no;

  Dialect(String equals, String test, String compare, String regressors, String no) {
    this.equals = equals;
    this.test = test;
    this.compare = compare;
    this.regressors = regressors;
    this.no = no;
  }

  /** Rewords a message, or a command that differs from the one typed. */
  String reword(String text, List<String> typed) {
    if (text.matches("tslin (test|compare) - .*")) {
      return call(text, typed);
    }
    return MENTION
        .matcher(
            text.replace("`tslin compare`", compare + "()").replace("`tslin list`", "the manual"))
        .replaceAll(found -> Matcher.quoteReplacement(argument(found.group(1), found.group(2))));
  }

  private String call(String command, List<String> typed) {
    List<String> arguments = new ArrayList<>(List.of("x"));
    boolean more = false;
    for (MatchResult found : OPTION.matcher(command).results().toList()) {
      String flag = "--" + found.group(1);
      String value = found.group(2) == null ? "" : unquoted(found.group(2));
      if (flag.equals("--column")) {
        arguments.set(0, (this == R ? "x[, " : "x[") + literal(value) + "]");
      } else if (value.isEmpty()
          || typed.contains(flag + "=" + value)
          || Collections.indexOfSubList(typed, List.of(flag, value)) >= 0) {
        more = true;
      } else {
        arguments.add(argument(found.group(1), found.group(2)));
      }
    }
    return (command.startsWith("tslin test") ? test : compare)
        + "("
        + String.join(", ", arguments)
        + (more ? ", ...)" : ")");
  }

  private String argument(String flag, @Nullable String value) {
    if (flag.equals("no-checks")) {
      return "checks" + equals + no;
    }
    String name = flag.equals("regressor") ? regressors : flag.replace('-', '_');
    return value == null
        ? "`" + name + "`"
        : name + equals + (value.matches("\\d+") ? value : literal(unquoted(value)));
  }

  private static String unquoted(String value) {
    return value.startsWith("'")
        ? value.substring(1, value.length() - 1).replace("'\\''", "'")
        : value;
  }

  private static String literal(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }
}
