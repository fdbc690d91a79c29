package org.tslin.internal.fitting;

import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;

/** The orders of lag polynomials. */
public final class Orders {
  public static final int HIGHEST = 2000;

  private Orders() {}

  public static int checked(int order) {
    if (order < 0 || order > HIGHEST) {
      throw new InputException("a model's orders must lie between 0 and " + HIGHEST);
    }
    return order;
  }

  /** Returns prefix1, prefix2 and so on. */
  public static List<String> names(String prefix, int order) {
    return IntStream.rangeClosed(1, order).mapToObj(lag -> prefix + lag).toList();
  }
}
