package org.tslin.internal.input.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Separator;

/** The names of the columns, from the rows above the table. */
public final class Header {
  public static final Pattern TIME =
      Pattern.compile(
          "(?i)\\W*((obs|observation|trade|fiscal|calendar|ref|decimal|unix|open|time)[\\W_]?)?(date|datetime|dates|time|timestamp|period|year|yr|datum|zeit|jahr|fecha|ann[e\u00e9]e|yyyy(q|mm(dd)?)?|(?-i:t|ds))([\\W_]?(decimal|utc|index)|:"
              + " time.*| ?\\(.*\\))?\\W*");

  /** FRED-MD and FRED-QD give each series a code on the rows below its name. */
  private static final Pattern CODES =
      Pattern.compile("(?i)(transform(ation)?|factor|t?code)s?:?\\d+");

  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern UNIT = Pattern.compile("[(\\[].*[)\\]]");
  private static final int MOST_ROWS = 12;

  /** Each row has a name, perhaps empty, for every column. The first is the one shown. */
  private final List<List<String>> rows = new ArrayList<>();

  private final Map<String, Long> uses;
  private final Map<Integer, String> known = new ConcurrentHashMap<>();
  private @Nullable Map<String, Long> shown;

  public Header(List<String> names) {
    rows.add(names);
    uses = Map.of();
  }

  public Header(Cells cells, Profile profile, int start, List<Message> notes) {
    List<String> commented = List.of();
    int top = start;
    for (int row = start - 1; row >= 0 && rows.size() < MOST_ROWS; row--) {
      List<String> names = cells.row(row);
      String joined = String.join("", names);
      if (joined.isEmpty() && !rows.isEmpty()) {
        break;
      }
      if (joined.matches("[-=_+:|]*") || joined.matches("(?i)sep=.?")) {
        continue;
      }
      if (row > 0
          && CODES.matcher(joined).matches()
          && profile.kind(row, 0) == Kind.TEXT
          && profile.has(row, Kind.NUMBER)) {
        notes.add(
            Message.of(
                "the codes on "
                    + cells.where(row)
                    + ", "
                    + Cells.quote(names.get(0))
                    + ", are passed over, and not applied"));
        continue;
      }
      if (profile.isComment(row)) {
        commented = row == start - 1 ? uncommented(names, profile) : commented;
        continue;
      }
      boolean label =
          !profile.single
              && joined.equals(names.get(0))
              && !(profile.width == 2 && names.size() == 1 && profile.counted);
      if ((label || profile.has(row, Kind.NUMBER)) && !rows.isEmpty()) {
        break;
      }
      List<String> aligned =
          label ? List.of() : aligned(names, cells, profile, start, rows.isEmpty());
      if (!aligned.isEmpty()) {
        rows.add(0, aligned);
        top = row;
      }
    }
    if (rows.isEmpty() && commented.size() == profile.width) {
      rows.add(commented);
    }
    int above =
        (int)
            IntStream.range(0, top)
                .filter(row -> cells.usedWidth(row) > 0 && !profile.isComment(row))
                .count();
    if (above > 0 || rows.size() > 1) {
      cells.account(0, start);
      notes.add(
          Message.of(
              "the numbers start on "
                  + cells.where(start)
                  + "; "
                  + Cells.quote(String.join(" ", cells.row(start - 1)).strip())
                  + " and what stands above it are taken for titles and headers"));
    }
    if (profile.single) {
      Collections.reverse(rows);
    }
    // The sort is stable, so of equally good rows the upper one names the columns.
    rows.sort(Comparator.comparingLong(names -> -quality(names)));
    uses =
        rows.isEmpty()
            ? Map.of()
            : rows.get(0).stream()
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
  }

  private static long quality(List<String> names) {
    return 2
            * names.stream()
                .filter(name -> !name.isEmpty() && !UNIT.matcher(name).matches())
                .distinct()
                .count()
        + (names.size() > 1 && TIME.matcher(names.get(0)).matches() && !names.get(0).contains(" ")
            ? 1
            : 0);
  }

  /** NumPy writes its header as a comment. */
  private static List<String> uncommented(List<String> names, Profile profile) {
    List<String> plain = new ArrayList<>(names);
    plain.set(0, plain.get(0).replaceFirst("^[#%/]+\\s*", ""));
    return plain.size() > profile.width && plain.get(0).isEmpty()
        ? plain.subList(1, plain.size())
        : plain;
  }

  /**
   * R leaves out the name of its column of row names. Any other short header means that a number
   * was split.
   */
  private static List<String> aligned(
      List<String> names, Cells cells, Profile profile, int start, boolean lowest) {
    Separator separator = cells.separator;
    int used =
        separator != null && separator.aligned()
            ? profile.width
            : IntStream.range(0, profile.width)
                    .filter(column -> profile.kinds[column] != Kind.MISSING)
                    .max()
                    .orElse(0)
                + 1;
    if (separator == null || (separator.aligned() ? names.size() == used : names.size() >= used)) {
      return names;
    }
    boolean rowNames =
        separator.aligned()
            || (!TIME.matcher(names.get(0)).matches()
                && (profile.counted
                    || profile.kinds[0] == Kind.TEXT
                    || separator == Separator.TAB));
    if (names.size() == used - 1 && rowNames) {
      return Stream.concat(Stream.of(""), names.stream()).toList();
    }
    if (separator == Separator.COMMA
        && lowest
        && names.stream().allMatch(name -> name.length() < 30)) {
      throw new InputException(
          cells.where(start)
              + " has "
              + used
              + " cells but the header has "
              + names.size()
              + "; put numbers with commas in quotes, or name every column");
    }
    return List.of();
  }

  public int width() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /** Every name that the header rows give a column. */
  List<String> names(int column) {
    return rows.stream()
        .map(row -> column < row.size() ? SPACES.matcher(row.get(column)).replaceAll(" ") : "")
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * The name shown; empty if there is none. Names that repeat are joined with those of the other
   * rows.
   */
  public String name(int column) {
    return known.computeIfAbsent(column, this::spell);
  }

  private String spell(int column) {
    List<String> names = names(column);
    return names.isEmpty()
        ? ""
        : uses.getOrDefault(names.get(0), 0L) > 1 ? String.join(" ", names) : names.get(0);
  }

  /** Returns whether several columns show this name. */
  boolean repeats(String name) {
    if (shown == null) {
      shown =
          IntStream.range(0, width())
              .mapToObj(this::name)
              .collect(Collectors.groupingBy(own -> own, Collectors.counting()));
    }
    return shown.getOrDefault(name, 0L) > 1;
  }
}
