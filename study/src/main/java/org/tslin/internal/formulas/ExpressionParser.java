package org.tslin.internal.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.tslin.internal.formulas.Expression.Choice;
import org.tslin.internal.formulas.Expression.Condition;
import org.tslin.internal.formulas.Expression.Constant;
import org.tslin.internal.formulas.Expression.Function;
import org.tslin.internal.formulas.Expression.Power;
import org.tslin.internal.formulas.Expression.Product;
import org.tslin.internal.formulas.Expression.Sum;

/**
 * Reads the right side of an equation.
 *
 * <pre>
 * expression = choice [";" sum]
 * choice     = sum ["if" condition [","] "else" choice]
 * sum        = product {("+" | "-") product}
 * product    = power {["*" | "/"] power}
 * power      = ("+" | "-") power | atom ["^" power]
 * atom       = number | [function] (name | group) | "[" condition "]" | "E|e|"
 * group      = "(" expression ")" | "|" expression "|"
 * </pre>
 */
final class ExpressionParser {
  /** E|e| under the normal law, whatever the noise, as in M14. */
  private static final double MEAN_SIZE = Math.sqrt(2 / Math.PI);

  private static final int DEEPEST = 30;
  private static final Map<String, Function> FUNCTIONS =
      Map.of(
          "abs", Function.ABS,
          "sqrt", Function.SQRT,
          "exp", Function.EXP,
          "ln", Function.LN,
          "log", Function.LN,
          "sin", Function.SIN,
          "cos", Function.COS,
          "tanh", Function.TANH,
          "sign", Function.SIGN,
          "G", Function.LOGISTIC);
  private static final Set<String> KEYWORDS = Set.of("if", "else");

  private final FormulaTokens tokens;
  private final String logged;
  private final Scope scope;
  private int depth;
  private boolean inBars;

  /** Gives names their meaning. */
  interface Scope {
    Expression resolve(String name, int token);
  }

  /** In an equation for ln h, {@code logged} is h, and "ln h1" is a lag of that left side. */
  ExpressionParser(FormulaTokens tokens, String logged, Scope scope) {
    this.logged = logged;
    this.tokens = tokens;
    this.scope = scope;
  }

  static boolean isReserved(String word) {
    return FUNCTIONS.containsKey(word) || KEYWORDS.contains(word) || word.equals("pi");
  }

  Expression expression() {
    Expression choice = choice();
    if (tokens.peek().equals(";") && tokens.peek(1).matches("[-+]")) {
      tokens.next();
      return Sum.of(List.of(1.0, 1.0), List.of(choice, sum()));
    }
    return choice;
  }

  private Expression choice() {
    Expression yes = sum();
    if (!tokens.take("if")) {
      return yes;
    }
    Condition condition = condition();
    tokens.take(",");
    tokens.require("else");
    return new Choice(condition, yes, nested(this::choice));
  }

  private Condition condition() {
    Expression left = sum();
    if (!tokens.peek().matches("[<>]=?")) {
      throw tokens.expected("<, <=, > or >=");
    }
    String sign = tokens.next();
    Expression right = sum();
    return sign.startsWith("<")
        ? new Condition(left, right, sign.length() == 1)
        : new Condition(right, left, sign.length() == 1);
  }

  private Expression sum() {
    List<Double> signs = new ArrayList<>(List.of(1.0));
    List<Expression> terms = new ArrayList<>(List.of(product()));
    while (tokens.peek().matches("[-+]")) {
      signs.add(tokens.next().equals("-") ? -1.0 : 1.0);
      terms.add(product());
    }
    return terms.size() == 1 ? terms.get(0) : Sum.of(signs, terms);
  }

  private Expression product() {
    double weight = 1;
    List<Expression> factors = new ArrayList<>();
    boolean divides = false;
    do {
      Expression factor = power();
      if (factor instanceof Constant known) {
        weight = divides ? weight / known.value() : weight * known.value();
      } else {
        factors.add(divides ? Power.of(factor, new Constant(-1)) : factor);
      }
      divides = tokens.take("/");
    } while (divides || tokens.take("*") || factorFollows());
    return factors.isEmpty() ? new Constant(weight) : Sum.scaled(weight, Product.of(factors));
  }

  /** A number does not count: "x 1" is more likely a lag than a product. */
  private boolean factorFollows() {
    String token = tokens.peek();
    return FormulaTokens.isWord(token)
        ? !KEYWORDS.contains(token)
        : token.equals("(") || token.equals("[") || (token.equals("|") && !inBars);
  }

  private Expression power() {
    if (tokens.peek().matches("[-+]")) {
      return Sum.scaled(tokens.next().equals("-") ? -1 : 1, nested(this::power));
    }
    Expression base = atom();
    return tokens.take("^") ? Power.of(base, nested(this::power)) : base;
  }

  private Expression atom() {
    String token = tokens.peek();
    int place = tokens.position();
    if (FormulaTokens.isNumber(token)) {
      return new Constant(Double.parseDouble(tokens.next()));
    }
    if (tokens.take("[")) {
      return Expression.Indicator.of(enclosed(this::condition, "]"));
    }
    if (!FormulaTokens.isWord(token) || KEYWORDS.contains(token)) {
      return group("a number, a name or '('");
    }
    tokens.next();
    Function function = FUNCTIONS.get(token);
    if (function != null) {
      if (function == Function.LN
          && tokens.peek().matches(logged + "[1-9]\\d*")
          && !logged.isEmpty()
          && !tokens.peek(1).equals("^")) {
        return scope.resolve("ln " + tokens.next(), place + 1);
      }
      // The list writes "ln h1" without parentheses.
      boolean bare = FormulaTokens.isWord(tokens.peek()) && !tokens.peek(1).equals("^");
      return function.of(bare ? nested(this::atom) : group("'(' after " + token));
    }
    if (token.equals("E") && tokens.take("|")) {
      tokens.require("e");
      tokens.require("|");
      return new Constant(MEAN_SIZE);
    }
    if (token.matches("[xehuv]") && tokens.peek().matches("[(\\[]") && isIndex()) {
      throw tokens.mistake(place, "write a lag as " + token + "1, " + token + "2 and so on");
    }
    return token.equals("pi") ? new Constant(Math.PI) : scope.resolve(token, place);
  }

  /** Other programs write a lag as e(-1) or e[t-1], and the first would pass for a product. */
  private boolean isIndex() {
    return tokens.peek(1).equals("t")
        || (tokens.peek(1) + tokens.peek(2) + tokens.peek(3)).matches("-\\d+[)\\]]");
  }

  private Expression group(String expected) {
    if (tokens.take("(")) {
      return enclosed(this::expression, ")");
    }
    if (tokens.take("|")) {
      return Function.ABS.of(enclosed(this::expression, "|"));
    }
    throw tokens.expected(expected);
  }

  private <T> T enclosed(Supplier<T> rule, String closing) {
    boolean outer = inBars;
    inBars = closing.equals("|");
    T inside = nested(rule);
    tokens.require(closing);
    inBars = outer;
    return inside;
  }

  private <T> T nested(Supplier<T> rule) {
    if (++depth > DEEPEST) {
      throw tokens.mistake(tokens.position(), "a formula may nest " + DEEPEST + " levels deep");
    }
    T inside = rule.get();
    depth--;
    return inside;
  }
}
