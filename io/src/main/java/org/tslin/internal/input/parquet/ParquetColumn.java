package org.tslin.internal.input.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.tslin.internal.input.cells.CellFormat;

/** One Parquet column of single values, and their text by its logical or older converted type. */
final class ParquetColumn {
  private static final long BILLION = 1_000_000_000;
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  final String name;

  /** Its place among the file's column chunks. */
  final int index;

  final PandasColumn pandas;
  private final SchemaElement field;
  private final LogicalType logical;
  private final int definedLevel;
  private final Function<ColumnReader, String> text;

  ParquetColumn(
      String name, int index, SchemaElement field, int definedLevel, PandasColumn pandas) {
    this.pandas = pandas;
    this.name = name;
    this.index = index;
    this.field = field;
    this.definedLevel = definedLevel;
    logical = field.isSetLogicalType() ? field.getLogicalType() : new LogicalType();
    text = text();
  }

  boolean isUtc() {
    return pandas.zone() == null
        && logical.isSetTIMESTAMP()
        && logical.getTIMESTAMP().isIsAdjustedToUTC();
  }

  ColumnReader reader(PageReader pages) {
    String stored = field.getType().name();
    PrimitiveTypeName kind =
        stored.equals("BYTE_ARRAY") ? PrimitiveTypeName.BINARY : PrimitiveTypeName.valueOf(stored);
    PrimitiveType type = new PrimitiveType(Repetition.OPTIONAL, kind, field.getType_length(), name);
    return new ColumnReaderImpl(
        new ColumnDescriptor(new String[] {name}, type, 0, definedLevel),
        pages,
        new PrimitiveConverter() {},
        null);
  }

  /** A null is spelled out, lest a row of them pass for a blank line. */
  String next(ColumnReader reader) {
    String cell = reader.getCurrentDefinitionLevel() < definedLevel ? "NA" : text.apply(reader);
    reader.consume();
    return cell;
  }

  private Function<ColumnReader, String> text() {
    LongFunction<String> whole = whole();
    return switch (field.getType()) {
      case BOOLEAN -> reader -> String.valueOf(reader.getBoolean());
      case INT32 ->
          isUnsigned()
              ? reader -> Integer.toUnsignedString(reader.getInteger())
              : reader -> whole.apply(reader.getInteger());
      case INT64 -> reader -> whole.apply(reader.getLong());
      case INT96 -> reader -> julian(littleEndian(reader));
      case FLOAT -> reader -> shortest(reader.getFloat());
      case DOUBLE -> reader -> CellFormat.plain(reader.getDouble());
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> binary();
    };
  }

  /**
   * The fewest digits that give the float back. Float.toString differs between releases of Java.
   */
  private static String shortest(float value) {
    for (int digits = 1; Float.isFinite(value); digits++) {
      BigDecimal rounded =
          new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Float.parseFloat(rounded.toString()) == value) {
        return CellFormat.plain(rounded.doubleValue());
      }
    }
    return CellFormat.plain(value);
  }

  /** A zone's local time keeps its offset, by which the rows are ordered. */
  private String local(LocalDateTime utc) {
    ZoneId zone = pandas.zone();
    if (zone == null) {
      return CellFormat.iso(utc);
    }
    ZonedDateTime local = utc.atZone(ZoneOffset.UTC).withZoneSameInstant(zone);
    return CellFormat.iso(local.toLocalDateTime()) + local.getOffset();
  }

  private LongFunction<String> whole() {
    if (!pandas.frequency().isEmpty()) {
      return pandas::period;
    }
    if (logical.isSetDATE() || is(ConvertedType.DATE)) {
      return day -> LocalDate.ofEpochDay(day).toString();
    }
    if (logical.isSetTIMESTAMP()
        || is(ConvertedType.TIMESTAMP_MILLIS)
        || is(ConvertedType.TIMESTAMP_MICROS)) {
      long ticks =
          logical.isSetTIMESTAMP()
              ? perSecond(logical.getTIMESTAMP().getUnit())
              : is(ConvertedType.TIMESTAMP_MILLIS) ? 1000 : 1_000_000;
      return time ->
          local(
              LocalDateTime.ofEpochSecond(
                  Math.floorDiv(time, ticks),
                  (int) (Math.floorMod(time, ticks) * (BILLION / ticks)),
                  ZoneOffset.UTC));
    }
    if (logical.isSetTIME() || is(ConvertedType.TIME_MILLIS) || is(ConvertedType.TIME_MICROS)) {
      long ticks =
          logical.isSetTIME()
              ? perSecond(logical.getTIME().getUnit())
              : is(ConvertedType.TIME_MILLIS) ? 1000 : 1_000_000;
      return time -> LocalTime.ofNanoOfDay(time * (BILLION / ticks)).toString();
    }
    if (isDecimal()) {
      return unscaled -> decimal(BigInteger.valueOf(unscaled));
    }
    return isUnsigned() ? Long::toUnsignedString : Long::toString;
  }

  private Function<ColumnReader, String> binary() {
    if (isDecimal()) {
      return reader -> decimal(new BigInteger(reader.getBinary().getBytes()));
    }
    if (logical.isSetFLOAT16()) {
      return reader -> CellFormat.plain(half(littleEndian(reader).getShort()));
    }
    return field.getType() == org.apache.parquet.format.Type.BYTE_ARRAY
        ? reader -> reader.getBinary().toStringUsingUTF8()
        : reader -> "0x" + HexFormat.of().formatHex(reader.getBinary().getBytes());
  }

  private boolean is(ConvertedType type) {
    return field.getConverted_type() == type;
  }

  private boolean isDecimal() {
    return logical.isSetDECIMAL() || is(ConvertedType.DECIMAL);
  }

  private boolean isUnsigned() {
    return logical.isSetINTEGER()
        ? !logical.getINTEGER().isIsSigned()
        : is(ConvertedType.UINT_32) || is(ConvertedType.UINT_64);
  }

  private String decimal(BigInteger unscaled) {
    int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : field.getScale();
    return CellFormat.plain(new BigDecimal(unscaled, scale));
  }

  private static long perSecond(TimeUnit unit) {
    return unit.isSetMILLIS() ? 1000 : unit.isSetMICROS() ? 1_000_000 : BILLION;
  }

  private static ByteBuffer littleEndian(ColumnReader reader) {
    return ByteBuffer.wrap(reader.getBinary().getBytes()).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Spark's timestamp: nanoseconds of the day, then the Julian day. */
  private static String julian(ByteBuffer bytes) {
    return CellFormat.iso(
        LocalDate.ofEpochDay(bytes.getInt(8) - JULIAN_DAY_OF_1970)
            .atStartOfDay()
            .plusNanos(bytes.getLong(0)));
  }

  /** IEEE binary16: a sign, 5 bits of exponent and 10 of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    double fraction = bits & 1023;
    if (exponent == 31) {
      return fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    double size =
        exponent == 0 ? Math.scalb(fraction, -24) : Math.scalb(1024 + fraction, exponent - 25);
    return bits < 0 ? -size : size;
  }
}
