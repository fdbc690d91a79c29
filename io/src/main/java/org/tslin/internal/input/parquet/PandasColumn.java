package org.tslin.internal.input.parquet;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.parquet.format.KeyValue;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.input.cells.CellFormat;
import org.tslin.internal.input.json.JsonValues;

/**
 * What pandas says of a column in a Parquet file's metadata.
 *
 * @param frequency that of a period, such as D or Q-DEC, or an empty string
 */
record PandasColumn(@Nullable ZoneId zone, String frequency, boolean rowLabels) {
  static final PandasColumn PLAIN = new PandasColumn(null, "", false);

  /** Returns the columns by their names in the file. */
  static Map<String, PandasColumn> of(@Nullable List<KeyValue> metadata) throws IOException {
    Map<String, PandasColumn> all = new HashMap<>();
    for (KeyValue entry : metadata == null ? List.<KeyValue>of() : metadata) {
      if (entry.getKey().equals("pandas")
          && JsonValues.read(entry.getValue()).get(0) instanceof Map<?, ?> top
          && top.get("columns") instanceof List<?> columns) {
        for (Object column : columns) {
          if (column instanceof Map<?, ?> own) {
            String name = String.valueOf(own.get("field_name"));
            String type = String.valueOf(own.get("numpy_type"));
            all.put(
                name,
                new PandasColumn(
                    own.get("metadata") instanceof Map<?, ?> more
                        ? zone(more.get("timezone"))
                        : null,
                    type.startsWith("period[")
                        ? type.substring("period[".length(), type.length() - 1)
                        : "",
                    name.startsWith("__index_level_") && type.contains("int")));
          }
        }
      }
    }
    return all;
  }

  /** The times of a zone that is not known stay in UTC, with a note. */
  private static @Nullable ZoneId zone(@Nullable Object name) {
    try {
      return name == null || name.equals("UTC") ? null : ZoneId.of(name.toString());
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Spells a period, which pandas counts from 1970. */
  String period(long count) {
    LocalDate origin = LocalDate.EPOCH;
    return switch (frequency.toUpperCase(Locale.ROOT)) {
      case "D" -> origin.plusDays(count).toString();
      case "B" ->
          origin
              .plusDays(7 * Math.floorDiv(count + 3, 5) + Math.floorMod(count + 3, 5) - 3)
              .toString();
      case "W-SUN" -> origin.plusWeeks(count - 1).minusDays(3).toString();
      case "H" -> CellFormat.iso(origin.atStartOfDay().plusHours(count));
      case "M" -> YearMonth.from(origin.plusMonths(count)).toString();
      case "Q-DEC" -> YearMonth.from(origin.plusMonths(3 * count)).toString();
      case "A-DEC", "Y-DEC" -> String.valueOf(1970 + count);
      default ->
          throw new InputException(
              "the Parquet file has pandas periods of "
                  + frequency
                  + ", which are not read; apply to_timestamp() before writing it");
    };
  }
}
