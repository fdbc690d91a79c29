package org.tslin.internal.formulas;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.tslin.InputException;
import org.tslin.Spec;
import org.tslin.internal.processes.StandardNoise;
import org.tslin.internal.text.Names;
import org.tslin.study.DataProcess;

/** A family of processes, from {@code name(parameter, parameter=default): equations}. */
public final class Definition {
  public final String name;
  public final String formula;

  private final String text;
  private final int bodyStart;
  private final Map<String, OptionalDouble> parameters = new LinkedHashMap<>();

  public Definition(String text) {
    this.text = text;
    FormulaTokens tokens = new FormulaTokens(text);
    if (!FormulaTokens.isWord(tokens.peek()) || !text.contains(":")) {
      throw tokens.mistake(0, "start with a name and a colon, as in mine(phi): x = phi x1 + e");
    }
    StringBuilder words = new StringBuilder(tokens.next());
    while (tokens.peek().equals("-") && tokens.peek(1).matches("\\w+")) {
      words.append(tokens.next()).append(tokens.next());
    }
    name = words.toString();
    Map<String, Integer> places = new LinkedHashMap<>();
    if (tokens.take("(")) {
      do {
        places.put(tokens.peek(), tokens.position());
        readParameter(tokens);
      } while (tokens.take(","));
      tokens.require(")");
    }
    tokens.require(":");
    bodyStart = tokens.position();
    formula = tokens.rest();

    // Mistakes do not depend on the values, so a trial finds them before any is given.
    Equations trial =
        new Equations(tokens, places.keySet().stream().collect(Collectors.toMap(k -> k, k -> 1.0)));
    trial.process(name, formula);
    places.forEach(
        (parameter, place) -> {
          if (!trial.uses(parameter)) {
            throw tokens.mistake(place, "no equation uses the parameter " + parameter);
          }
        });
  }

  private void readParameter(FormulaTokens tokens) {
    int place = tokens.position();
    if (!tokens.peek().matches("[a-z][a-z\\d_]*")) {
      throw tokens.expected("a parameter's name in lower case");
    }
    String key = tokens.next();
    if (Equations.isSeries(key)
        || ExpressionParser.isReserved(key)
        || parameters.containsKey(key)) {
      throw tokens.mistake(place, key + " already has a meaning; choose another name");
    }
    OptionalDouble usual = OptionalDouble.empty();
    if (tokens.take("=")) {
      int sign = tokens.take("-") ? -1 : 1;
      if (!FormulaTokens.isNumber(tokens.peek())
          || Double.isInfinite(Double.parseDouble(tokens.peek()))) {
        throw tokens.expected("a number");
      }
      usual = OptionalDouble.of(sign * Double.parseDouble(tokens.next()));
    }
    parameters.put(key, usual);
  }

  public String options() {
    return String.join(", ", parameters.keySet());
  }

  /** Arguments without a key go to the remaining parameters in turn. */
  public DataProcess process(Spec spec) {
    Map<String, Double> values = new LinkedHashMap<>();
    int position = 0;
    for (Map.Entry<String, OptionalDouble> parameter : parameters.entrySet()) {
      String key = parameter.getKey();
      double value;
      if (spec.has(key)) {
        value = spec.number(key, 0);
      } else if (position < spec.argumentCount()) {
        value = spec.number(position++);
      } else {
        value = parameter.getValue().orElse(Double.NaN);
      }
      if (!Double.isFinite(value)) {
        throw new InputException(
            name + " needs a value for " + key + ", as in " + name + "(" + key + "=0.5)");
      }
      values.put(key, value);
    }
    FormulaTokens tokens = new FormulaTokens(text);
    while (tokens.position() < bodyStart) {
      tokens.next();
    }
    String[] options =
        values.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + StandardNoise.plain(entry.getValue()))
            .toArray(String[]::new);
    return new Equations(tokens, values).process(Names.spec(name, options), formula);
  }
}
