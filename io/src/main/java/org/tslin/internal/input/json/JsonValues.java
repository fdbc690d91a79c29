package org.tslin.internal.input.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tslin.internal.input.cells.CellFormat;

/** Reads JSON as maps, lists and the text of each single value. */
public final class JsonValues {
  private JsonValues() {}

  /** Returns the values that follow one another in a text. A null is "NA". */
  public static List<Object> read(String text) throws IOException {
    List<Object> values = new ArrayList<>();
    try (JsonParser parser =
        new JsonFactory()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .createParser(text)) {
      while (parser.nextToken() != null) {
        values.add(value(parser));
      }
    }
    return values;
  }

  private static Object value(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return items;
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, value(parser));
      }
      return fields;
    }
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT) {
      return CellFormat.plain(parser.getDecimalValue());
    }
    return parser.currentToken() == JsonToken.VALUE_NULL ? "NA" : parser.getText();
  }
}
