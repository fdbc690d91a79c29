package org.tslin.internal.input.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a stored number stands for, and the text that a CSV file would have in its place. */
public enum CellFormat {
  NUMBER,
  PERCENT,
  DATE,
  /** A date that shows fractions of a second. */
  FINE_TIME;

  /** In milliseconds. */
  private static final int DRIFT = 90;

  /** Quoted and escaped text, colours and conditions, and the padding of _x and *x. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  private static final Pattern CONDITION = Pattern.compile("\\[[<>=]");
  private static final Pattern DIGITS = Pattern.compile("(?i)[0#?]|General");
  private static final Pattern FRACTION = Pattern.compile("[sS][.,]0");
  private static final Pattern CALENDAR = Pattern.compile("(?i)[yd]|mmm|h:");

  /** A spreadsheet keeps 15 digits; any beyond are left over from dividing by 100. */
  private static final MathContext SHOWN = new MathContext(15);

  /** Classifies a workbook's format by its code, or by its id if it is built in. */
  public static CellFormat of(int id, @Nullable String code) {
    if (code == null) {
      if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
        return DATE;
      }
      return id == 9 || id == 10 ? PERCENT : NUMBER;
    }
    // The first section speaks for all. The zeros of ss.000 belong to a time.
    String section =
        LITERALS.matcher(code).replaceAll("").replaceAll("(?s);.*|(?<=[sS])[.,]0+", "");
    if (section.contains("%")) {
      // Under a condition only some values are shown as percentages, so all are read as they are
      // stored.
      return CONDITION.matcher(code).find() ? NUMBER : PERCENT;
    }
    if (!CALENDAR.matcher(section).find() || DIGITS.matcher(section).find()) {
      return NUMBER;
    }
    return FRACTION.matcher(code).find() ? FINE_TIME : DATE;
  }

  public String text(BigDecimal number, boolean from1904) {
    double value = number.doubleValue();
    if (this == PERCENT && Double.isFinite(value)) {
      return plain(shortest(number.round(SHOWN).scaleByPowerOfTen(2))) + "%";
    }
    if ((this != DATE && this != FINE_TIME) || value < 0 || value > 2e6) {
      return plain(number);
    }
    // Spreadsheets count a 29 February 1900.
    LocalDate origin =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 61 ? 31 : 30);
    long millis = Math.round(value * 86_400_000);
    // Times that were built by adding 1/24 drift off their minute.
    long minute = 60_000 * Math.round(millis / 60_000.0);
    LocalDateTime time =
        origin
            .atStartOfDay()
            .plus(
                this == DATE && Math.abs(millis - minute) < DRIFT ? minute : millis,
                ChronoUnit.MILLIS);
    return value < 1 ? time.toLocalTime().toString() : iso(time);
  }

  public String text(double number, boolean from1904) {
    return Double.isFinite(number)
        ? text(shortest(BigDecimal.valueOf(number)), from1904)
        : String.valueOf(number);
  }

  /** Always with seconds, which is the form that is quickest to read back. */
  public static String iso(LocalDateTime time) {
    return time.getSecond() == 0 && time.getNano() == 0 ? time + ":00" : time.toString();
  }

  public static String plain(double number) {
    return NUMBER.text(number, false);
  }

  /** The exponent shows that the point is a decimal mark, whatever text cells beside it use. */
  public static String plain(BigDecimal number) {
    String text = number.toString();
    return number.scale() == 3 && text.indexOf('E') < 0 ? text + "e0" : text;
  }

  /** Whole numbers are written out, since they may be years, days or Unix times. */
  private static BigDecimal shortest(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 && stripped.scale() > -19 ? stripped.setScale(0) : stripped;
  }
}
