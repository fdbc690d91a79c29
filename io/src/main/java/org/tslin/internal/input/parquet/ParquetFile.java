package org.tslin.internal.input.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Limits;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.cells.RowSource;
import org.tslin.internal.text.Words;

/** A Parquet file as a header and rows. Apache's own file reader would need Hadoop. */
public final class ParquetFile {
  /** "PAR1". */
  private static final int MAGIC = 0x50415231;

  private final RandomAccessFile file;
  private final FileMetaData footer;
  private final Map<String, PandasColumn> pandas;
  private final boolean labelled;
  private final List<ParquetColumn> columns = new ArrayList<>();
  private final List<String> lists = new ArrayList<>();

  private ParquetFile(RandomAccessFile file) throws IOException {
    this.file = file;
    long end = file.length() - 8;
    file.seek(end);
    int length = Integer.reverseBytes(file.readInt());
    if (file.readInt() != MAGIC) {
      throw damaged();
    }
    footer = Util.readFileMetaData(bytes(end - length, length));
    pandas = PandasColumn.of(footer.getKey_value_metadata());
    Iterator<SchemaElement> schema = footer.getSchema().iterator();
    addFields(schema, schema.next(), "", 0, false);
    labelled = columns.size() > 1 && columns.removeIf(column -> column.pandas.rowLabels());
  }

  public static Cells read(Path path, List<Message> notes) {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      ParquetFile table = new ParquetFile(file);
      table.requireSmall();
      table.remark(notes);
      return Limits.collect(table::send).markHeaded();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
  }

  static InputException damaged() {
    return new InputException(
        "the Parquet file is cut short, damaged or encrypted; fetch or write it again");
  }

  /** The schema is a tree in preorder; each optional level adds one to the definition level. */
  private void addFields(
      Iterator<SchemaElement> schema,
      SchemaElement group,
      String prefix,
      int level,
      boolean inList) {
    if (prefix.chars().filter(c -> c == '.').count() > 100) {
      throw damaged();
    }
    for (int i = 0; i < group.getNum_children(); i++) {
      SchemaElement field = schema.next();
      String name = prefix + field.getName();
      FieldRepetitionType repetition = field.getRepetition_type();
      int defined = level + (repetition == FieldRepetitionType.REQUIRED ? 0 : 1);
      boolean repeated = inList || repetition == FieldRepetitionType.REPEATED;
      if (field.getNum_children() > 0 || !field.isSetType()) {
        addFields(schema, field, name + ".", defined, repeated);
      } else if (repeated) {
        lists.add(name);
      } else {
        columns.add(
            new ParquetColumn(
                name,
                columns.size() + lists.size(),
                field,
                defined,
                pandas.getOrDefault(name, PandasColumn.PLAIN)));
      }
    }
  }

  private void requireSmall() {
    long cells = 0;
    long bytes = 0;
    for (RowGroup group : footer.getRow_groups()) {
      cells += Math.multiplyExact(group.getNum_rows(), columns.size());
      Limits.requireCells(cells);
      for (ColumnChunk chunk : group.getColumns()) {
        bytes += chunk.getMeta_data().getTotal_uncompressed_size();
        Limits.requireBytes(bytes, true);
      }
    }
  }

  private void remark(List<Message> notes) {
    if (columns.isEmpty()) {
      throw new InputException(
          "the Parquet file has no column of single values; write one row for each time");
    }
    if (labelled) {
      notes.add(Message.of("passed over the unnamed index of whole numbers that pandas stored"));
    }
    if (!lists.isEmpty()) {
      notes.add(
          Message.of(
              "passed over "
                  + Words.count(lists.size(), "column")
                  + " of lists or maps, such as "
                  + Cells.quote(lists.get(0))));
    }
    for (ParquetColumn column : columns) {
      if (column.isUtc()) {
        notes.add(
            Message.of(
                "the times of "
                    + Cells.quote(column.name)
                    + " are read in UTC, as they are stored"));
      }
    }
  }

  private void send(RowSource.Sink sink) {
    // Names that are all numbers, as pandas gives by default, would pass for a row of data.
    String prefix = columns.stream().allMatch(column -> Numbers.isPlain(column.name)) ? "V" : "";
    sink.add(0, columns.stream().map(column -> prefix + column.name).toList());
    long number = 0;
    for (RowGroup group : footer.getRow_groups()) {
      if (group.getNum_rows() == 0) {
        continue;
      }
      List<ColumnReader> readers = columns.stream().map(column -> open(group, column)).toList();
      for (long i = 0; i < group.getNum_rows(); i++) {
        List<String> row = new ArrayList<>(columns.size());
        for (int j = 0; j < columns.size(); j++) {
          row.add(columns.get(j).next(readers.get(j)));
        }
        sink.add(++number, row);
      }
    }
  }

  private ColumnReader open(RowGroup group, ParquetColumn column) {
    ColumnMetaData chunk = group.getColumns().get(column.index).getMeta_data();
    if (chunk.getNum_values() != group.getNum_rows()) {
      throw damaged();
    }
    long data = chunk.getData_page_offset();
    long dictionary = chunk.getDictionary_page_offset();
    long start = dictionary > 0 && dictionary < data ? dictionary : data;
    try {
      return column.reader(new ParquetPages(bytes(start, chunk.getTotal_compressed_size()), chunk));
    } catch (IOException e) {
      throw damaged();
    }
  }

  private ByteArrayInputStream bytes(long start, long length) throws IOException {
    if (start < 0 || length < 0 || length > file.length() - start) {
      throw damaged();
    }
    byte[] bytes = new byte[(int) length];
    file.seek(start);
    file.readFully(bytes);
    return new ByteArrayInputStream(bytes);
  }
}
