package org.tslin.internal.input.cells;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one number as people write it. */
public final class Numbers {
  private static final Pattern DECORATION =
      Pattern.compile(
          "\\h*(?:[A-Z]{0,2}\\p{Sc}|%|\\b(?:USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN|CZK|BRL|kr\\.?))\\h*|^'|^=\"|\"$");
  private static final Pattern SPACED_GROUP =
      Pattern.compile("(?<=\\d)[\\h'\u2019](?=\\d{3}(?!\\d))");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:(?:,\\d{3}){1,8}|(?:,\\d\\d){1,8},\\d{3})(?:\\.\\d*)?");
  private static final Pattern INFINITE =
      Pattern.compile("(?i)[-+]?(?:inf|infinity|\u221e|1\\.#INF)");
  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff01-\\uff5e]+");
  private static final int LONGEST = 400;

  private Numbers() {}

  /** Whether the text is a number as a program writes it. */
  public static boolean isPlain(String text) {
    return isPlain(text, 0, text.length());
  }

  static boolean isPlain(CharSequence text, int from, int to) {
    int at = skipSign(text, from, to);
    int end = skipDigits(text, at, to);
    boolean digits = end > at;
    if (end < to && text.charAt(end) == '.') {
      at = end + 1;
      end = skipDigits(text, at, to);
      digits |= end > at;
    }
    if (digits && end < to && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      at = skipSign(text, end + 1, to);
      end = skipDigits(text, at, to);
      digits = end > at;
    }
    return digits && end == to;
  }

  private static int skipSign(CharSequence text, int at, int to) {
    return at < to && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(CharSequence text, int from, int to) {
    int at = from;
    while (at < to && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /**
   * Returns the value under this decimal mark, or NaN. A percent sign is dropped and does not
   * rescale.
   */
  public static double parse(String cell, boolean decimalComma) {
    if (!decimalComma && isPlain(cell)) {
      return Double.parseDouble(cell);
    }
    // Names are turned away before the patterns, but for inf and kr.
    if (!cell.isEmpty()
        && cell.charAt(0) >= 'a'
        && cell.charAt(0) <= 'z'
        && !cell.regionMatches(true, 0, "inf", 0, 3)
        && !cell.startsWith("kr")) {
      return Double.NaN;
    }
    String narrow =
        FULL_WIDTH
            .matcher(cell)
            .replaceAll(
                wide ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    String text =
        decimalComma ? narrow.replace('.', '\0').replace(',', '.').replace('\0', ',') : narrow;
    if (isPlain(text)) {
      return Double.parseDouble(text);
    }
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    if (INFINITE.matcher(text).matches()) {
      return Double.POSITIVE_INFINITY;
    }
    text = DECORATION.matcher(text.replace('\u2212', '-').replace('\u2013', '-')).replaceAll("");
    if (text.startsWith("(") && text.endsWith(")")) {
      text = "-" + text.substring(1, text.length() - 1);
    }
    if (text.endsWith("-")) {
      text = "-" + text.substring(0, text.length() - 1);
    }
    text =
        SPACED_GROUP
            .matcher(text.startsWith("- ") ? "-" + text.substring(2) : text)
            .replaceAll(",");
    // Fortran writes its exponents with a D.
    text =
        GROUPED.matcher(text).matches()
            ? text.replace(",", "")
            : text.replace("D+", "e+").replace("D-", "e-");
    return isPlain(text) ? Double.parseDouble(text) : Double.NaN;
  }

  /**
   * Returns the limit of a cell such as {@code <1}, which only says that the value lies below it;
   * else NaN.
   */
  public static double limit(String cell, boolean decimalComma) {
    double limit =
        cell.startsWith("<") ? parse(cell.substring(1).strip(), decimalComma) : Double.NaN;
    return limit > 0 && Double.isFinite(limit) ? limit : Double.NaN;
  }

  /** Returns a number without the * or # that marks it as estimated; any other cell as it is. */
  public static String unflagged(String cell) {
    int last = cell.length() - 1;
    return last > 0
            && (cell.charAt(last) == '*' || cell.charAt(last) == '#')
            && isPlain(cell.substring(0, last))
        ? cell.substring(0, last)
        : cell;
  }
}
