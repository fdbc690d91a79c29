package org.tslin.internal.series;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.text.Names;

/**
 * One step of what is done to a series before it is tested, which looks {@code lag} rows back.
 * Returns are fractions, and a gap makes a gap of every value that needs it.
 */
public record Transform(Operation operation, int lag) implements Serializable {
  public static final Transform LOG = new Transform(Operation.LOG, 0);
  public static final Transform DIFF = new Transform(Operation.DIFF, 1);

  enum Operation {
    NONE,
    DIFF,
    LOG,
    LOG_RETURN,
    RETURN
  }

  private static final Pattern LAGGED = Pattern.compile("diff ?\\((.*)\\)");

  /** Reads lists such as log,diff,diff(12). */
  public static List<Transform> chain(List<String> lists) {
    return lists.stream()
        .flatMap(list -> Arrays.stream(list.split(",(?![^(]*\\))", -1)))
        .map(item -> of(item.strip()))
        .filter(step -> step.operation != Operation.NONE)
        .toList();
  }

  private static Transform of(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    Matcher lagged = LAGGED.matcher(name);
    if (lagged.matches()) {
      String lag = lagged.group(1).strip();
      if (!lag.matches("[1-9]\\d{0,8}")) {
        throw new InputException(
            "diff(k) takes a positive whole number, as in diff(12), not " + "'" + text + "'");
      }
      return new Transform(Operation.DIFF, Integer.parseInt(lag));
    }
    List<String> labels = Arrays.stream(Operation.values()).map(Names::label).toList();
    if (!labels.contains(name)) {
      throw InputException.unknown(
          Message.of("value of ", Message.option("transform")), text, labels);
    }
    Operation operation = Operation.values()[labels.indexOf(name)];
    return new Transform(operation, operation == Operation.LOG ? 0 : 1);
  }

  public static String label(List<Transform> chain) {
    return chain.stream().map(Transform::label).collect(Collectors.joining(","));
  }

  public boolean isDifference() {
    return operation == Operation.DIFF;
  }

  public String label() {
    return Names.label(operation) + (lag > 1 ? "(" + lag + ")" : "");
  }

  /** {@code first} says that the values are still those of the file. */
  public double[] apply(double[] x, IntFunction<String> where, boolean first) {
    boolean ratio = operation == Operation.RETURN;
    for (int t = 0; t < x.length && operation != Operation.DIFF; t++) {
      if (ratio ? x[t] == 0 && t < x.length - 1 : x[t] <= 0) {
        throw InputException.of(
            where.apply(t)
                + " has "
                + x[t]
                + (first ? "" : " after the earlier transforms")
                + ", but "
                + label()
                + " needs "
                + (ratio ? "values other than 0" : "positive values"),
            first
                ? Message.of("; mend that row or use ", Message.option("transform", "diff"))
                : "; change their order");
      }
    }
    if (x.length <= lag) {
      throw new InputException(
          label()
              + " needs at least "
              + (lag + 1)
              + " values, and there "
              + (x.length == 1 ? "is " : "are ")
              + x.length
              + "; give more rows");
    }
    double[] transformed =
        IntStream.range(lag, x.length)
            .mapToDouble(
                t ->
                    switch (operation) {
                      case NONE -> x[t];
                      case DIFF -> x[t] - x[t - lag];
                      case LOG -> Math.log(x[t]);
                      case LOG_RETURN -> Math.log(x[t] / x[t - 1]);
                      case RETURN -> x[t] / x[t - 1] - 1;
                    })
            .toArray();
    Standardised.requireFinite(
        Arrays.stream(transformed).map(y -> Double.isNaN(y) ? 0 : y).toArray());
    return transformed;
  }
}
