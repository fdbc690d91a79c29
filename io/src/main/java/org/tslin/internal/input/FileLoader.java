package org.tslin.internal.input;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Archive;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Limits;
import org.tslin.internal.input.cells.Separator;
import org.tslin.internal.input.cells.Vocabulary;
import org.tslin.internal.input.json.JsonRecords;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.parquet.ParquetFile;
import org.tslin.internal.input.text.SeparatorGuess;
import org.tslin.internal.input.text.TextDecoder;
import org.tslin.internal.input.workbooks.Workbook;
import org.tslin.internal.input.workbooks.XlsFile;
import org.tslin.internal.input.workbooks.XlsxFile;

/** Loads a file or standard input as cells, telling its format by content. */
final class FileLoader {
  static {
    // Parquet's jars share packages and POI's is trimmed, so both stay on the class path.
    FileLoader.class.getModule().addReads(FileLoader.class.getClassLoader().getUnnamedModule());
  }

  /** Longer text from a stream goes to disk, so that its size is known before it takes memory. */
  private static final int MOST_BUFFERED = 4 << 20;

  private static final int MOST_WRAPPINGS = 3;

  private final ReadOptions options;
  private final Vocabulary vocabulary;
  private final List<Message> notes;

  FileLoader(ReadOptions options, Vocabulary vocabulary, List<Message> notes) {
    this.options = options;
    this.vocabulary = vocabulary;
    this.notes = notes;
  }

  Cells load(InputStream stdin) {
    Path path = options.path().orElse(null);
    try {
      if (path == null) {
        return stream(stdin, 0);
      }
      if (Files.isRegularFile(path)) {
        return file(path, 0);
      }
      try (InputStream in = Files.newInputStream(path)) {
        return stream(in, 0);
      }
    } catch (NoSuchFileException e) {
      throw new InputException("the file '" + path + "' does not exist; check its name");
    } catch (IOException e) {
      throw new InputException(
          "cannot read '" + options.file + "'; give a file, not a directory, that you may read");
    }
  }

  private Cells stream(InputStream in, int wrappings) throws IOException {
    byte[] start = in.readNBytes(MOST_BUFFERED);
    if (start.length < MOST_BUFFERED && FileFormat.of(start) == FileFormat.TEXT) {
      return text(start);
    }
    InputStream rest = start.length < MOST_BUFFERED ? InputStream.nullInputStream() : in;
    try (Spool spool = new Spool()) {
      spool.append(new ByteArrayInputStream(start), wrappings > 0);
      spool.append(rest, wrappings > 0);
      return file(spool.path, wrappings);
    }
  }

  private Cells file(Path file, int wrappings) throws IOException {
    Limits.requireBytes(Files.size(file), false);
    if (wrappings > MOST_WRAPPINGS) {
      throw new InputException(
          "the file is packed more than " + MOST_WRAPPINGS + " times over; unpack it");
    }
    return switch (FileFormat.of(start(file, FileFormat.MAGIC_LENGTH))) {
      case TEXT -> text(file);
      case GZIP -> gzip(file, wrappings);
      case ZIP -> zip(file, wrappings);
      case XLS -> Workbook.read(XlsFile.sheets(file), options.sheet, vocabulary, notes);
      case PARQUET -> {
        requireNoSheet("Parquet");
        yield ParquetFile.read(file, notes);
      }
      case OTHER_ARCHIVE ->
          throw new InputException(
              "the file is packed with tar, bzip2, xz, zstd or 7z, and only gzip and zip are read;"
                  + " unpack it");
    };
  }

  private Cells gzip(Path file, int wrappings) throws IOException {
    try (InputStream packed = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(packed, 1 << 16)) {
      return stream(in, wrappings + 1);
    } catch (ZipException | EOFException e) {
      throw new InputException("the gzip file is cut short or damaged; fetch or pack it again");
    }
  }

  private Cells zip(Path file, int wrappings) throws IOException {
    try (Archive archive = new Archive(file)) {
      if (archive.isWorkbook()) {
        return Workbook.read(XlsxFile.sheets(archive), options.sheet, vocabulary, notes);
      }
      try (InputStream in = archive.open(archive.table(notes))) {
        return stream(in, wrappings + 1);
      }
    } catch (ZipException | EOFException e) {
      throw new InputException(
          "the zip archive or xlsx workbook is cut short, damaged, encrypted or packed by a rare"
              + " method; unpack it, or save it again");
    }
  }

  private Cells text(Path file) throws IOException {
    try {
      return text(Files.readAllBytes(file));
    } catch (OutOfMemoryError e) {
      // More memory is the wrong advice for a table that is past the limit anyway.
      byte[] start = start(file, 1 << 16);
      Charset charset = TextDecoder.charset(start, options.encoding);
      String sample = new String(start, charset);
      int end = sample.lastIndexOf('\n');
      Separator separator =
          SeparatorGuess.of(end > 0 ? sample.substring(0, end) : sample, options, vocabulary);
      try (Reader text = new InputStreamReader(Files.newInputStream(file), charset)) {
        Limits.requireCells(text, separator);
      }
      throw e;
    }
  }

  private Cells text(byte[] bytes) {
    ForeignFormats.refuse(bytes);
    requireNoSheet("text");
    String text = TextDecoder.decode(bytes, options.encoding, notes);
    return JsonRecords.begins(text)
        ? JsonRecords.read(text)
        : transposedIfOneRow(SeparatorGuess.of(text, options, vocabulary).split(text));
  }

  private static byte[] start(Path file, int length) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(length);
    }
  }

  private void requireNoSheet(String format) {
    if (options.sheet != null) {
      throw InputException.of(
          Message.option("sheet"),
          " is for workbooks, and this file is " + format + "; drop the option");
    }
  }

  /** Bare numbers on a single line are one series. */
  private Cells transposedIfOneRow(Cells cells) {
    if (cells.rows() == 0
        || cells.usedWidth(0) < 3
        || IntStream.range(1, cells.rows()).anyMatch(row -> cells.usedWidth(row) > 0)
        || vocabulary.kind(cells.get(0, 1)) != Kind.NUMBER) {
      return cells;
    }
    Cells column = new Cells(Separator.NONE);
    cells.row(0).forEach(cell -> column.add(1, List.of(cell)));
    return column;
  }
}
