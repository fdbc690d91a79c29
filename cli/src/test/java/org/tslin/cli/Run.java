package org.tslin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tslin.diagnosis.Engine;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {
  public static final String SUNSPOTS = "../examples/data/sunspots.csv";

  public static Run of(Object... args) {
    return withInput(new byte[0], args);
  }

  public static Run withText(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  public static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
            Engine.LOCAL,
            new ByteArrayInputStream(input),
            out,
            err);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Splits a command at its spaces and adds the further arguments as they are. */
  public static Object[] words(String command, Object... more) {
    return Stream.concat(Pattern.compile(" +").splitAsStream(command.strip()), Arrays.stream(more))
        .toArray();
  }

  public JsonNode json() {
    assertThat(status).as(err).isZero();
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The values of the first series of {@code read --format json}. */
  public double[] values() {
    return json().at("/series/0/values").valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  /** Exit 2, nothing on standard output, and after any notes one line with these words. */
  public void assertRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err.lines().filter(line -> !line.startsWith("note: ")))
        .singleElement()
        .asString()
        .startsWith("tslin: ")
        .contains(words)
        .doesNotContain("Exception");
  }
}
