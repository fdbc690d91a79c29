package org.tslin.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.tslin.cli.output.Fields;
import org.tslin.cli.output.Json;

/** JSON objects, one a line, in both directions. */
public final class Channel {
  private final BufferedReader in;
  private final Writer out;

  public Channel(InputStream in, Writer out) {
    this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
    this.out = out;
  }

  /** Returns the next line, or null once the caller has gone. */
  public @Nullable String receive() throws IOException {
    return in.readLine();
  }

  public void send(Fields message) throws IOException {
    Json.write(message, out, false);
    out.flush();
  }
}
