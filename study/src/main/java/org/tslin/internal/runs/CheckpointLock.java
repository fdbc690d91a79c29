package org.tslin.internal.runs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.tslin.InputException;

/**
 * Keeps a checkpoint directory to one study at a time. The operating system holds the lock, so it
 * ends with a killed process, whose leftover file means nothing.
 */
public final class CheckpointLock implements AutoCloseable {
  /** Closing any channel to a file drops all the process' locks on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private final boolean enforced;

  private CheckpointLock(Path file, FileChannel channel, boolean enforced) {
    this.file = file;
    this.channel = channel;
    this.enforced = enforced;
  }

  public static CheckpointLock acquire(Path directory) {
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      Path file = directory.toRealPath().resolve(".lock");
      if (!HELD.add(file)) {
        throw busy(directory);
      }
      try {
        return locked(file, directory);
      } catch (IOException | RuntimeException e) {
        HELD.remove(file);
        throw e;
      }
    } catch (IOException e) {
      throw Checkpoint.unusable(directory);
    }
  }

  private static CheckpointLock locked(Path file, Path directory) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null && channel.size() == 0) {
        return new CheckpointLock(file, channel, true);
      }
    } catch (OverlappingFileLockException e) {
      // Another class loader's copy of this class holds it.
    } catch (IOException e) {
      // Some network file systems have no locks, and studies have always run on them.
      return new CheckpointLock(file, channel, false);
    }
    channel.close();
    throw busy(directory);
  }

  private static InputException busy(Path directory) {
    return new InputException(
        "another study is using the checkpoint directory '"
            + directory
            + "'; wait for it to end, or give another directory");
  }

  /** Returns whether other processes are kept out. */
  public boolean isEnforced() {
    return enforced;
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(file);
      // A rival that opened the file just before must not take a lock on a deleted file for real.
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      // The lock went with the channel, and a leftover file is no reason to lose the results.
    } finally {
      HELD.remove(file);
    }
  }
}
