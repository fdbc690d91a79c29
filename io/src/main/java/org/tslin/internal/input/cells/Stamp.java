package org.tslin.internal.input.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date as written in one cell. Unless {@code settled}, the order of its three fields is for the
 * whole column to decide; if so, they are year, month and day. A year below 100 was written with
 * two digits. {@code micros} is the time of day in UTC, which the local time exceeds by {@code
 * offset}.
 */
public record Stamp(
    int first, int second, int third, boolean settled, long micros, Unit unit, long offset) {
  /** What the date names. A PART, as in 1990:3, is a month or a quarter. */
  public enum Unit {
    DAY,
    WEEK,
    MONTH,
    PART,
    HALF;

    public boolean isMonths() {
      return this != DAY && this != WEEK;
    }
  }

  public static final long MICROS_PER_DAY = 86_400_000_000L;

  /** Weeks are ordered as if this long, so that week 53 stays in its year. */
  public static final long WEEK_KEY = 6 * MICROS_PER_DAY;

  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:^|[T\\s_,]+|(?<=\\p{L}\\d{4}):)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?\\s*([AP]M)?\\s*(?:Z|UTC|GMT|[A-Z]{1,3}T\\b)?\\s*(?:([-+])(\\d{1,2}):?(\\d\\d)?)?");
  private static final Pattern TOKEN = Pattern.compile("\\d+|[\\p{L}&&[^\u5e74\u6708\u65e5]]+");
  private static final Pattern FILLER =
      Pattern.compile("st|nd|rd|th|de|of|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?");
  private static final Map<String, String> UNITS =
      Map.of(
          "q", "q", "t", "q", "qtr", "q", "quarter", "q", "s", "h", "h", "h", "m", "m", "w", "w");
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{1,4})([-/.]) ?(\\d{1,2})\\2 ?(\\d{1,4})\\.?");

  /** A month's name matches the group of its number. */
  private static final Pattern MONTHS =
      Pattern.compile(
          Stream.of(
                  "jan(uary?|vier|v)?|ene(ro)?",
                  "feb(ruary?|rero)?|f[e\u00e9]v(r|rier)?",
                  "mar(ch|s|zo)?|m\u00e4rz?|mrz",
                  "apr(il)?|avr(il)?|abr(il)?",
                  "ma[yi]|mayo",
                  "jun[ei]?o?|juin",
                  "jul[yi]?o?|juil(let)?",
                  "aug(ust)?|ao[u\u00fb]t|ago(sto)?",
                  "sept?(ember|embre|iembre)?",
                  "o[ck]t(ober|obre|ubre)?",
                  "nov(ember|i?embre)?",
                  "d[e\u00e9i][cz](ember|i?embre)?")
              .map(name -> "(" + name.replace("(", "(?:") + ")")
              .collect(Collectors.joining("|")));

  public Stamp(int first, int second, int third, boolean settled, long micros) {
    this(first, second, third, settled, micros, Unit.DAY, 0);
  }

  private Stamp(int year, int month, long micros, Unit unit) {
    this(year, month, 1, true, micros, unit, 0);
  }

  /** Returns the date that a cell spells, or null. */
  public static @Nullable Stamp of(String cell) {
    if (cell.length() < 4 || cell.length() > 60) {
      return null;
    }
    Stamp iso = iso(cell);
    if (iso != null) {
      return iso;
    }
    // An interval is dated by its start.
    int dash = cell.indexOf(" - ");
    return dash >= 8 && of(cell.substring(dash + 3)) != null
        ? of(cell.substring(0, dash))
        : spelled(cell);
  }

  /** Very long files nearly always have this form, which needs no pattern matcher. */
  private static @Nullable Stamp iso(String cell) {
    String form = "0000-00-00 00:00:00";
    if (cell.length() != 10 && cell.length() != form.length()) {
      return null;
    }
    int[] fields = new int[6];
    for (int i = 0, field = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (form.charAt(i) == '0'
          ? c < '0' || c > '9'
          : c != form.charAt(i) && !(i == 10 && c == 'T')) {
        return null;
      }
      if (form.charAt(i) == '0') {
        fields[field] = 10 * fields[field] + c - '0';
      } else {
        field++;
      }
    }
    return new Stamp(
        fields[0],
        fields[1],
        fields[2],
        true,
        1_000_000L * (3600 * fields[3] + 60 * fields[4] + fields[5]));
  }

  private static @Nullable Stamp spelled(String cell) {
    Matcher time = cell.indexOf(':') < 0 ? null : TIME.matcher(cell);
    boolean timed = time != null && time.find();
    String date =
        time != null && timed
            ? (cell.substring(0, time.start()) + " " + cell.substring(time.end())).strip()
            : cell;
    long micros = time != null && timed ? micros(time) : 0;
    Matcher numeric = NUMERIC.matcher(date);
    Stamp stamp =
        numeric.matches()
            ? numeric(numeric.group(1), numeric.group(3), numeric.group(4), micros)
            : worded(date.toLowerCase(Locale.ROOT), timed, micros);
    return stamp == null || time == null || !timed
        ? stamp
        : new Stamp(
            stamp.first,
            stamp.second,
            stamp.third,
            stamp.settled,
            stamp.micros,
            stamp.unit,
            60_000_000L * offsetMinutes(time));
  }

  /** Returns the microseconds of a cell that holds only a time of day, or -1. */
  public static long timeOfDay(String cell) {
    Matcher time = TIME.matcher(cell);
    return time.matches() ? micros(time) + MICROS_PER_DAY : -1;
  }

  private static long micros(Matcher time) {
    int hour = number(time.group(1));
    if (time.group(5) != null) {
      hour = hour % 12 + (time.group(5).equalsIgnoreCase("pm") ? 12 : 0);
    }
    long seconds =
        60 * (60L * hour + number(time.group(2)) - offsetMinutes(time)) + number(time.group(3));
    return 1_000_000 * seconds
        + (time.group(4) == null ? 0 : number((time.group(4) + "00000").substring(0, 6)));
  }

  private static int offsetMinutes(Matcher time) {
    return ("-".equals(time.group(6)) ? -1 : 1)
        * (60 * number(time.group(7)) + number(time.group(8)));
  }

  private static @Nullable Stamp numeric(String a, String b, String c, long micros) {
    if (a.length() == 3 || c.length() == 3 || (a.length() == 4 ? c.length() > 2 : c.length() < 2)) {
      return null;
    }
    return new Stamp(number(a), number(b), number(c), a.length() == 4, micros);
  }

  /**
   * Reads the pattern of a date's tokens: Y a full year, N a small number, C eight digits, M a
   * month's name, or the letter h, q, m or w.
   */
  private static @Nullable Stamp worded(String date, boolean timed, long micros) {
    StringBuilder shape = new StringBuilder();
    int[] small = new int[3];
    int count = 0;
    int year = -1;
    int month = 0;
    for (Matcher token = TOKEN.matcher(date); token.find() && shape.length() < 6; ) {
      String word = token.group();
      int digits = word.charAt(0) <= '9' ? word.length() : 0;
      if (digits == 4 || digits == 8) {
        year = number(word);
        shape.append(word.length() == 4 ? 'Y' : 'C');
      } else if ((digits == 1 || digits == 2) && count < small.length) {
        small[count++] = number(word);
        shape.append('N');
      } else if (month(word) > 0) {
        month = month(word);
        shape.append('M');
      } else if (UNITS.containsKey(word)) {
        shape.append(UNITS.get(word));
      } else if (!FILLER.matcher(word).matches()) {
        return null;
      }
    }
    return switch (shape.toString()) {
      case "C" ->
          timed ? new Stamp(year / 10_000, year / 100 % 100, year % 100, true, micros) : null;
      case "YNN" ->
          date.matches("\\d{4}[^-+.,\\d].*")
              ? new Stamp(year, small[0], small[1], true, micros)
              : null;
      case "YN", "NY" ->
          date.matches("\\d+ ?[-/:\u5e74] ?\\d+\u6708?") && small[0] <= 12
              ? new Stamp(
                  year,
                  small[0],
                  micros,
                  date.matches("\\d{4} ?[-/:] ?\\d|\\d ?[-/:] ?\\d{4}") ? Unit.PART : Unit.MONTH)
              : null;
      case "YmN" -> new Stamp(year, small[0], micros, Unit.MONTH);
      case "YhN" -> new Stamp(year, small[0], micros, Unit.HALF);
      case "YwN" -> new Stamp(year, 1, WEEK_KEY * small[0], Unit.WEEK);
      case "YqN", "qNY", "NqY" -> new Stamp(year, 3 * small[0] - 2, micros, Unit.MONTH);
      // T1_12 is a numbered column.
      case "qNN" ->
          date.contains("_") ? null : new Stamp(small[1], 3 * small[0] - 2, micros, Unit.MONTH);
      case "NqN" ->
          date.matches("\\d\\D.*")
              ? new Stamp(small[1], 3 * small[0] - 2, micros, Unit.MONTH)
              : new Stamp(small[0], 3 * small[1] - 2, micros, Unit.MONTH);
      case "MY", "YM" -> new Stamp(year, month, micros, Unit.MONTH);
      case "MN", "NM" -> new Stamp(small[0], month, micros, Unit.MONTH);
      case "NMY", "MNY", "YMN" -> new Stamp(year, month, small[0], true, micros);
      case "NMN", "MNN" -> new Stamp(small[1], month, small[0], true, micros);
      default -> null;
    };
  }

  /** Returns 1 to 12 for a month's name in English, German, French or Spanish, else 0. */
  public static int month(String word) {
    if (word.length() < 3 || !Character.isLetter(word.charAt(0))) {
      return 0;
    }
    Matcher name = MONTHS.matcher(word);
    return name.matches()
        ? IntStream.rangeClosed(1, 12)
            .filter(month -> name.start(month) >= 0)
            .findFirst()
            .orElseThrow()
        : 0;
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  public int year(DateOrder order) {
    return settled || order == DateOrder.YMD ? first : third;
  }

  /**
   * Returns the microseconds since 1970. Two-digit years from the pivot on are in the 1900s.
   *
   * @throws DateTimeException if there is no such day
   */
  public long instant(DateOrder order, int pivot) {
    return day(order, pivot).toEpochDay() * MICROS_PER_DAY + micros;
  }

  public LocalDate day(DateOrder order, int pivot) {
    int year = year(order);
    int month = !settled && order == DateOrder.MDY ? first : second;
    int day = settled || order == DateOrder.YMD ? third : order == DateOrder.DMY ? first : second;
    return LocalDate.of(
        year >= 100 ? year : year + (pivot > 0 && year >= pivot ? 1900 : 2000), month, day);
  }

  public static boolean isYear(String cell) {
    return cell.length() == 4 && cell.matches("(1[6-9]|2[01])\\d\\d");
  }
}
