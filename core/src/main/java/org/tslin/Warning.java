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
  private final Message message;

  private Warning(String code, Message message) {
    this.code = code;
    this.message = message;
  }

  /**
   * Makes a warning.
   *
   * @throws InputException unless the code is in lower case with hyphens, as {@code short-series}
   */
  public static Warning of(String code, String text) {
    return of(code, Message.of(text));
  }

  /**
   * Makes a warning that names options or commands.
   *
   * @since 1.2
   */
  public static Warning of(String code, Message message) {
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
    return new Warning(code, message);
  }

  /** Returns the kind of warning; {@code other} if its author gave none. */
  public String code() {
    return code;
  }

  /** Returns the cause and the mend, in words. */
  public String text() {
    return message.toString();
  }

  /**
   * Returns the same before it is spelt for a caller.
   *
   * @since 1.2
   */
  public Message message() {
    return message;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Warning that && code.equals(that.code) && message.equals(that.message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, message);
  }

  @Override
  public String toString() {
    return code + ": " + message;
  }
}
