package org.tslin;

import org.jspecify.annotations.Nullable;

/**
 * How a caller names options and commands: the shell has {@code --model}, and R {@code model =}.
 *
 * @since 1.2
 */
public interface Face {
  /** The names that a Java program uses. */
  Face JAVA =
      new Face() {
        @Override
        public String option(String name, @Nullable String value) {
          return name.equals("all-columns")
              ? "the call readEach or openEach"
              : "the option \"" + name + "\"" + (value == null ? "" : " as \"" + value + "\"");
        }

        @Override
        public String command(String name) {
          return "`tslin " + name + "`";
        }
      };

  /** Spells an option, such as {@code missing}, with its value if it has one. */
  String option(String name, @Nullable String value);

  /** Spells a command, such as {@code compare}. */
  String command(String name);
}
