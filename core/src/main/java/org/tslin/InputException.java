package org.tslin;

import java.util.Collection;
import org.tslin.internal.text.Names;

/** Input that cannot be analysed. The message names the cause and the mend in one line. */
public final class InputException extends IllegalArgumentException {

  private final Message words;

  /** Creates the exception with the line that the user reads. */
  public InputException(String message) {
    super(message);
    words = Message.of(String.valueOf(message));
  }

  private InputException(Message words) {
    super(words.toString());
    this.words = words;
  }

  /**
   * Returns the exception for a line that names options or commands; see {@link Message#of}.
   *
   * @since 1.2
   */
  public static InputException of(Object... parts) {
    return new InputException(Message.of(parts));
  }

  /**
   * Returns the exception for a misspelt name, which suggests the nearest known one.
   *
   * @since 1.2
   */
  public static InputException unknown(Object kind, String name, Collection<String> known) {
    return new InputException(Names.unknown(kind, name, known));
  }

  /**
   * Returns the line before it is spelt for a caller.
   *
   * @since 1.2
   */
  public Message message() {
    return words;
  }
}
