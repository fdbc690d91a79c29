package org.tslin.statistics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Direction;
import org.tslin.InputException;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.dictionary.AverageTest;
import org.tslin.internal.dictionary.InputCurve;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.CrossTest;
import org.tslin.internal.scores.KernelTest;
import org.tslin.internal.scores.LeverageTest;
import org.tslin.internal.scores.PeakTest;
import org.tslin.internal.scores.SlopeTest;

/** The tests behind the default verdict. A changed battery gets a new name. */
public final class Battery implements Serializable {
  /**
   * The name of the first battery.
   *
   * @deprecated the default is now {@link #standard2()}; ask a battery for its {@link #name()}
   */
  @Deprecated(since = "1.1")
  public static final String NAME = "standard-1";

  /** How far standard-3 looks for autocorrelation, unless the season is longer. */
  private static final int USUAL_REACH = 24;

  private final int edition;

  /** Null in a battery that an earlier release serialised. */
  private final @Nullable List<Direction> directions;

  private Battery(int edition) {
    this(edition, List.of());
  }

  private Battery(int edition, List<Direction> directions) {
    this.edition = edition;
    this.directions = directions;
  }

  private List<Direction> directions() {
    return directions == null ? List.of() : directions;
  }

  /**
   * Returns {@code standard-1}: functions of one lag, and products of two, up to m = floor(ln n).
   * With it a verdict is reached as in release 1.0, whatever its statistics.
   *
   * @since 1.1
   */
  public static Battery standard1() {
    return new Battery(1);
  }

  /**
   * Returns {@code standard-2}, the default, which adds general functions of several lags and
   * reaches twice as far.
   *
   * @since 1.1
   */
  public static Battery standard2() {
    return new Battery(2);
  }

  /**
   * Returns {@code standard-3}, which averages the evidence over a dictionary of directions and
   * names the form that the data favour. Several series are tested as by {@link #standard2()}.
   *
   * @since 1.2
   */
  public static Battery standard3() {
    return new Battery(3);
  }

  /**
   * Returns {@code standard-4}, which adds curves in the regressors and their lags to {@link
   * #standard3()}. For a series without regressors the two are the same.
   *
   * @since 1.3
   */
  public static Battery standard4() {
    return new Battery(4);
  }

  /**
   * Returns a copy of {@link #standard3()} whose dictionary also has these directions. Together
   * they get a fifth of the weight.
   *
   * @since 1.2
   */
  public Battery withDirections(Direction... own) {
    if (edition < 3) {
      throw new InputException(name() + " has no dictionary; add directions to standard-3");
    }
    return new Battery(edition, List.of(own));
  }

  /**
   * Returns the name that a verdict carries.
   *
   * @since 1.1
   */
  public String name() {
    return "standard-"
        + edition
        + directions().stream().map(own -> "+" + own.name()).collect(Collectors.joining());
  }

  /** Returns the members of {@link #standard1()}. */
  public static List<Statistic> members(Sample observed) {
    return standard1().members(observed, List.of());
  }

  /**
   * Returns the members for this sample. Leftover autocorrelation is among them unless the model is
   * linear and chose its orders: it then stands for every linear model, and what it leaves is no
   * evidence against linearity.
   *
   * @param lags those at which to test autocorrelation, or an empty list for the default
   * @since 1.1
   */
  public List<Statistic> members(Sample observed, List<Integer> lags) {
    if (Workbench.of(observed).width() > 1) {
      return across(Workbench.of(observed), lags);
    }
    if (edition >= 3) {
      Workbench bench = Workbench.of(observed);
      return AverageTest.members(
          bench,
          bench.structure().standsForAllLinear()
              ? 0
              : lags.stream()
                  .mapToInt(Integer::intValue)
                  .max()
                  .orElse(Math.max(USUAL_REACH, bench.autocorrelationLags())),
          edition == 3
              ? directions()
              : Stream.concat(directions().stream(), InputCurve.directions(bench).stream())
                  .toList());
    }
    int m = Lags.on(0, observed);
    List<Statistic> members = new ArrayList<>();
    if (!Workbench.of(observed).structure().standsForAllLinear()) {
      members.addAll(
          edition == 1
              ? List.of(ScoreTest.of(ScoreTest.Term.LINEAR))
              : ofAutocorrelation(observed, lags, m));
    }
    members.addAll(edition == 1 ? first(m) : second(m, observed));
    return List.copyOf(members);
  }

  /** For several series: whether each leads each, in the mean or in the variance. */
  private static List<Statistic> across(Workbench observed, List<Integer> lags) {
    List<String> names = observed.frame().columnNames();
    int reach = lags.stream().mapToInt(Integer::intValue).max().orElse(0);
    List<Statistic> members = new ArrayList<>();
    if (!observed.structure().standsForAllLinear()) {
      members.addAll(CrossTest.ofEachPair(1, 1, reach, names));
    }
    members.addAll(CrossTest.ofEachPair(1, 2, reach, names));
    members.addAll(CrossTest.ofEachPair(2, 1, reach, names));
    members.addAll(CrossTest.ofEachPair(2, 2, reach, names));
    return List.copyOf(members);
  }

  private static List<Statistic> first(int m) {
    return List.of(
        ScoreTest.of(ScoreTest.Term.QUADRATIC).withLags(1),
        ScoreTest.of(ScoreTest.Term.EVEN),
        ScoreTest.of(ScoreTest.Term.ODD),
        ScoreTest.of(ScoreTest.Term.PRODUCT).withLags(Math.min(4, m)),
        ScoreTest.of(ScoreTest.Term.CLUSTERING).withLags(2 * m),
        ScoreTest.of(ScoreTest.Term.SIZE),
        ScoreTest.of(ScoreTest.Term.SIGN));
  }

  private static List<Statistic> second(int m, Sample observed) {
    int far = Math.max(m, Math.min(2 * m, observed.residualCount() / 8));
    // A variance model has taken up the slow swings of the variance, and is likelier to miss
    // leverage.
    Statistic slow =
        Workbench.of(observed).structure().constantVariance()
            ? ScoreTest.of(ScoreTest.Term.CLUSTERING).withLags(2 * far)
            : new LeverageTest(m);
    return List.of(
        ScoreTest.of(ScoreTest.Term.QUADRATIC).withLags(1),
        ScoreTest.of(ScoreTest.Term.EVEN).withLags(far),
        ScoreTest.of(ScoreTest.Term.ODD).withLags(far),
        ScoreTest.of(ScoreTest.Term.PRODUCT).withLags(Math.min(4, m)),
        new SlopeTest(0),
        new KernelTest(0),
        ScoreTest.of(ScoreTest.Term.CLUSTERING).withLags(far),
        slow,
        ScoreTest.of(ScoreTest.Term.SIZE).withLags(far),
        ScoreTest.of(ScoreTest.Term.SIGN));
  }

  /** The table's own Ljung-Box rows, with degrees of freedom left, and one for a lone late lag. */
  private static List<Statistic> ofAutocorrelation(Sample observed, List<Integer> lags, int m) {
    int fitted = observed.fit().armaParameters();
    int usual = Math.max(m, Workbench.of(observed).autocorrelationLags());
    Stream<Integer> all =
        lags.isEmpty()
            ? Stream.of(Math.min(observed.residualCount() - 1, usual > fitted ? usual : fitted + m))
            : lags.stream();
    return Stream.<Statistic>concat(
            all.map(Portmanteau.ljungBox()::withLags), Stream.of(new PeakTest(0)))
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Battery that
        && edition == that.edition
        && directions().equals(that.directions());
  }

  @Override
  public int hashCode() {
    return edition;
  }
}
