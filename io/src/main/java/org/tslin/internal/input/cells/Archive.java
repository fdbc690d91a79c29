package org.tslin.internal.input.cells;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.text.Words;

/** A zip file whose members are whole, and within the size limit when unpacked. */
public final class Archive implements AutoCloseable {
  private static final Pattern HIDDEN = Pattern.compile("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*)");
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?is)(.*[/_ -])?(read_?me|licen[cs]e|notice|citation|codebook|meta_?data)([._"
              + " -][^/]*)?|.*\\.(md|pdf|html?|docx?|rtf|json|xml|png|jpe?g)");

  private final ZipFile zip;

  /** The parts of a workbook refer to each other regardless of case. */
  private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public Archive(Path file) throws IOException {
    // Names that are not flagged as UTF-8 may be in any code page, and Latin-1 refuses none.
    zip = new ZipFile(file.toFile(), ISO_8859_1);
    try {
      verify();
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
    zip.stream().forEach(entry -> parts.put(entry.getName().replace('\\', '/'), entry));
  }

  /** The declared sizes are checked first, and then, since they may lie, the true ones. */
  private void verify() throws IOException {
    Limits.requireBytes(
        zip.stream().mapToLong(entry -> Math.min(Cells.MOST_BYTES + 1, entry.getSize())).sum(),
        true);
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipEntry entry : zip.stream().toList()) {
      CRC32 checksum = new CRC32();
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count; (count = in.read(buffer)) >= 0; ) {
          unpacked += count;
          Limits.requireBytes(unpacked, true);
          checksum.update(buffer, 0, count);
        }
      }
      if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
    }
  }

  public boolean isWorkbook() {
    if (has("xl/workbook.bin") || (has("mimetype") && has("content.xml"))) {
      throw new InputException("xlsb and OpenDocument files are not read; save it as xlsx or CSV");
    }
    return has("_rels/.rels") || has("xl/workbook.xml");
  }

  public boolean has(String name) {
    return parts.containsKey(name);
  }

  public InputStream open(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      entry = parts.get(name);
    }
    if (entry == null) {
      throw new ZipException("no member " + name);
    }
    return zip.getInputStream(entry);
  }

  /** The name of the only member, or of the only one that is not documentation. */
  public String table(List<Message> notes) {
    List<String> files =
        zip.stream()
            .filter(entry -> !entry.isDirectory() && !HIDDEN.matcher(entry.getName()).matches())
            .map(ZipEntry::getName)
            .toList();
    if (files.size() == 1) {
      return files.get(0);
    }
    List<String> tables = files.stream().filter(DOCUMENT.asMatchPredicate().negate()).toList();
    if (tables.isEmpty()) {
      throw new InputException("the zip archive holds no table; give a file of numbers");
    }
    if (tables.size() > 1) {
      throw new InputException(
          "the zip archive holds "
              + tables.size()
              + " files that may be tables, such as "
              + Cells.quote(tables.get(0))
              + " and "
              + Cells.quote(tables.get(1))
              + "; unpack it and give one");
    }
    notes.add(
        Message.of(
            "took "
                + Cells.quote(tables.get(0))
                + " from the zip archive, and passed over "
                + Words.count(files.size() - 1, "file")
                + " named like documentation"));
    return tables.get(0);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
