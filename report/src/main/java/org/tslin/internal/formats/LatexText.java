package org.tslin.internal.formats;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text as pdflatex takes it, and the room that it needs. Widths are in em. */
final class LatexText {

  /** From U+03B1 on. */
  private static final List<String> GREEK =
      List.of(
          ("\\alpha \\beta \\gamma \\delta \\epsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda"
                  + " \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\phi \\chi"
                  + " \\psi \\omega")
              .split(" ", -1));

  /** What the default fonts have beyond ASCII, apart from accented letters. */
  private static final String KNOWN = "ßæÆøØœŒłŁ£€¥°±µ²³×–—‘’“”";

  private LatexText() {}

  static String escape(String text) {
    return text.codePoints()
        .mapToObj(LatexText::escape)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String escape(int c) {
    String plain = Character.toString(c);
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + plain;
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      // These would be read as arguments of the line break before them.
      case '[', ']', '*' -> "{" + plain + "}";
      case 0x394 -> "$\\Delta$";
      default ->
          isGreek(c)
              ? "$" + GREEK.get(c - 0x3b1) + "$"
              // pdflatex stops at a character that it lacks; XeTeX and LuaTeX take any.
              : isKnown(c)
                  ? plain
                  : String.format(
                      Locale.ROOT, "{\\ifdefined\\Umathchar{}%s\\else[U+%04X]\\fi}", plain, c);
    };
  }

  private static boolean isGreek(int c) {
    return c >= 0x3b1 && c < 0x3b1 + GREEK.size();
  }

  private static boolean isKnown(int c) {
    return c < 0x7f
        || KNOWN.indexOf(c) >= 0
        || (c < 0x17f
            && Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD)
                .matches("[A-Za-z][\\u0300-\\u030c\\u0327]"));
  }

  /** Sets a minus sign or a power of ten as mathematics. */
  static String number(String cell) {
    int power = exponent(cell);
    if (power > 0) {
      return "$"
          + cell.substring(0, power)
          + "\\times10^{"
          + Integer.parseInt(cell.substring(power + 1))
          + "}$";
    }
    return cell.startsWith("-") && isNumber(cell) ? "$" + cell + "$" : escape(cell);
  }

  private static int exponent(String cell) {
    return isNumber(cell) ? Math.max(cell.indexOf('e'), cell.indexOf('E')) : -1;
  }

  private static boolean isNumber(String cell) {
    try {
      return new BigDecimal(cell).precision() > 0;
    } catch (NumberFormatException text) {
      return false;
    }
  }

  static double numberWidth(String cell) {
    return width(cell) + (exponent(cell) > 0 ? 2.2 : cell.startsWith("-") ? 0.5 : 0);
  }

  /** An upper bound in Computer Modern. */
  static double width(String text) {
    return text.codePoints().mapToDouble(LatexText::width).sum();
  }

  private static double width(int c) {
    if (c >= 0x7f) {
      return isKnown(c) || isGreek(c) || c == 0x394 ? 1.05 : 6;
    }
    if ("il[]|'".indexOf(c) >= 0) {
      return 0.28;
    }
    if (" .,:;fjrst()-".indexOf(c) >= 0) {
      return 0.4;
    }
    if (Character.isDigit(c) || "acegoz".indexOf(c) >= 0) {
      return 0.5;
    }
    return c == 'M' || c == 'W' ? 1.05 : c >= 'a' && c <= 'z' && c != 'm' && c != 'w' ? 0.56 : 0.85;
  }

  /** Escapes the text, and lets its words break if they are wider than the room. */
  static String breakable(String text, double room) {
    return Arrays.stream(text.split(" ", -1))
        .map(
            word ->
                width(word) <= room
                    ? escape(word)
                    : pieces(word, room)
                        .map(LatexText::escape)
                        .collect(Collectors.joining("\\hspace{0pt}")))
        .collect(Collectors.joining(" "));
  }

  /** Cuts a word after its punctuation, and between any characters where that is not enough. */
  private static Stream<String> pieces(String word, double room) {
    return Arrays.stream(word.split("(?<=[,(+/_-])(?=.)", -1))
        .flatMap(
            piece ->
                width(piece) <= room
                    ? Stream.of(piece)
                    : piece.codePoints().mapToObj(Character::toString));
  }

  /** The lines that ragged text needs, a little more rather than less. */
  static int lines(String text, double room) {
    double width = width(text);
    return width <= room ? 1 : (int) Math.ceil(1.25 * width / room);
  }
}
