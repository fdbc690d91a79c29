package org.tslin;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reason to doubt a result. Programs should read its code, which stays, and people its text,
 * which may be reworded. Immutable.
 *
 * @since 1.1
 */
public final class Warning implements Serializable {
  private final String code;
  private final String text;

  private Warning(String code, String text) {
    this.code = code;
    this.text = text;
  }

  /**
   * Makes a warning.
   *
   * @throws InputException unless the code is in lower case with hyphens, as {@code short-series}
   */
  public static Warning of(String code, String text) {
    // No pattern, since a law warns again on every replicate.
    boolean valid = !code.isEmpty();
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      valid &= (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-';
    }
    if (!valid) {
      throw new InputException(
          "a warning's code takes lower-case letters, digits and hyphens, not '" + code + "'");
    }
    return new Warning(code, text);
  }

  /** Returns the kind of warning; {@code other} if its author gave none. */
  public String code() {
    return code;
  }

  /** Returns the cause and the mend, in words. */
  public String text() {
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Warning that && code.equals(that.code) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, text);
  }

  @Override
  public String toString() {
    return code + ": " + text;
  }
}
