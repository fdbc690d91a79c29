package org.tslin;

import java.util.Arrays;
import java.util.List;
import org.tslin.internal.checks.Screening;
import org.tslin.internal.numerics.DoubleList;

/**
 * What a {@link Check} found, and the series once that is allowed for. Rows count from 0.
 * Immutable.
 *
 * @since 1.1
 */
public final class Allowance {
  final Screening screening;

  private Allowance(Screening screening) {
    this.screening = screening;
  }

  /**
   * Allows for it by changing values.
   *
   * @param description a noun phrase, such as "an outlier at row 150"
   */
  public static Allowance adjusted(String description, double[] values, int... rows) {
    return new Allowance(
        new Screening(
            description, boxed(rows), new DoubleList(values.clone()), 0, values.length, false, ""));
  }

  /** Allows for it by keeping the rows from {@code from} up to {@code to}. */
  public static Allowance stretch(String description, int from, int to, int... rows) {
    return new Allowance(new Screening(description, boxed(rows), List.of(), from, to, false, ""));
  }

  private static List<Integer> boxed(int[] rows) {
    return Arrays.stream(rows).sorted().boxed().toList();
  }

  /** Returns a copy that is plain on its own: it draws a warning, and may mask a rejection. */
  public Allowance plain() {
    return with(true, screening.terms());
  }

  /** Returns a copy that advises adding these terms to the model, as in {@code pulse(at=150)}. */
  public Allowance withTerms(String spec) {
    return with(screening.plain(), spec);
  }

  private Allowance with(boolean plain, String terms) {
    return new Allowance(
        new Screening(
            screening.description(),
            screening.rows(),
            screening.values(),
            screening.from(),
            screening.to(),
            plain,
            terms));
  }
}
