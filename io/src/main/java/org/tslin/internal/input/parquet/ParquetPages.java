package org.tslin.internal.input.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;

/** Unpacks the pages of one column chunk, one at a time, for Apache's decoders. */
final class ParquetPages implements PageReader {
  private final ByteArrayInputStream in;
  private final ColumnMetaData chunk;
  private long unpacked;

  ParquetPages(ByteArrayInputStream in, ColumnMetaData chunk) {
    this.in = in;
    this.chunk = chunk;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    try {
      in.mark(0);
      PageHeader header = Util.readPageHeader(in);
      if (!header.isSetDictionary_page_header()) {
        in.reset();
        return null;
      }
      DictionaryPageHeader page = header.getDictionary_page_header();
      if (page.getNum_values() > header.getUncompressed_page_size()) {
        throw ParquetFile.damaged();
      }
      return new DictionaryPage(
          unpack(body(header), header.getUncompressed_page_size()),
          page.getNum_values(),
          encoding(page.getEncoding()));
    } catch (IOException e) {
      throw ParquetFile.damaged();
    }
  }

  @Override
  public DataPage readPage() {
    try {
      PageHeader header = Util.readPageHeader(in);
      byte[] body = body(header);
      int size = header.getUncompressed_page_size();
      return header.isSetData_page_header_v2()
          ? second(header.getData_page_header_v2(), body, size)
          : first(header.getData_page_header(), body, size);
    } catch (IOException e) {
      throw ParquetFile.damaged();
    }
  }

  private DataPage first(DataPageHeader page, byte[] body, int size) throws IOException {
    return new DataPageV1(
        unpack(body, size),
        page.getNum_values(),
        size,
        null,
        encoding(page.getRepetition_level_encoding()),
        encoding(page.getDefinition_level_encoding()),
        encoding(page.getEncoding()));
  }

  /** In version 2 the levels stand before the values, and are never compressed. */
  private DataPage second(DataPageHeaderV2 page, byte[] body, int size) throws IOException {
    int repetitions = page.getRepetition_levels_byte_length();
    int levels = repetitions + page.getDefinition_levels_byte_length();
    byte[] values = Arrays.copyOfRange(body, levels, body.length);
    return DataPageV2.uncompressed(
        page.getNum_rows(),
        page.getNum_nulls(),
        page.getNum_values(),
        BytesInput.from(body, 0, repetitions),
        BytesInput.from(body, repetitions, levels - repetitions),
        encoding(page.getEncoding()),
        page.isIs_compressed() ? unpack(values, size - levels) : BytesInput.from(values),
        null);
  }

  /** The footer's sizes were held to the limit, so the pages are held to the footer's. */
  private byte[] body(PageHeader header) throws IOException {
    byte[] body = in.readNBytes(header.getCompressed_page_size());
    unpacked += header.getUncompressed_page_size();
    CRC32 checksum = new CRC32();
    checksum.update(body);
    if (unpacked > chunk.getTotal_uncompressed_size()
        || body.length < header.getCompressed_page_size()
        || (header.isSetCrc() && header.getCrc() != (int) checksum.getValue())) {
      throw ParquetFile.damaged();
    }
    return body;
  }

  private BytesInput unpack(byte[] packed, int size) throws IOException {
    if (size == 0) {
      return BytesInput.empty();
    }
    byte[] bytes =
        switch (chunk.getCodec()) {
          case UNCOMPRESSED -> packed;
          case SNAPPY -> unpack(new SnappyDecompressor(), packed, size);
          case ZSTD -> unpack(new ZstdDecompressor(), packed, size);
          case LZ4_RAW -> unpack(new Lz4Decompressor(), packed, size);
          case GZIP -> gunzip(packed, size);
          default ->
              throw new InputException(
                  "the Parquet file is compressed with "
                      + chunk.getCodec()
                      + ", which is not read; write it with snappy, gzip or zstd");
        };
    if (bytes.length != size) {
      throw ParquetFile.damaged();
    }
    return BytesInput.from(bytes);
  }

  private static byte[] unpack(Decompressor codec, byte[] packed, int size) {
    byte[] bytes = new byte[size];
    int count = codec.decompress(packed, 0, packed.length, bytes, 0, size);
    return count == size ? bytes : Arrays.copyOf(bytes, count);
  }

  /** Asking for a byte too many reaches the checksum. */
  private static byte[] gunzip(byte[] packed, int size) throws IOException {
    try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return gzip.readNBytes(size + 1);
    }
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}
