package org.tslin.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Message;
import org.tslin.internal.formats.Document;
import org.tslin.internal.views.Speaker;

/**
 * Who reads an output, and the call that they made. Messages name options as this caller would, and
 * the next step is their own call with the advised options. Immutable.
 *
 * @since 1.2
 */
public final class Caller {
  final Speaker speaker;

  private Caller(Speaker speaker) {
    this.speaker = speaker;
  }

  /** Returns a Java program, to which a step is given in words. */
  public static Caller java() {
    return new Caller(Speaker.of(Speaker.Language.JAVA, ""));
  }

  /** Returns a user of the shell, who started the program by this name. */
  public static Caller shell(String program) {
    return new Caller(Speaker.of(Speaker.Language.SHELL, program));
  }

  /** Returns a user of the R package. */
  public static Caller r() {
    return new Caller(Speaker.of(Speaker.Language.R, ""));
  }

  /** Returns a user of the Python package. */
  public static Caller python() {
    return new Caller(Speaker.of(Speaker.Language.PYTHON, ""));
  }

  /** Sets the command, and the file or the expression that gave it the series. */
  public Caller typed(String command, String data) {
    return with(command, data, speaker.options(), speaker.code(), speaker.columns());
  }

  /** Adds an option of the command line, without its dashes. A switch has no value. */
  public Caller withOption(String name, @Nullable String value) {
    return with(
        speaker.command(),
        speaker.data(),
        Stream.concat(speaker.options().stream(), Stream.of(new Speaker.Typed(name, value)))
            .toList(),
        speaker.code(),
        speaker.columns());
  }

  /**
   * Sets the expressions, in R or Python, for the arguments that are no literals and for the series
   * of a batch, each by its name.
   */
  public Caller withCode(Map<String, String> arguments, Map<String, String> columns) {
    return with(
        speaker.command(),
        speaker.data(),
        speaker.options(),
        new LinkedHashMap<>(arguments),
        Map.copyOf(columns));
  }

  private Caller with(
      String command,
      String data,
      List<Speaker.Typed> options,
      Map<String, String> code,
      Map<String, String> columns) {
    return new Caller(
        new Speaker(speaker.language(), speaker.program(), command, data, options, code, columns));
  }

  /** Returns a message as one line that is safe to print. */
  public String line(Message message) {
    return Document.oneLine(speaker.say(message));
  }
}
