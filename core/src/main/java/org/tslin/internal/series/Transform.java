package org.tslin.internal.series;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.numerics.Variates;
import org.tslin.internal.text.Names;
import org.tslin.internal.text.SpecTerm;
import org.tslin.internal.text.WholeNumbers;

/**
 * One step of what is done to a series before it is tested, which looks {@code lag} rows back.
 * Returns are fractions, and a gap makes a gap of every value that needs it.
 */
public record Transform(Operation operation, int lag, double power, double shift)
    implements Serializable {
  public static final Transform LOG = new Transform(Operation.LOG, 0);
  public static final Transform DIFF = new Transform(Operation.DIFF, 1);

  public static final Transform NOISE_FLOOR = new Transform(Operation.NOISE_FLOOR, 0, 0.05, 0);

  enum Operation {
    NONE,
    DIFF,
    LOG,
    LOG_RETURN,
    RETURN,
    BOX_COX,
    /** Adds white noise, whose share of the standard deviation is the power. */
    NOISE_FLOOR
  }

  private Transform(Operation operation, int lag) {
    this(operation, lag, 0, 0);
  }

  /** Returns ((x + shift)^power - 1) / power, which is the log at 0. */
  public static Transform boxCox(double power, double shift) {
    return new Transform(Operation.BOX_COX, 0, power, shift);
  }

  private static final Pattern SHARE =
      Pattern.compile("(?i)noise-floor(?: ?\\( *(0?\\.\\d+) *\\))?");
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
    if (name.startsWith("box-cox")) {
      return boxCox(text);
    }
    if (name.startsWith("noise-floor")) {
      return noiseFloor(text);
    }
    Matcher lagged = LAGGED.matcher(name);
    if (lagged.matches()) {
      String lag = lagged.group(1).strip();
      if (!lag.matches("[1-9]\\d*")) {
        throw new InputException(
            "diff(k) takes a positive whole number, as in diff(12), not " + "'" + text + "'");
      }
      return new Transform(Operation.DIFF, WholeNumbers.parse("the lag of diff", lag));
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

  private static Transform boxCox(String text) {
    List<SpecTerm> terms = SpecTerm.parse(text);
    SpecTerm term = terms.get(0);
    try {
      if (terms.size() == 1
          && term.name().equals("box-cox")
          && term.arguments().size() == 1
          && Set.of("shift").containsAll(term.options().keySet())) {
        Transform step =
            boxCox(
                new BigDecimal(term.arguments().get(0)).doubleValue(),
                new BigDecimal(term.options().getOrDefault("shift", "0")).doubleValue());
        if (Math.abs(step.power) <= 5 && Double.isFinite(step.shift)) {
          return step;
        }
      }
    } catch (NumberFormatException e) {
      // The message below names the form.
    }
    throw new InputException(
        "write box-cox(L) or box-cox(L,shift=c), with L between -5 and 5, not '" + text + "'");
  }

  private static Transform noiseFloor(String text) {
    Matcher share = SHARE.matcher(text);
    double size =
        !share.matches()
            ? 0
            : share.group(1) == null ? NOISE_FLOOR.power : Double.parseDouble(share.group(1));
    if (size <= 0) {
      throw new InputException(
          "write noise-floor(S), with S between 0 and 1 as in noise-floor(0.05), not '"
              + text
              + "'");
    }
    return new Transform(Operation.NOISE_FLOOR, 0, size, 0);
  }

  /** The values seed the noise, so that a command repeats and no two series share theirs. */
  private double[] withNoise(double[] x) {
    double[] seen = Arrays.stream(x).filter(Double::isFinite).toArray();
    Kernels.centre(seen, seen, seen.length);
    double sd = power * Math.sqrt(Kernels.dot(seen, seen, seen.length) / seen.length);
    double[] y = new double[x.length];
    Variates.normal(Streams.of(x), y);
    Arrays.setAll(y, t -> x[t] + sd * y[t]);
    return y;
  }

  public boolean addsNoise() {
    return operation == Operation.NOISE_FLOOR;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  public String label() {
    if (operation == Operation.BOX_COX) {
      return Names.spec("box-cox", plain(power), shift == 0 ? "" : "shift=" + plain(shift));
    }
    if (addsNoise()) {
      return Names.spec("noise-floor", plain(power));
    }
    return Names.label(operation) + (lag > 1 ? "(" + lag + ")" : "");
  }

  /** {@code first} says that the values are still those of the file. */
  public double[] apply(double[] x, IntFunction<String> where, boolean first) {
    if (addsNoise()) {
      return withNoise(x);
    }
    boolean ratio = operation == Operation.RETURN;
    for (int t = 0; t < x.length && operation != Operation.DIFF; t++) {
      if (ratio ? x[t] == 0 && t < x.length - 1 : x[t] + shift <= 0) {
        if (operation == Operation.BOX_COX) {
          throw new InputException(
              where.apply(t)
                  + " has "
                  + x[t]
                  + ", but "
                  + label()
                  + " needs positive values; add a constant first, as in box-cox("
                  + plain(power)
                  + ",shift="
                  + plain(
                      Math.floor(1 - Arrays.stream(x).filter(Double::isFinite).min().orElseThrow()))
                  + ")");
        }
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
                      case NONE, NOISE_FLOOR -> x[t];
                      case DIFF -> x[t] - x[t - lag];
                      case LOG -> Math.log(x[t]);
                      case LOG_RETURN -> Math.log(x[t] / x[t - 1]);
                      case RETURN -> x[t] / x[t - 1] - 1;
                      case BOX_COX ->
                          power == 0
                              ? Math.log(x[t] + shift)
                              : Math.expm1(power * Math.log(x[t] + shift)) / power;
                    })
            .toArray();
    Standardised.requireFinite(
        Arrays.stream(transformed).map(y -> Double.isNaN(y) ? 0 : y).toArray());
    return transformed;
  }

  /** Returns the power with which its inverse grows: 1 for a difference, infinity for a log. */
  double growth() {
    return switch (operation) {
      case NONE, DIFF, RETURN, NOISE_FLOOR -> 1;
      case LOG, LOG_RETURN -> Double.POSITIVE_INFINITY;
      case BOX_COX -> power > 0 ? 1 / power : Double.POSITIVE_INFINITY;
    };
  }

  /** Returns it as steps that are each a difference, a return or a function of one value. */
  List<Transform> steps() {
    return operation == Operation.LOG_RETURN ? List.of(LOG, DIFF) : List.of(this);
  }

  /**
   * Returns the value that gives y, where {@code earlier} is the one {@code lag} rows back. A power
   * has no inverse beyond its range, and gives the end of it.
   */
  double inverse(double y, double earlier) {
    return switch (operation) {
      case NONE, NOISE_FLOOR -> y;
      case DIFF -> earlier + y;
      case LOG -> Math.exp(y);
      case LOG_RETURN -> earlier * Math.exp(y);
      case RETURN -> earlier * (1 + y);
      case BOX_COX ->
          Math.exp(power == 0 ? y : Math.log1p(Math.max(-1, power * y)) / power) - shift;
    };
  }
}
