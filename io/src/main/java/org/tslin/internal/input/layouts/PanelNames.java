package org.tslin.internal.input.layouts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.text.Names;

/** Names the series of a panel by the labels that tell them apart, and finds them again. */
final class PanelNames {
  static final String JOINT = "/";
  private static final int MOST_LISTED = 8;

  private final List<List<String>> labels;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> byName = new HashMap<>();

  PanelNames(List<List<String>> labels) {
    this.labels = labels;
    List<Integer> shown = telling();
    Map<String, Integer> uses = new HashMap<>();
    for (int series = 0; series < labels.size(); series++) {
      String name = joined(series, shown);
      name = name.isEmpty() ? "series " + (series + 1) : name;
      int use = uses.merge(name, 1, Integer::sum);
      names.add(use == 1 ? name : name + " (" + use + ")");
      byName.putIfAbsent(names.get(series), series);
    }
  }

  /** One label that differs for all, or else each that tells some more series apart. */
  private List<Integer> telling() {
    int width = labels.stream().mapToInt(List::size).max().orElse(0);
    for (int column = 0; column < width; column++) {
      int at = column;
      boolean counter =
          IntStream.range(0, size()).allMatch(i -> Numbers.isPlain(joined(i, List.of(at))));
      if (!counter && distinct(List.of(column)) == size()) {
        return List.of(column);
      }
    }
    List<Integer> shown = new ArrayList<>();
    long most = 1;
    for (int column = 0; column < width; column++) {
      shown.add(column);
      long now = distinct(shown);
      if (now == most) {
        shown.remove(shown.size() - 1);
      }
      most = now;
    }
    return shown;
  }

  private long distinct(List<Integer> columns) {
    return IntStream.range(0, size())
        .mapToObj(series -> joined(series, columns))
        .distinct()
        .count();
  }

  private String joined(int series, List<Integer> columns) {
    List<String> own = labels.get(series);
    return columns.stream()
        .filter(column -> column < own.size() && !own.get(column).isEmpty())
        .map(column -> own.get(column).replaceAll("\\s+", " "))
        .collect(Collectors.joining(JOINT));
  }

  int size() {
    return labels.size();
  }

  String name(int series) {
    return names.get(series);
  }

  /** Returns the series with this name, or with these labels; -1 if there is none. */
  int find(String typed) {
    Integer exact = byName.get(typed);
    if (exact != null) {
      return exact;
    }
    List<String> parts = List.of(typed.split(JOINT, -1));
    List<Integer> found = matching(series -> names.get(series).equalsIgnoreCase(typed));
    found =
        found.isEmpty()
            ? matching(
                series -> has(series, typed) || parts.stream().allMatch(part -> has(series, part)))
            : found;
    if (found.size() > 1) {
      throw InputException.of(
          Cells.quote(typed) + " fits " + found.size() + " series: " + list(found) + "; give ",
          Message.option("column"),
          " one of them");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** SDMX may write a code and its meaning in one cell, as in FR: France. */
  private boolean has(int series, String typed) {
    String wanted = typed.strip().toLowerCase(Locale.ROOT);
    return !wanted.isEmpty()
        && labels.get(series).stream()
            .map(label -> label.toLowerCase(Locale.ROOT))
            .anyMatch(
                label ->
                    label.equals(wanted)
                        || label.startsWith(wanted + ":")
                        || label.endsWith(": " + wanted)
                        || label.endsWith(":" + wanted));
  }

  private List<Integer> matching(IntPredicate test) {
    return IntStream.range(0, size()).filter(test).boxed().toList();
  }

  InputException unknown(String typed) {
    return new InputException(
        "there is no series or column "
            + Cells.quote(typed)
            + Names.close(typed, names)
                .map(name -> "; did you mean " + Cells.quote(name) + "?")
                .orElse(".")
            + " The series are "
            + list(matching(series -> true)));
  }

  InputException unchosen() {
    return InputException.of(
        "the file holds "
            + size()
            + " series: "
            + list(matching(series -> true))
            + "; choose with ",
        Message.option("column"),
        " NAME, or give ",
        Message.option("all-columns"));
  }

  /** Names are not cut short, as they are there to be typed. */
  private String list(List<Integer> some) {
    return some.stream()
            .limit(MOST_LISTED)
            .map(series -> Cells.quote(names.get(series), 200))
            .collect(Collectors.joining(", "))
        + (some.size() > MOST_LISTED ? ", ..." : "");
  }
}
