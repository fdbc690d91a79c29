package org.tslin.internal.input.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tslin.InputException;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Limits;

/** A JSON array of flat objects, or one such object on each line, as a header and rows. */
public final class JsonRecords {
  private static final Pattern START = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:");

  private JsonRecords() {}

  public static boolean begins(String text) {
    return START.matcher(text).lookingAt();
  }

  public static Cells read(String text) {
    List<Object> values;
    try {
      values = JsonValues.read(text);
    } catch (IOException e) {
      throw new InputException(
          "the JSON is cut short or damaged"
              + (e instanceof JsonProcessingException at && at.getLocation() != null
                  ? " near line " + at.getLocation().getLineNr()
                  : "")
              + "; fetch or write it again");
    }
    List<?> items = values.size() == 1 && values.get(0) instanceof List<?> array ? array : values;
    List<Map<?, ?>> records = new ArrayList<>();
    for (Object item : items) {
      if (!(item instanceof Map<?, ?> record)
          || !record.values().stream().allMatch(String.class::isInstance)) {
        throw new InputException(
            "the file is JSON, but not a list of flat records such as [{\"date\": \"2020-01\","
                + " \"value\": 1.5}]; write it so, or as CSV");
      }
      records.add(record);
    }
    List<String> names =
        records.stream()
            .flatMap(record -> record.keySet().stream())
            .map(String::valueOf)
            .distinct()
            .toList();
    return Limits.collect(
            sink -> {
              sink.add(0, names);
              for (int i = 0; i < records.size(); i++) {
                Map<?, ?> record = records.get(i);
                sink.add(
                    i + 1L,
                    names.stream().map(name -> Objects.toString(record.get(name), "NA")).toList());
              }
            })
        .markHeaded();
  }
}
