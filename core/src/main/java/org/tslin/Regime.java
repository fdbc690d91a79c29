package org.tslin;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One regime of a fitted model, over the rows that have a residual. Immutable.
 *
 * @since 1.3
 */
public final class Regime implements Serializable {
  private final String name;
  private final String equation;
  private final double[] probabilities;
  private final double duration;

  private Regime(String name, String equation, double[] probabilities, double duration) {
    this.name = name;
    this.equation = equation;
    this.probabilities = probabilities;
    this.duration = duration;
  }

  /** Takes how far each of the last rows lies in it, from 0 to 1. */
  public static Regime of(String name, String equation, double[] probabilities) {
    return new Regime(name, equation, probabilities.clone(), Double.NaN);
  }

  /** Returns a copy with the expected length of a stay, for a model that gives one. */
  public Regime withDuration(double rows) {
    return new Regime(name, equation, probabilities, rows);
  }

  /** Returns its name, with the condition under which it holds. */
  public String name() {
    return name;
  }

  /** Returns its equation, in which x1 is the last value. */
  public String equation() {
    return equation;
  }

  /** Returns each row's probability given the whole series, or its weight under a transition. */
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** Returns its share of the rows. */
  public double share() {
    return Arrays.stream(probabilities).average().orElse(0);
  }

  /**
   * Returns the first and the last index of each stretch in which its probability is above a half.
   */
  public List<int[]> spells() {
    List<int[]> spells = new ArrayList<>();
    for (int t = 0; t < probabilities.length; t++) {
      if (probabilities[t] > 0.5) {
        if (t == 0 || !(probabilities[t - 1] > 0.5)) {
          spells.add(new int[] {t, t});
        }
        spells.get(spells.size() - 1)[1] = t;
      }
    }
    return spells;
  }

  /**
   * Returns the rows that a stay lasts: as the model expects, or else the mean of its spells; NaN
   * if there is none.
   */
  public double duration() {
    return Double.isNaN(duration)
        ? spells().stream().mapToInt(spell -> spell[1] - spell[0] + 1).average().orElse(Double.NaN)
        : duration;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Regime that
        && name.equals(that.name)
        && equation.equals(that.equation)
        && Arrays.equals(probabilities, that.probabilities)
        && Double.compare(duration, that.duration) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, equation);
  }
}
