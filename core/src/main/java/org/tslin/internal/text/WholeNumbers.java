package org.tslin.internal.text;

import java.util.regex.Pattern;
import org.tslin.InputException;

/** Reads the whole numbers that users type. */
public final class WholeNumbers {
  private static final Pattern DIGITS = Pattern.compile("[-+]?\\d+");

  private WholeNumbers() {}

  /** Takes what the number is for, as the subject of a sentence. */
  public static int parse(Object subject, String text) {
    if (!text.matches("[-+]?\\d{1,9}")) {
      throw InputException.of(subject, complaint(text));
    }
    return Integer.parseInt(text);
  }

  private static String complaint(String text) {
    return DIGITS.matcher(text).matches()
        ? " is too large: " + text + " has more than nine digits"
        : " must be a whole number, not '" + text + "'";
  }
}
