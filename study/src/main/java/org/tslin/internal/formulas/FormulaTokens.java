package org.tslin.internal.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tslin.InputException;

/** The numbers, words and signs of a definition, with a cursor that can point at a mistake. */
final class FormulaTokens {
  private static final int LONGEST = 4000;
  private static final int SHOWN = 30;
  private static final Pattern TOKEN =
      Pattern.compile("\\d+\\.?\\d*|\\.\\d+|[A-Za-z]\\w*|[<>]=|[-+*/^()\\[\\]|<>=,;:]");
  private static final Pattern EXPONENT = Pattern.compile("[eE][-+]?\\d");

  private final String text;
  private final List<String> tokens = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private int position;

  FormulaTokens(String text) {
    if (text.length() > LONGEST) {
      throw new InputException(
          "a definition may have up to " + LONGEST + " characters, not " + text.length());
    }
    this.text = text;
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); ) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
        continue;
      }
      starts.add(at);
      if (!token.region(at, text.length()).lookingAt()) {
        throw mistake(
            tokens.size(), "'" + Character.toString(text.codePointAt(at)) + "' has no meaning");
      }
      at = token.end();
      if (isNumber(token.group()) && EXPONENT.matcher(text).region(at, text.length()).lookingAt()) {
        throw mistake(
            tokens.size(),
            "this e could be an exponent or the noise; write 0.5 e1 with a space, and 0.001 in"
                + " full");
      }
      tokens.add(token.group());
    }
    starts.add(text.length());
  }

  static boolean isNumber(String token) {
    return token.matches("[\\d.]+");
  }

  static boolean isWord(String token) {
    return token.matches("[A-Za-z]\\w*");
  }

  int position() {
    return position;
  }

  String peek() {
    return peek(0);
  }

  /** Beyond the end, a token is empty. */
  String peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : "";
  }

  String next() {
    return tokens.get(position++);
  }

  boolean take(String token) {
    boolean found = peek().equals(token);
    position += found ? 1 : 0;
    return found;
  }

  void require(String token) {
    if (!take(token)) {
      throw expected("'" + token + "'");
    }
  }

  /** The tokens still to come, however they were spaced. */
  String rest() {
    return String.join(" ", tokens.subList(position, tokens.size()));
  }

  InputException expected(String what) {
    return mistake(
        position, "expected " + what + (peek().isEmpty() ? "" : ", not '" + peek() + "'"));
  }

  InputException mistake(int token, String what) {
    int at = starts.get(token);
    return new InputException(
        "in the definition at character "
            + (at + 1)
            + ", \""
            + (at > SHOWN ? "..." + text.substring(at - SHOWN, at) : text.substring(0, at))
            + ">>>"
            + (at + SHOWN < text.length()
                ? text.substring(at, at + SHOWN) + "..."
                : text.substring(at))
            + "\": "
            + what);
  }
}
