package org.tslin.cli.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;

/** A parsed JSON value, which names its place when it has the wrong type. */
record Node(String place, @Nullable Object value) {
  static final JsonFactory FACTORY = new JsonFactory();

  static Node parse(String place, String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        Node node = new Node(place, read(parser));
        if (parser.nextToken() == null) {
          return node;
        }
      }
      throw new InputException(place + " must be one JSON object on one line");
    } catch (IOException e) {
      throw new InputException(
          place + " is not JSON: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private static @Nullable Object read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return fields;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    if (token.isNumeric()) {
      return parser.getDoubleValue();
    }
    if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  boolean absent() {
    return value == null;
  }

  Node get(String name) {
    if (value instanceof Map<?, ?> fields) {
      return new Node(place + "." + name, fields.get(name));
    }
    throw mustBe("an object");
  }

  /** An absent list is empty. */
  List<Node> items() {
    if (value instanceof List<?> items) {
      String each = place + "[]";
      return items.stream().map(item -> new Node(each, item)).toList();
    }
    if (absent()) {
      return List.of();
    }
    throw mustBe("a list");
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw mustBe("a string");
  }

  List<String> texts() {
    return items().stream().map(Node::text).toList();
  }

  /** An absent number is NaN. */
  double number() {
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    if (absent()) {
      return Double.NaN;
    }
    throw mustBe("a finite number or null");
  }

  double[] numbers() {
    return items().stream().mapToDouble(Node::number).toArray();
  }

  double[] numbers(int count) {
    double[] values = numbers();
    if (values.length != count || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw mustBe(count + " finite numbers");
    }
    return values;
  }

  /** An absent object is empty. */
  Map<String, Double> numbersByName() {
    Map<String, Double> numbers = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> fields) {
      fields.keySet().forEach(name -> numbers.put(name.toString(), get(name.toString()).number()));
    }
    return numbers;
  }

  boolean flag() {
    if (absent() || value instanceof Boolean) {
      return Boolean.TRUE.equals(value);
    }
    throw mustBe("true or false");
  }

  private InputException mustBe(String kind) {
    return new InputException(place + " must be " + kind);
  }

  /** An absent object is empty. */
  Map<String, String> textsByName() {
    Map<String, String> texts = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> fields) {
      fields.keySet().forEach(name -> texts.put(name.toString(), get(name.toString()).text()));
    } else if (!absent()) {
      throw mustBe("an object");
    }
    return texts;
  }
}
