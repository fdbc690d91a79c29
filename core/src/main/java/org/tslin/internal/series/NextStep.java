package org.tslin.internal.series;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;

/**
 * The next analysis to run, as the options that change. An empty one stays as it is.
 *
 * @param transforms the whole new chain
 * @param built that model, where the search has it at hand
 * @param statistics specs joined by commas
 * @param from the first row to keep, from 0
 * @param to the row after the last, or 0 to keep them all
 * @param words what to do where no option does it
 */
public record NextStep(
    List<Transform> transforms,
    String model,
    @Nullable NullModel built,
    String statistics,
    int from,
    int to,
    String words)
    implements Serializable {
  public static NextStep ofTransforms(List<Transform> chain, String model) {
    return new NextStep(chain, model, null, "", 0, 0, "");
  }

  public NextStep with(@Nullable NullModel own) {
    return new NextStep(transforms, model, own, statistics, from, to, words);
  }

  public static NextStep ofModel(String spec) {
    return ofTransforms(List.of(), spec);
  }

  public static NextStep ofStatistics(String specs) {
    return new NextStep(List.of(), "", null, specs, 0, 0, "");
  }

  public static NextStep ofRows(int from, int to, String model) {
    return new NextStep(List.of(), model, null, "", from, to, "");
  }

  public static NextStep inWords(String sentence) {
    return new NextStep(List.of(), "", null, "", 0, 0, sentence);
  }

  public boolean cuts() {
    return to > 0;
  }

  /** Returns the options by their names. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("transform", Transform.label(transforms));
    options.put("model", model);
    options.put("stat", statistics);
    options.put("rows", cuts() ? (from + 1) + ".." + to : "");
    options.values().removeIf(String::isEmpty);
    return Collections.unmodifiableMap(options);
  }

  public String sentence() {
    String under = model.isEmpty() ? "." : ", under the model " + model + ".";
    if (!transforms.isEmpty()) {
      return "Test the series after the transform " + Transform.label(transforms) + under;
    }
    if (cuts()) {
      return "Test rows " + (from + 1) + " to " + to + " alone" + under;
    }
    if (!statistics.isEmpty()) {
      return "Test with " + statistics + ".";
    }
    return model.isEmpty() ? words : "Test the model " + model + ".";
  }

  public String kind() {
    if (!transforms.isEmpty()) {
      return "transform";
    }
    if (cuts()) {
      return "rows";
    }
    if (!statistics.isEmpty()) {
      return "statistics";
    }
    return model.isEmpty() ? "words" : "model";
  }

  public boolean changesSeries() {
    return cuts() || !transforms.isEmpty();
  }
}
