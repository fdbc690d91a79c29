package org.tslin.internal.formats;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe before it.
 */
public final class Csv {
  private Csv() {}

  /** The first row names the columns. */
  public static void write(Stream<? extends List<?>> rows, Writer out) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(Csv::cell).toList()));
    csv.flush();
  }

  public static void write(List<Fields> rows, Writer out) throws IOException {
    List<String> names =
        rows.stream().flatMap(row -> row.values.keySet().stream()).distinct().toList();
    write(
        Stream.<List<?>>concat(
            Stream.of(names),
            rows.stream().map(row -> names.stream().map(row.values::get).toList())),
        out);
  }

  private static String cell(@Nullable Object value) {
    if (value == null || value instanceof Number) {
      return value == null || !Double.isFinite(((Number) value).doubleValue())
          ? ""
          : value.toString();
    }
    String text =
        value instanceof Map<?, ?> map
            ? joined(map.entrySet())
            : value instanceof List<?> list ? joined(list) : value.toString();
    // A spreadsheet set to split at semicolons would start a cell after each.
    return Document.oneLine(text).replaceAll("(^|;)(?=\\s*[=+@-])", "$1'");
  }

  private static String joined(Collection<?> items) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(" | "));
  }
}
