package org.tslin.internal.formulas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tslin.internal.formulas.Expression.Function;
import org.tslin.internal.formulas.Expression.Lagged;

/** Reads the equations of a definition, and orders them so that each finds its inputs ready. */
final class Equations {
  private static final int LONGEST_LAG = 400;
  private static final int MOST = 12;
  private static final Pattern LAGGED = Pattern.compile("(\\D+)([1-9]\\d{0,8})?");
  private static final Set<String> DRAWN = Set.of("e", "v");

  private final FormulaTokens tokens;
  private final Map<String, Double> parameters;
  private final Map<String, Equation> equations = new LinkedHashMap<>();
  private final Set<String> usedParameters = new HashSet<>();
  private final List<String> series = new ArrayList<>(List.of("x", "e"));

  private record Use(String name, int lag, int token) {}

  private record Equation(int token, Expression value, List<Use> uses) {}

  Equations(FormulaTokens tokens, Map<String, Double> parameters) {
    this.tokens = tokens;
    this.parameters = parameters;
    int start = tokens.position();
    do {
      read();
    } while (tokens.take(",") || tokens.take(";"));
    if (!tokens.peek().isEmpty()) {
      throw tokens.expected("an operator, or a comma before the next equation");
    }
    if (!equations.containsKey("x")) {
      throw tokens.mistake(start, "there is no equation for x, the series");
    }
    if (equations.containsKey("h") && series.contains("u")) {
      addErrors();
    }
    requireDefined();
    requireUsed(start);
  }

  /** Whether a word such as x2 or e already means a series. */
  static boolean isSeries(String word) {
    return word.matches("[xehuv]\\d*");
  }

  boolean uses(String parameter) {
    return usedParameters.contains(parameter);
  }

  FormulaProcess process(String name, String formula) {
    Map<String, FormulaProcess.Step> steps = new LinkedHashMap<>();
    equations.keySet().forEach(each -> order(each, new HashSet<>(), steps));
    int longest =
        equations.values().stream()
            .flatMap(equation -> equation.uses.stream())
            .mapToInt(Use::lag)
            .max()
            .orElse(0);
    return new FormulaProcess(
        name, formula, List.copyOf(series), List.copyOf(steps.values()), longest);
  }

  private void read() {
    boolean logarithm = tokens.take("ln") || tokens.take("log");
    int place = tokens.position();
    if (!tokens.peek().matches("[A-Za-z]+")) {
      throw tokens.expected("an equation such as x = 0.5 x1 + e");
    }
    String name = tokens.next();
    if (name.matches("[euv]")
        || ExpressionParser.isReserved(name)
        || parameters.containsKey(name)) {
      throw tokens.mistake(place, name + " already has a meaning; choose another letter");
    }
    if (equations.containsKey(name)) {
      throw tokens.mistake(place, name + " has two equations");
    }
    if (equations.keySet().stream().filter(key -> !key.startsWith("ln ")).count() == MOST) {
      throw tokens.mistake(place, "a definition may have up to " + MOST + " equations");
    }
    tokens.require("=");
    List<Use> uses = new ArrayList<>();
    Expression value =
        new ExpressionParser(
                tokens, logarithm ? name : "", (word, token) -> resolve(word, token, uses))
            .expression();
    index(name);
    if (logarithm) {
      String logged = "ln " + name;
      Expression level = Function.EXP.of(new Lagged(index(logged), 0));
      equations.put(name, new Equation(place, level, List.of(new Use(logged, 0, place))));
      equations.put(logged, new Equation(place, value, uses));
    } else {
      equations.put(name, new Equation(place, value, uses));
    }
  }

  private Expression resolve(String word, int token, List<Use> uses) {
    Double value = parameters.get(word);
    if (value != null) {
      usedParameters.add(word);
      return new Expression.Constant(value);
    }
    Matcher lagged = LAGGED.matcher(word);
    if (!lagged.matches()) {
      throw tokens.mistake(
          token, "unknown name '" + word + "'; lags count from x1, and a product is x1 x2");
    }
    int lag = lagged.group(2) == null ? 0 : Integer.parseInt(lagged.group(2));
    if (lag > LONGEST_LAG) {
      throw tokens.mistake(token, "a lag may be up to " + LONGEST_LAG);
    }
    uses.add(new Use(lagged.group(1), lag, token));
    return new Lagged(index(lagged.group(1)), lag);
  }

  private int index(String name) {
    if (!series.contains(name)) {
      series.add(name);
    }
    return series.indexOf(name);
  }

  /** u = sqrt(h) e. */
  private void addErrors() {
    int place = equation("h").token;
    equations.put(
        "u",
        new Equation(
            place,
            new Expression.Product(
                Function.SQRT.of(new Lagged(index("h"), 0)), new Lagged(index("e"), 0)),
            List.of(new Use("h", 0, place), new Use("e", 0, place))));
  }

  private void requireDefined() {
    for (Equation equation : equations.values()) {
      for (Use use : equation.uses) {
        if (!DRAWN.contains(use.name) && !equations.containsKey(use.name)) {
          throw tokens.mistake(
              use.token,
              use.name.matches("[uh]")
                  ? use.name + " needs a variance equation, such as h = 0.1 + 0.2 u1^2 + 0.7 h1"
                  : "unknown name '"
                      + use.name
                      + (use.lag == 0 ? "" : String.valueOf(use.lag))
                      + "'; list a parameter before the colon, as in mine(phi): x = phi x1 + e");
        }
      }
    }
  }

  private void requireUsed(int start) {
    Set<String> reached = new HashSet<>();
    reach("x", reached);
    equations.forEach(
        (name, equation) -> {
          if (!reached.contains(name)) {
            throw tokens.mistake(
                equation.token,
                "x does not depend on "
                    + name
                    + (name.equals("h") ? "; write u, which is sqrt(h) e, in place of e" : ""));
          }
        });
    if (!reached.contains("e") && !reached.contains("v")) {
      throw tokens.mistake(start, "nothing in x is random; add the noise e");
    }
  }

  private void reach(String name, Set<String> reached) {
    if (reached.add(name) && !DRAWN.contains(name)) {
      equation(name).uses.forEach(use -> reach(use.name, reached));
    }
  }

  private void order(String name, Set<String> begun, Map<String, FormulaProcess.Step> steps) {
    begun.add(name);
    for (Use use : equation(name).uses) {
      if (use.lag == 0 && !DRAWN.contains(use.name) && !steps.containsKey(use.name)) {
        if (begun.contains(use.name)) {
          throw tokens.mistake(
              use.token,
              use.name + " depends on its own present value; use a lag, such as x1 or u1");
        }
        order(use.name, begun, steps);
      }
    }
    steps.putIfAbsent(name, new FormulaProcess.Step(index(name), equation(name).value));
  }

  private Equation equation(String name) {
    return Objects.requireNonNull(equations.get(name));
  }
}
