package org.tslin.internal.input.dates;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.Message;
import org.tslin.internal.input.cells.Stamp;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.text.Names;

/** A table that stacks yearly, quarterly or monthly rows, as statistical offices publish them. */
public final class Frequencies {
  /** From coarse to fine. A row without a known date stays, to be reported with the dates. */
  public enum Level {
    UNKNOWN,
    YEARLY,
    HALF_YEARLY,
    QUARTERLY,
    MONTHLY,
    WEEKLY,
    DAILY
  }

  private static final Pattern QUARTER =
      Pattern.compile("(?i).*(?<!\\p{L})(q|t|qtr|quarter)(?!\\p{L}).*");
  private static final int FEWEST = 3;

  private final DataTable table;
  private final int column;
  private final Level[] levels;

  private Frequencies(DataTable table, int column, Level[] levels) {
    this.table = table;
    this.column = column;
    this.levels = levels;
  }

  /** Returns nothing unless the rows have several frequencies. */
  public static Optional<Frequencies> of(DataTable table, int time) {
    int column =
        IntStream.range(0, table.width)
            .filter(
                c ->
                    table.name(c).equalsIgnoreCase("period")
                        && table.get(0, c).matches("[MQSA]\\d\\d"))
            .findFirst()
            .orElse(Math.max(time, 0));
    if (table.width < 2 || (time < 0 && !table.get(0, column).matches("\\d{4}"))) {
      return Optional.empty();
    }
    Map<String, Level> byShape = new HashMap<>();
    boolean compact = table.name(column).equalsIgnoreCase("yyyymm");
    Level[] levels = new Level[table.rows()];
    Arrays.setAll(
        levels,
        row -> {
          String cell = table.get(row, column);
          return compact || cell.length() == 3
              ? coded(cell)
              : byShape.computeIfAbsent(shape(cell), shape -> spelled(cell));
        });
    Frequencies found = new Frequencies(table, column, levels);
    found.mergeDaysThatNameMonths();
    return found.present().size() > 1 && found.finest(-1) != Level.UNKNOWN
        ? Optional.of(found)
        : Optional.empty();
  }

  /** Cells that differ only in their digits have one frequency, so few need to be parsed. */
  private static String shape(String cell) {
    char[] shape = cell.toCharArray();
    for (int i = 0; i < shape.length; i++) {
      shape[i] = shape[i] >= '0' && shape[i] <= '9' ? '0' : shape[i];
    }
    return new String(shape);
  }

  /** The BLS and the EIA give the year's mean as a thirteenth month or a fifth quarter. */
  private static Level coded(String cell) {
    if (cell.matches("M13|Q05|S03|A01|\\d{4}13")) {
      return Level.YEARLY;
    }
    if (cell.matches("(M|\\d{4})\\d\\d")) {
      return Level.MONTHLY;
    }
    return cell.matches("Q0\\d")
        ? Level.QUARTERLY
        : cell.matches("S0\\d") ? Level.HALF_YEARLY : Level.UNKNOWN;
  }

  private static Level spelled(String cell) {
    Stamp stamp = Stamp.of(cell);
    if (stamp == null) {
      return cell.matches("\\d{4}") ? Level.YEARLY : Level.UNKNOWN;
    }
    return switch (stamp.unit()) {
      case HALF -> Level.HALF_YEARLY;
      case MONTH, PART -> QUARTER.matcher(cell).matches() ? Level.QUARTERLY : Level.MONTHLY;
      case WEEK -> Level.WEEKLY;
      case DAY -> Level.DAILY;
    };
  }

  /** One series may change its spelling, from 2020-02 to 2020-03-01, without changing frequency. */
  private void mergeDaysThatNameMonths() {
    Set<Level> present = present();
    if (present.size() != 2 || !present.contains(Level.DAILY) || present.contains(Level.YEARLY)) {
      return;
    }
    List<Stamp> days =
        IntStream.range(0, levels.length)
            .filter(row -> levels[row] == Level.DAILY)
            .mapToObj(row -> Stamp.of(table.get(row, column)))
            .filter(Objects::nonNull)
            .toList();
    if (days.stream()
                .map(day -> List.of(day.first(), day.second(), day.settled() ? 0 : day.third()))
                .distinct()
                .count()
            == days.size()
        && (days.get(0).settled() || days.size() < levels.length / 2)) {
      Arrays.fill(levels, Level.UNKNOWN);
    }
  }

  private Set<Level> present() {
    Set<Level> present = EnumSet.noneOf(Level.class);
    present.addAll(Arrays.asList(levels));
    present.remove(Level.UNKNOWN);
    return present;
  }

  /**
   * Returns the finest frequency at which a column has values; with -1, at which there are rows.
   */
  public Level finest(int values) {
    Map<Level, Integer> counts = new EnumMap<>(Level.class);
    for (int row = 0; row < levels.length; row++) {
      if (values < 0 || !table.vocabulary.isMissing(table.get(row, values))) {
        counts.merge(levels[row], 1, Integer::sum);
      }
    }
    return present().stream()
        .filter(level -> counts.getOrDefault(level, 0) >= FEWEST)
        .reduce((coarser, finer) -> finer)
        .orElseGet(() -> values < 0 ? Level.UNKNOWN : finest(-1));
  }

  /** Returns the rows of one frequency. */
  public DataTable only(Level level, List<Message> notes) {
    int[] kept =
        IntStream.range(0, levels.length)
            .filter(row -> levels[row] == level || levels[row] == Level.UNKNOWN)
            .toArray();
    notes.add(
        Message.of(
            "the dates mix frequencies; the "
                + kept.length
                + " "
                + Names.label(level)
                + " rows are taken, as the finest with values, and "
                + (levels.length - kept.length)
                + " "
                + present().stream()
                    .filter(other -> other != level)
                    .map(Names::label)
                    .collect(Collectors.joining(" and "))
                + (levels.length - kept.length == 1 ? " row is" : " rows are")
                + " left out"));
    return table.select(kept, column);
  }
}
