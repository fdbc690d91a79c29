package org.tslin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;

/**
 * A file that is checked before a run and replaced whole after it, so that a failure leaves the old
 * one as it was. A device or an open descriptor is only added to.
 */
final class OutputFile {
  private static final int MOST_LINKS = 40;

  private final Path asked;
  private final Path path;

  /** Writes the content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /**
   * Checks that the file can be written.
   *
   * @param taken the input and the other outputs of the run
   */
  public OutputFile(Path asked, List<Path> taken) {
    this.asked = asked;
    try {
      path = resolved(asked);
      for (Path other : taken) {
        if (path.equals(resolved(other))
            || (Files.isRegularFile(path)
                && Files.exists(other)
                && Files.isSameFile(path, other))) {
          throw new InputException(
              "'"
                  + asked
                  + "' is the input or another output of this run, and is never overwritten; give"
                  + " another name");
        }
      }
    } catch (FileSystemLoopException e) {
      throw new InputException(
          "the link '" + e.getFile() + "' leads in a circle; give another name");
    } catch (IOException e) {
      throw new InputException("the directory of '" + asked + "' does not exist; create it first");
    }
    Path folder = path.resolveSibling("");
    boolean writable =
        isStream()
            ? standardStream() != null || Files.isWritable(path)
            : Files.isDirectory(folder)
                && Files.isWritable(folder)
                && (!Files.exists(path) || Files.isWritable(path));
    if (Files.isDirectory(path) || !writable) {
      throw new InputException(
          "cannot write '"
              + asked
              + "'; give the name of a file in a directory that you may write to");
    }
  }

  /** Follows links, dangling ones too, so that they are written through and not replaced. */
  private static Path resolved(Path asked) throws IOException {
    Path path = asked.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      Path parent = path.getParent();
      if (parent == null) {
        return path;
      }
      path = parent.toRealPath().resolve(path.getFileName());
      if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
        return Files.isRegularFile(path) && !isDescriptor(path) ? path.toRealPath() : path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new FileSystemLoopException(asked.toString());
  }

  private static boolean isDescriptor(Path path) {
    return path.toString().matches("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+");
  }

  private boolean isStream() {
    return isDescriptor(path) || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Opened anew by name, these would not share their position with the shell's redirection. */
  private @Nullable FileDescriptor standardStream() {
    String own = "(/dev|/proc/" + ProcessHandle.current().pid() + ")/fd/";
    if (path.toString().matches(own + "1")) {
      return FileDescriptor.out;
    }
    return path.toString().matches(own + "2") ? FileDescriptor.err : null;
  }

  /** Returns whether this is the process' own standard output, under any name. */
  boolean isStandardOutput() {
    return isSame(path, "/dev/stdout");
  }

  static boolean isSame(Path path, String stream) {
    try {
      return Files.isSameFile(path, Path.of(stream));
    } catch (IOException absent) {
      return false;
    }
  }

  public void write(Content content) {
    FileDescriptor standard = standardStream();
    try {
      if (standard != null) {
        send(content, new FileOutputStream(standard));
      } else if (isStream()) {
        try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
          send(content, out);
        }
      } else {
        replace(content);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void replace(Content content) throws IOException {
    Path partial = path.resolveSibling(".tslin-" + ProcessHandle.current().pid() + ".partial");
    // Ctrl-C does not reach the finally block.
    partial.toFile().deleteOnExit();
    try {
      try (OutputStream out = Files.newOutputStream(partial)) {
        send(content, out);
      }
      PosixFileAttributeView old =
          Files.exists(path)
              ? Files.getFileAttributeView(path, PosixFileAttributeView.class)
              : null;
      if (old != null) {
        Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
      }
      Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      partial.toFile().delete();
    }
  }

  private static void send(Content content, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    content.writeTo(out);
    out.flush();
  }

  private UncheckedIOException failure(IOException e) {
    String reason = e.getMessage();
    if (e instanceof NoSuchFileException) {
      reason = "its directory is gone";
    } else if (e instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (e instanceof FileSystemException named && named.getReason() != null) {
      // Its message would name the partial file.
      reason = named.getReason();
    }
    return new UncheckedIOException("cannot write '" + asked + "': " + reason, e);
  }
}
