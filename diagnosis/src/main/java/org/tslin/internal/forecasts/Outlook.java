package org.tslin.internal.forecasts;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.numerics.DoubleList;

/**
 * What is asked of a fit beyond its estimates. Fields are set only inside {@link #with}, and hold
 * immutable values.
 */
public final class Outlook implements Serializable, Cloneable {
  public static final Outlook NONE = new Outlook();
  static final int MOST_PATHS = 10_000;
  private static final int LONGEST = 1000;

  private int horizon;

  /** The values that were given for the rows ahead. */
  Map<String, List<Double>> regressors = Map.of();

  /** In percent. */
  List<Double> levels = List.of();

  List<Double> quantiles = List.of();
  boolean total;
  int paths;

  /** Whether the intervals allow for the error of the estimates, and for new events. */
  boolean bootstrapped;

  /** Whether they also allow for the choice of the model. */
  boolean rivalled;

  private int simulations;
  private int impulses;

  private Outlook() {}

  private Outlook with(Consumer<Outlook> change) {
    try {
      Outlook copy = (Outlook) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  public int horizon() {
    return horizon;
  }

  public int simulations() {
    return simulations;
  }

  public int impulses() {
    return impulses;
  }

  private static int within(String option, int count, int most) {
    if (count < 1 || count > most) {
      throw InputException.of(
          Message.option(option), " must lie between 1 and " + most + ", not " + count);
    }
    return count;
  }

  private static List<Double> inside(
      String option, double[] values, double low, double high, String form) {
    if (!Arrays.stream(values).allMatch(value -> value > low && value < high)) {
      throw InputException.of(Message.option(option), " takes " + form);
    }
    return new DoubleList(Arrays.stream(values).sorted().distinct().toArray());
  }

  public Outlook withHorizon(int rows) {
    return with(copy -> copy.horizon = within("horizon", rows, LONGEST));
  }

  public Outlook withImpulses(int rows) {
    return with(copy -> copy.impulses = within("impulse", rows, LONGEST));
  }

  public Outlook withPaths(int count) {
    return with(copy -> copy.paths = within("paths", count, MOST_PATHS));
  }

  public Outlook withLevels(double[] percents) {
    return with(
        copy ->
            copy.levels =
                inside(
                    "level",
                    percents,
                    1,
                    99.95,
                    "percentages above 1 and up to 99.9, as in 80,95"));
  }

  public Outlook withQuantiles(double[] shares) {
    return with(
        copy ->
            copy.quantiles =
                inside(
                    "quantile",
                    shares,
                    0.00025,
                    0.99975,
                    "shares from 0.0005 to 0.9995, as in 0.1,0.9"));
  }

  public Outlook rivalled() {
    return with(copy -> copy.rivalled = true);
  }

  public Outlook withTotal() {
    return with(copy -> copy.total = true);
  }

  public Outlook bootstrapped() {
    return with(copy -> copy.bootstrapped = true);
  }

  /** Returns it as a forecast command asks for it. */
  public Outlook complete() {
    if (horizon == 0) {
      throw InputException.of("a forecast needs ", Message.option("horizon"));
    }
    return with(
        copy -> {
          copy.bootstrapped = true;
          copy.levels = levels.isEmpty() ? List.of(80.0, 95.0) : levels;
        });
  }

  public Outlook withRegressor(String name, double[] values) {
    Map<String, List<Double>> all = new LinkedHashMap<>(regressors);
    all.put(name, new DoubleList(values.clone()));
    return with(copy -> copy.regressors = all);
  }

  public Outlook withSimulations(int count) {
    if (count < 1) {
      throw InputException.of(Message.option("simulate"), " must be 1 or more, not " + count);
    }
    return with(copy -> copy.simulations = count);
  }
}
