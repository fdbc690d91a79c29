package org.tslin.internal.input.tables;

import java.util.regex.Pattern;

/** The names of columns that say whose row it is. */
public final class IdNames {
  private static final Pattern ID =
      Pattern.compile(
          "(?i)(.*[\\W_])?(id|code|key|nbr|series|store|item|dept|sku|station|site|firm|country|"
              + "region|ticker|symbol|permno|gvkey|fips)|(?-i:.*[a-z]I[dD])");

  private IdNames() {}

  public static boolean isId(String name) {
    return ID.matcher(name).matches();
  }
}
