package org.tslin.internal.input.dates;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.cells.Stamp;

/** The columns of a header that name times, and their dates, of which there may be none. */
public record TimesAcross(List<Integer> columns, List<String> dates) {
  /** As in 1990 [YR1990] from the World Bank, X1990 from R, and Y1990 from the FAO. */
  private static final Pattern YEAR_CODE = Pattern.compile(" \\[YR\\w+]$");

  private static final Pattern YEAR =
      Pattern.compile("(?:[XYF]|YR)?((?:1[6-9]|2[01])\\d\\d)(?:\\.0)?(?: \\[YR\\d{4}])?");

  private static final Pattern NUMBERED = Pattern.compile("(\\p{L}*[_ ]?)(\\d{1,6})");

  /** As in 1948.01 from Ipeadata; a spreadsheet drops the last zero of October. */
  private static final Pattern DOTTED_MONTH =
      Pattern.compile("X?((?:1[6-9]|2[01])\\d\\d)\\.(0[1-9]|1[0-2]?)");

  private static final int FEWEST = 5;

  public static Optional<TimesAcross> dated(List<String> header) {
    if (header.size() < FEWEST) {
      return Optional.empty();
    }
    List<Integer> columns = new ArrayList<>();
    List<String> dates = new ArrayList<>();
    List<Integer> years = new ArrayList<>();
    List<YearMonth> months = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      String cell = YEAR_CODE.matcher(header.get(column)).replaceFirst("");
      Matcher year = YEAR.matcher(cell);
      Matcher dotted = DOTTED_MONTH.matcher(cell);
      if (dotted.matches()) {
        YearMonth month =
            YearMonth.of(
                Integer.parseInt(dotted.group(1)),
                dotted.group(2).equals("1") ? 10 : Integer.parseInt(dotted.group(2)));
        months.add(month);
        cell = month.toString();
      } else if (year.matches()) {
        cell = year.group(1);
        years.add(Integer.parseInt(cell));
      } else if (Numbers.isPlain(cell)) {
        if (!NumericDates.isCompact(new double[] {Double.parseDouble(cell)})) {
          return Optional.empty();
        }
      } else if (Stamp.of(cell) == null) {
        continue;
      }
      columns.add(column);
      dates.add(cell);
    }
    // Values may lie in the range of years, but do not step like them.
    long steps =
        IntStream.range(1, years.size())
            .filter(i -> List.of(1, 2, 5, 10).contains(Math.abs(years.get(i) - years.get(i - 1))))
            .count();
    boolean stepping =
        4 * steps >= 3L * (years.size() - 1)
            && TimeAxis.isMonotone(years.stream().mapToLong(year -> year).toArray());
    long monthly =
        IntStream.range(1, months.size())
            .filter(i -> Math.abs(months.get(i).until(months.get(i - 1), ChronoUnit.MONTHS)) == 1)
            .count();
    // Quarters may be spelt 1948.01 to 1948.04 too, and are no months.
    return columns.size() >= FEWEST
            && stepping
            && 8 * monthly >= 7L * (months.size() - 1)
            && dates.stream().distinct().count() > dates.size() / 2
        ? Optional.of(new TimesAcross(columns, dates))
        : Optional.empty();
  }

  /** Finds the names at the end of a header that count up, such as V2, V3, ... or d_1, d_2, .... */
  public static Optional<TimesAcross> numbered(List<String> header) {
    Matcher last = NUMBERED.matcher(header.isEmpty() ? "" : header.get(header.size() - 1));
    if (!last.matches()) {
      return Optional.empty();
    }
    int offset = Integer.parseInt(last.group(2)) - header.size() + 1;
    int from = header.size() - 1;
    while (from > 1 && header.get(from - 1).equals(last.group(1) + (from - 1 + offset))) {
      from--;
    }
    return header.size() - from >= FEWEST
        ? Optional.of(
            new TimesAcross(IntStream.range(from, header.size()).boxed().toList(), List.of()))
        : Optional.empty();
  }
}
