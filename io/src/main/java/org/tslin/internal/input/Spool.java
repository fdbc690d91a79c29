package org.tslin.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.tslin.InputException;
import org.tslin.internal.input.cells.Limits;

/** A temporary copy of a stream, which stops at the size limit. */
final class Spool implements AutoCloseable {
  final Path path;
  private long size;

  Spool() {
    try {
      path = Files.createTempFile("tslin", null);
      // Ctrl-C does not reach close().
      path.toFile().deleteOnExit();
    } catch (IOException e) {
      throw unwritable();
    }
  }

  void append(InputStream in, boolean unpacked) throws IOException {
    byte[] buffer = new byte[1 << 20];
    for (int count; (count = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
      size += count;
      Limits.requireBytes(size, unpacked);
      try {
        Files.write(path, Arrays.copyOf(buffer, count), StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw unwritable();
      }
    }
  }

  private static InputException unwritable() {
    return new InputException(
        "cannot write a temporary copy of the input in '"
            + System.getProperty("java.io.tmpdir")
            + "'; make room there, or give the unpacked file by its name");
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
