package org.tslin.internal.input.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.InputException;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.cells.Vocabulary;

/** The shape of a file's first table, judged from its first long run of rows with values. */
final class Profile {
  /** Shorter runs are taken for a preamble, if a longer one follows. */
  private static final int SHORTEST_RUN = 8;

  private static final int SAMPLE = 200;
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)(grand"
              + " )?(totals?|sum|summe|mean|average|avg|median|count|min(imum)?|max(imum)?|std?\\W*(dev)?|standard"
              + " deviation|s\\.?d|variance|skew(ness)?|kurtosis)\\W*");

  final Kind[] kinds;

  /** The commonest number of cells in a row. */
  final int width;

  /** Whether only one column holds anything. */
  final boolean single;

  /** The column of dates or of row numbers, or -1. */
  final int key;

  /** Whether the key's values rise or fall by one. */
  final boolean counted;

  /** The first row of the run. */
  final int firstRow;

  /** The kinds of the other cells, since a wide header is looked at many times. */
  private final Map<String, Kind> worded =
      new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Kind> eldest) {
          return size() > width + SAMPLE;
        }
      };

  private final Cells cells;
  private final Vocabulary vocabulary;

  Profile(Cells cells, Vocabulary vocabulary) {
    this.cells = cells;
    this.vocabulary = vocabulary;
    List<Integer> sample = firstRun();
    if (sample.isEmpty()) {
      throw new InputException(
          IntStream.range(0, cells.rows()).allMatch(row -> cells.usedWidth(row) == 0)
              ? "the file is empty; give one with a column of numbers"
              : "the file holds no numbers; give one with a column of them");
    }
    firstRow = sample.get(0);
    width =
        cells.separator == null
            ? sample.stream().mapToInt(cells::usedWidth).max().orElseThrow()
            : commonest(sample.stream().map(cells::width), 0);
    kinds = new Kind[width];
    int[] plain = plainCounts(sample.subList(0, sample.size() / 2 + 1));
    Arrays.setAll(
        kinds,
        column ->
            2 * plain[column] > sample.size()
                ? Kind.NUMBER
                : commonest(
                    sample.stream()
                        .map(row -> kind(row, column))
                        .filter(kind -> kind != Kind.MISSING),
                    Kind.MISSING));
    int[] used =
        IntStream.range(0, width).filter(column -> kinds[column] != Kind.MISSING).toArray();
    single = used.length == 1;
    double[] first =
        sample.stream()
            .mapToDouble(
                row -> used.length < 2 ? Double.NaN : Numbers.parse(cells.get(row, used[0]), false))
            .filter(x -> !Double.isNaN(x))
            .toArray();
    counted = first.length > 2 && mostSteps(first, step -> Math.abs(step) == 1);
    boolean ordered =
        first.length > 2
            && Arrays.stream(first).allMatch(x -> x == Math.rint(x))
            && (mostSteps(first, step -> step >= 0) || mostSteps(first, step -> step <= 0))
            && first[0] != first[first.length - 1];
    int dates = Arrays.asList(kinds).indexOf(Kind.DATE);
    key = dates >= 0 ? dates : ordered ? used[0] : namedKey();
  }

  /** Counts each column's plain numbers, in the order in which the cells are stored. */
  private int[] plainCounts(List<Integer> rows) {
    int[] counts = new int[width];
    for (int row : rows) {
      for (int column = 0; column < width; column++) {
        counts[column] += cells.isPlain(row, column) ? 1 : 0;
      }
    }
    return counts;
  }

  /**
   * A panel's years stand after its labels, any of which may read like a summary, as Total does.
   */
  private int namedKey() {
    return firstRow == 0
            || kinds[0] != Kind.TEXT
            || Arrays.stream(kinds).filter(Kind.NUMBER::equals).count() < 2
        ? -1
        : IntStream.range(1, width)
            .filter(
                column ->
                    cells.get(firstRow - 1, column).equals("ds")
                        || (cells.get(firstRow, column).matches("(1[6-9]|20)\\d\\d")
                            && Header.TIME.matcher(cells.get(firstRow - 1, column)).matches()))
            .findFirst()
            .orElse(-1);
  }

  private static boolean mostSteps(double[] values, DoublePredicate test) {
    return IntStream.range(1, values.length)
            .filter(i -> test.test(values[i] - values[i - 1]))
            .count()
        >= 0.9 * (values.length - 1);
  }

  private static <T> T commonest(Stream<T> items, T fallback) {
    return items
        .collect(Collectors.groupingBy(item -> item, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(fallback);
  }

  private List<Integer> firstRun() {
    List<Integer> longest = List.of();
    List<Integer> run = new ArrayList<>();
    for (int row = 0; row < cells.rows() && run.size() < SAMPLE; row++) {
      if (isComment(row) || !has(row, Kind.TEXT, Kind.NUMBER, Kind.DATE)) {
        continue;
      }
      boolean values = has(row, Kind.NUMBER, Kind.DATE);
      if (!values
          || (!run.isEmpty()
              && cells.usedWidth(row - 1) == 0
              && cells.width(row) != cells.width(run.get(0)))) {
        if (run.size() >= SHORTEST_RUN) {
          return run;
        }
        run = new ArrayList<>();
      }
      if (values) {
        run.add(row);
      }
      longest = run.size() > longest.size() ? run : longest;
    }
    return longest;
  }

  boolean has(int row, Kind... wanted) {
    return IntStream.range(0, cells.width(row))
        .anyMatch(column -> Arrays.asList(wanted).contains(kind(row, column)));
  }

  Kind kind(int row, int column) {
    return cells.isPlain(row, column)
        ? Kind.NUMBER
        : worded.computeIfAbsent(cells.get(row, column), vocabulary::kind);
  }

  /** A ruled line counts as one too. */
  boolean isComment(int row) {
    String first = cells.get(row, 0);
    boolean ruled =
        (first.isEmpty() || "-=+|".indexOf(first.charAt(0)) >= 0)
            && !Numbers.isPlain(first)
            && String.join("", cells.row(row)).matches("[|+]?[-=]{4}[-=+|]*")
            && !has(row, Kind.NUMBER);
    return ruled || Vocabulary.startsComment(first);
  }

  /** Whether a row belongs to the table, though some of its cells may be bad or missing. */
  boolean isData(int row) {
    if (key >= 0) {
      Kind kind = kind(row, key);
      return kind == kinds[key]
          || (kind == Kind.MISSING
              && kinds[key] == Kind.DATE
              && has(row, Kind.DATE)
              && has(row, Kind.NUMBER))
          || (kind != Kind.MISSING
              && cells.get(row, key).matches("\\d.*")
              && holds(row, Kind.NUMBER));
    }
    if (single && kinds[0] != Kind.MISSING && cells.usedWidth(row) == 1) {
      return kind(row, 0) != Kind.TEXT
          || cells.get(row, 0).matches("[-+.<>]?\\d\\S*( \\S{1,3})?|#\\S+");
    }
    return !isSummary(row) && (holds(row, Kind.NUMBER) || !has(row, Kind.TEXT) || labelsAGap(row));
  }

  private boolean isSummary(int row) {
    for (int column = 0, end = cells.width(row); column < end; column++) {
      if (cells.startsWithLetter(row, column)
          && SUMMARY.matcher(cells.get(row, column)).matches()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a row has several labels, each in its place, and lacks only its values. */
  private boolean labelsAGap(int row) {
    return cells.usedWidth(row) <= width
        && !holds(row, Kind.TEXT)
        && IntStream.range(0, width)
            .filter(column -> kinds[column] == Kind.TEXT)
            .allMatch(column -> kind(row, column) == Kind.TEXT)
        && (IntStream.range(0, width).filter(column -> kinds[column] == Kind.TEXT).count() > 1
            || IntStream.range(0, width)
                .anyMatch(
                    column -> kinds[column] == Kind.NUMBER && !cells.get(row, column).isEmpty()));
  }

  /** Whether a cell of this kind stands in a column that should hold numbers. */
  boolean holds(int row, Kind kind) {
    for (int column = 0; column < width; column++) {
      if (column != key && kinds[column] != Kind.TEXT && kind(row, column) == kind) {
        return true;
      }
    }
    return false;
  }

  boolean isHeader(int row) {
    return row < cells.rows()
        && !has(row, Kind.NUMBER, Kind.DATE)
        && !(key < 0 && row > 0 && labelsAGap(row))
        && IntStream.range(0, cells.width(row))
                .filter(column -> kind(row, column) == Kind.TEXT)
                .count()
            > 1;
  }
}
