package org.tslin.internal.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as tables show them. A number that does not exist is an empty cell. */
public final class Digits {
  private Digits() {}

  public static String p(@Nullable Double p) {
    return p == null
        ? ""
        : p == 0 ? "0" : String.format(Locale.ROOT, p < 1e-4 ? "%.1e" : "%.4f", p);
  }

  public static String value(@Nullable Double value) {
    return significant(value, 4);
  }

  public static String significant(@Nullable Double value, int digits) {
    if (value == null || !Double.isFinite(value)) {
      return "";
    }
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-4 || size >= 1e9)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
    return fixed(
        value, size == 0 ? 0 : Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size))));
  }

  public static String fixed(@Nullable Double value, int decimals) {
    return value == null ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Without trailing zeros. */
  public static String brief(@Nullable Number value) {
    return value == null
        ? ""
        : BigDecimal.valueOf(value.doubleValue())
            .round(new MathContext(value instanceof Double ? 4 : 0))
            .stripTrailingZeros()
            .toPlainString();
  }

  public static String percent(double share) {
    return brief(100 * share) + "%";
  }
}
