package org.tslin.internal.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.tslin.internal.formats.Document;

/** Arguments as a shell takes them. */
final class ShellWords {
  private ShellWords() {}

  /** A value that begins with a dash would pass for an option. */
  static String option(String name, @Nullable String value) {
    return "--" + name + (value == null ? "" : (value.startsWith("-") ? "=" : " ") + quoted(value));
  }

  static String file(String name) {
    return quoted(name.startsWith("-") && name.length() > 1 ? "./" + name : name);
  }

  static String quoted(String word) {
    if (Document.oneLine(word).equals(word)) {
      boolean plain =
          !word.isEmpty()
              && word.chars()
                  .allMatch(
                      c ->
                          c < 0x80 && (Character.isLetterOrDigit(c) || "_./,=:+-".indexOf(c) >= 0));
      return plain ? word : "'" + word.replace("'", "'\\''") + "'";
    }
    // Characters that must not be shown are spelt as bytes, so that the command still works.
    StringBuilder spelt = new StringBuilder("$'");
    for (byte b : word.getBytes(UTF_8)) {
      boolean plain = b >= ' ' && b < 0x7f && b != '\'' && b != '\\';
      spelt.append(plain ? Character.toString(b) : String.format("\\%03o", b & 0xff));
    }
    return spelt.append('\'').toString();
  }
}
