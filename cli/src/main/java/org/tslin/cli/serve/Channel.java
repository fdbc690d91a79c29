package org.tslin.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;

/** JSON objects, one a line, in both directions. Only a line feed ends a line. */
public final class Channel {
  private final InputStream in;
  private final Writer out;

  /** Writes the fields of an object. */
  interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  public Channel(InputStream in, Writer out) {
    this.in = new BufferedInputStream(in);
    this.out = out;
  }

  /**
   * Returns the next line, or null once the caller has gone. It takes the whole line even if it
   * fails, so that both sides stay in step.
   */
  public @Nullable String receive() throws IOException {
    int next = in.read();
    if (next < 0) {
      return null;
    }
    try {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (; next >= 0 && next != '\n'; next = in.read()) {
        line.write(next);
      }
      String text = line.toString(UTF_8).stripTrailing();
      if (text.indexOf('\r') >= 0) {
        throw new InputException("a request holds a bare carriage return; write it as \\r");
      }
      return text;
    } finally {
      while (next >= 0 && next != '\n') {
        next = in.read();
      }
    }
  }

  void send(Content fields) throws IOException {
    send(object(fields) + "\n");
  }

  static String object(Content fields) throws IOException {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = Node.FACTORY.createGenerator(line)) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    }
    return line.toString();
  }

  /** A line is made whole before it is sent, so that a failure leaves no half of it. */
  void send(String line) throws IOException {
    out.write(line);
    out.flush();
  }

  public void sendError(String error, int status) throws IOException {
    send(
        json -> {
          json.writeStringField("error", error);
          json.writeNumberField("status", status);
        });
  }
}
