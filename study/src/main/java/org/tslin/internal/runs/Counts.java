package org.tslin.internal.runs;

import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the runs so far say about one row. */
public final class Counts implements Serializable {
  private static final int MOST_WARNINGS = 3;
  private static final int FIXED_FIELDS = 7;

  private static final Pattern BREAK = Pattern.compile("[\\t\\v]");

  /** Bins of -ln p, 2.5% wide. */
  private static final int BINS_PER_UNIT = 40;

  private static final int LAST_BIN = 2000;

  public int answered;
  public int rejected;
  public int anyRejected;
  public double sum;
  public double squares;
  public String reason = "";
  public final Set<String> warnings = new LinkedHashSet<>();
  private final TreeMap<Integer, Integer> histogram = new TreeMap<>();

  /** Empty unless each run is kept. */
  public final RunValues runs = new RunValues();

  /** Keeps a run, whose p-value is null if it failed. */
  public void keep(@Nullable Double p, @Nullable Double value) {
    runs.add(p == null ? Double.NaN : p, value == null ? Double.NaN : value);
  }

  /** Makes room for all the runs of a cell, so that none is copied twice. */
  public Counts reserving(int count) {
    runs.reserve(count);
    return this;
  }

  /**
   * Returns the share of p-values up to a level from the bins, whose edges lie 2.5% apart; NaN
   * without bins.
   */
  public double binnedRate(double level) {
    return histogram.isEmpty()
        ? Double.NaN
        : histogram.tailMap((int) (-Math.log(level) * BINS_PER_UNIT), true).values().stream()
                .mapToInt(Integer::intValue)
                .sum()
            / (double) answered;
  }

  public void add(double p, double value, double alpha, boolean binned) {
    answered++;
    rejected += p <= alpha ? 1 : 0;
    sum += value;
    squares += value * value;
    if (binned) {
      histogram.merge((int) Math.min(LAST_BIN, -Math.log(p) * BINS_PER_UNIT), 1, Integer::sum);
    }
  }

  public void fail(@Nullable String why) {
    if (reason.isEmpty() && why != null) {
      reason = oneLine(why);
    }
  }

  public void warn(Collection<String> more) {
    for (String warning : more) {
      if (warnings.size() < MOST_WARNINGS && !warnings.contains(warning)) {
        warnings.add(oneLine(warning));
      }
    }
  }

  private static String oneLine(String text) {
    return BREAK.matcher(text).replaceAll(" ");
  }

  public void addAll(Counts other) {
    answered += other.answered;
    rejected += other.rejected;
    anyRejected += other.anyRejected;
    sum += other.sum;
    squares += other.squares;
    fail(other.reason);
    warn(other.warnings);
    runs.addAll(other.runs);
    other.histogram.forEach((bin, count) -> histogram.merge(bin, count, Integer::sum));
  }

  /**
   * The share of p-values below the null's alpha-quantile. The bin that holds the quantile counts
   * in proportion.
   */
  public @Nullable Double rateAtSizeOf(Counts underNull, double alpha) {
    double left = alpha * underNull.answered;
    for (Map.Entry<Integer, Integer> bin : underNull.histogram.descendingMap().entrySet()) {
      if (bin.getValue() >= left && answered > 0) {
        int beyond =
            histogram.tailMap(bin.getKey(), false).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
        return (beyond + histogram.getOrDefault(bin.getKey(), 0) * left / bin.getValue())
            / answered;
      }
      left -= bin.getValue();
    }
    return null;
  }

  /** One line of a checkpoint. */
  String encode() {
    String bins =
        histogram.entrySet().stream()
            .map(bin -> bin.getKey() + ":" + bin.getValue())
            .collect(Collectors.joining(" "));
    return Stream.concat(
            Stream.of(answered, rejected, anyRejected, sum, squares, bins, reason),
            warnings.stream())
        .map(Object::toString)
        .collect(Collectors.joining("\t"));
  }

  static Counts decode(String line) {
    List<String> fields = List.of(line.split("\t", -1));
    Counts counts = new Counts();
    counts.answered = Integer.parseInt(fields.get(0));
    counts.rejected = Integer.parseInt(fields.get(1));
    counts.anyRejected = Integer.parseInt(fields.get(2));
    counts.sum = Double.parseDouble(fields.get(3));
    counts.squares = Double.parseDouble(fields.get(4));
    Pattern.compile("(\\d+):(\\d+)")
        .matcher(fields.get(5))
        .results()
        .forEach(
            bin ->
                counts.histogram.put(Integer.valueOf(bin.group(1)), Integer.valueOf(bin.group(2))));
    counts.reason = fields.get(6);
    counts.warnings.addAll(fields.subList(FIXED_FIELDS, fields.size()));
    return counts;
  }
}
