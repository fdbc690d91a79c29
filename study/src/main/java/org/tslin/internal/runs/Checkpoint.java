package org.tslin.internal.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.tslin.InputException;

/**
 * A directory with a text file for each finished unit. A file holds the format, the study's
 * description, the unit's number, a line for each row, and last the CRC-32 of all that. Since
 * release 1.3 a line with each run's values follows each row's.
 */
public final class Checkpoint {
  private static final String MAGIC = "tslin checkpoint ";
  private static final int FORMAT = 1;
  private static final int HEADER_LINES = 3;
  private static final String SEARCH = "search ";

  /** The release in which the search last changed its answers. */
  private static final String VERSION = SEARCH + "1.3";

  private final Path directory;
  private final String study;

  private final boolean searches;

  private record Unit(int unit, List<Counts> rows, boolean current) {}

  /**
   * Takes whether the study's results depend on the search. Its units then end with a line that
   * names the search's version.
   */
  public Checkpoint(Path directory, String study, boolean searches) {
    this.searches = searches;
    this.directory = directory;
    this.study = study.replaceAll("\\v", " ");
  }

  /** Returns the units that are stored whole, and refuses a directory that holds another study. */
  public BitSet finished() {
    BitSet finished = new BitSet();
    try {
      if (!Files.isWritable(directory)) {
        throw new AccessDeniedException(directory.toString());
      }
      try (Stream<Path> files = Files.list(directory)) {
        files
            .filter(file -> file.getFileName().toString().matches("unit-\\d+\\.txt"))
            .forEach(
                file ->
                    read(file)
                        .filter(tally -> file.equals(file(tally.unit)))
                        .ifPresent(tally -> finished.set(tally.unit)));
      }
    } catch (IOException e) {
      throw unusable(directory);
    }
    return finished;
  }

  /** Returns those of the stored units that another version of the search made. */
  public BitSet stale(BitSet stored) {
    BitSet stale = new BitSet();
    stored.stream()
        .filter(unit -> searches && read(file(unit)).filter(own -> !own.current).isPresent())
        .forEach(stale::set);
    return stale;
  }

  /** Keeps a unit's file under another name, so that it can run again. */
  public void setAside(int unit) {
    try {
      Files.move(
          file(unit),
          directory.resolve("unit-" + unit + ".old"),
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw unusable(directory);
    }
  }

  static InputException unusable(Path directory) {
    return new InputException(
        "cannot use '" + directory + "' for checkpoints; give a directory that can be written");
  }

  /** Returns whether the directory holds a unit of this very study. */
  public boolean isBegun() {
    try {
      return Files.isDirectory(directory) && !finished().isEmpty();
    } catch (InputException e) {
      // The error is raised again, for the study that was asked for.
      return false;
    }
  }

  public List<Counts> load(int unit) {
    return read(file(unit))
        .map(Unit::rows)
        .orElseThrow(
            () ->
                new InputException(
                    "the checkpoint " + file(unit) + " changed while the study ran; run it again"));
  }

  /** Returns nothing for a damaged file, so that its unit is run again. */
  private Optional<Unit> read(Path file) {
    String text;
    try {
      text = new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new InputException(
          "cannot read the checkpoint " + file + "; mend its permissions or delete it");
    }
    List<String> lines = text.lines().toList();
    if (!lines.isEmpty()
        && lines.get(0).matches(MAGIC + "\\d+")
        && !lines.get(0).equals(MAGIC + FORMAT)) {
      throw new InputException(
          "the checkpoint "
              + file
              + " was written by a later tslin; upgrade, or give another directory");
    }
    if (lines.size() <= HEADER_LINES + 1) {
      return Optional.empty();
    }
    List<String> body = lines.subList(0, lines.size() - 1);
    if (!lines.get(body.size()).equals(checksum(body))) {
      return Optional.empty();
    }
    if (!lines.get(1).equals(study)) {
      throw new InputException(
          "'"
              + directory
              + "' holds the checkpoints of a different study ("
              + lines.get(1)
              + "); repeat its options, or give another directory");
    }
    List<Counts> rows = new ArrayList<>();
    for (String line : body.subList(HEADER_LINES, body.size())) {
      if (RunValues.isLine(line)) {
        rows.get(rows.size() - 1).runs.decode(line);
      } else if (!line.startsWith(SEARCH)) {
        rows.add(Counts.decode(line));
      }
    }
    return Optional.of(new Unit(Integer.parseInt(lines.get(2)), rows, body.contains(VERSION)));
  }

  public void save(int unit, List<Counts> rows) {
    List<String> lines = new ArrayList<>(List.of(MAGIC + FORMAT, study, String.valueOf(unit)));
    rows.forEach(row -> lines.addAll(List.of(row.encode(), row.runs.encode())));
    if (searches) {
      lines.add(VERSION);
    }
    lines.add(checksum(lines));
    Path partial = directory.resolve("unit-" + unit + ".partial");
    try {
      Files.writeString(partial, String.join("\n", lines) + "\n");
      Files.move(partial, file(unit), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot write the checkpoint " + file(unit) + ": " + e.getMessage(), e);
    }
  }

  private Path file(int unit) {
    return directory.resolve("unit-" + unit + ".txt");
  }

  private static String checksum(List<String> lines) {
    CRC32 crc = new CRC32();
    crc.update(String.join("\n", lines).getBytes(UTF_8));
    return "crc32 " + Long.toHexString(crc.getValue());
  }
}
