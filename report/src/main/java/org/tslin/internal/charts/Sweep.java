package org.tslin.internal.charts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.internal.formats.Groups;
import org.tslin.internal.text.SpecTerm;

/**
 * A process as one point of a family in which a parameter varies.
 *
 * @param family its name with that parameter left open
 */
record Sweep(String family, String parameter, double value) {
  /** Finds the specs that differ only in numbers, and takes the number with the most values. */
  static Map<String, Sweep> among(List<String> processes) {
    Map<String, Sweep> sweeps = new HashMap<>();
    for (List<String> alike :
        Groups.of(processes, name -> opened(name, -1, new ArrayList<>())).values()) {
      List<List<Sweep>> numbers = alike.stream().map(Sweep::numbers).toList();
      IntStream.range(0, numbers.get(0).size())
          .boxed()
          .max(
              Comparator.comparingLong(
                  i -> numbers.stream().map(own -> own.get(i).value).distinct().count()))
          .ifPresent(
              swept ->
                  IntStream.range(0, alike.size())
                      .forEach(i -> sweeps.put(alike.get(i), numbers.get(i).get(swept))));
    }
    Map<String, List<Sweep>> families = Groups.of(List.copyOf(sweeps.values()), Sweep::family);
    sweeps.values().removeIf(sweep -> families.getOrDefault(sweep.family, List.of()).size() < 2);
    return sweeps;
  }

  /** Returns the spec as a point of the family of each of its numbers. */
  private static List<Sweep> numbers(String spec) {
    List<Sweep> found = new ArrayList<>();
    opened(spec, -1, found);
    return IntStream.range(0, found.size())
        .mapToObj(
            i ->
                new Sweep(
                    opened(spec, i, new ArrayList<>()), found.get(i).parameter, found.get(i).value))
        .toList();
  }

  /** Returns the spec with one number left open, or all for -1, and collects the numbers. */
  private static String opened(String spec, int which, List<Sweep> found) {
    BinaryOperator<String> open =
        (key, text) -> {
          try {
            found.add(new Sweep("", key, new BigDecimal(text).doubleValue()));
          } catch (NumberFormatException word) {
            return text;
          }
          return which < 0 || which == found.size() - 1 ? "\u2026" : text;
        };
    try {
      StringJoiner name = new StringJoiner("+");
      for (SpecTerm term : SpecTerm.parse(spec)) {
        List<String> arguments =
            term.arguments().stream().map(text -> open.apply("parameter", text)).toList();
        Map<String, String> options = new LinkedHashMap<>(term.options());
        options.replaceAll(open);
        name.add(new SpecTerm(term.typed(), arguments, options).text());
      }
      return name.toString();
    } catch (InputException ownName) {
      return spec;
    }
  }
}
