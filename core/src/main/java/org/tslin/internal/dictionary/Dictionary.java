package org.tslin.internal.dictionary;

import static org.tslin.Departure.ASYMMETRY;
import static org.tslin.Departure.AUTOCORRELATION;
import static org.tslin.Departure.CHANGING_VARIANCE;
import static org.tslin.Departure.NONLINEAR_MEAN;
import static org.tslin.internal.dictionary.Bend.Kind.BUMP;
import static org.tslin.internal.dictionary.Bend.Kind.FALL;
import static org.tslin.internal.dictionary.Bend.Kind.KINK;
import static org.tslin.internal.dictionary.Bend.Kind.LINE;
import static org.tslin.internal.dictionary.Bend.Kind.RISE;
import static org.tslin.internal.dictionary.Bend.Kind.SQUARE;
import static org.tslin.internal.dictionary.Bend.Kind.STEP;
import static org.tslin.internal.dictionary.Bend.Kind.SWELL;
import static org.tslin.internal.dictionary.Bend.Kind.WAVE;
import static org.tslin.internal.dictionary.Source.CHANGE;
import static org.tslin.internal.dictionary.Source.RESIDUAL;
import static org.tslin.internal.dictionary.Source.SUM;
import static org.tslin.internal.dictionary.Source.VALUE;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.Direction;
import org.tslin.Structure;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.LagBasis;

/**
 * The directions of standard-3 for one series, with their prior weights. The table is promised: a
 * change needs a new battery.
 */
final class Dictionary implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Within a row of the table a direction's weight falls as each of its lags to this power. */
  private static final double FADE = -1;

  private static final int FAR = 12;

  /** What a user's directions share. */
  private static final double OWN = 0.25;

  final List<Curve> curves = new ArrayList<>();
  final Map<Departure, List<Heading>> groups = new EnumMap<>(Departure.class);

  /** The linear lags that are projected out. */
  final int depth;

  final boolean clearsSizes;
  private final int count;
  private final int period;
  private final boolean constantVariance;

  /**
   * @param reach the last lag of autocorrelation, or 0 to leave that out
   */
  Dictionary(Workbench observed, int reach, List<Direction> own) {
    Structure structure = observed.structure();
    count = observed.residualCount();
    period = Math.max(structure.period(), observed.statedPeriod());
    constantVariance = structure.constantVariance();
    clearsSizes = !structure.standsForAllLinear();
    depth = LagBasis.depth(observed, 4);
    List<Bend> knots = both(Bend.at(KINK, -1, -0.5, 0, 0.5, 1), Bend.at(STEP, -1, -0.5, 0, 0.5, 1));
    List<Bend> switches = both(Bend.at(STEP, -0.8, 0, 0.8), Bend.of(BUMP));
    List<Bend> smooth = Bend.of(LINE, BUMP);

    // share, slopes (source and last lag), variables (source and lags), bends
    mean(0.11, none(), at(VALUE, 1, 3), knots);
    mean(0.10, none(), at(VALUE, 1, 3), Bend.of(SQUARE, BUMP, WAVE, SWELL));
    mean(0.06, none(), at(VALUE, 4, FAR), Bend.of(KINK, WAVE));
    mean(0.02, none(), at(RESIDUAL, 1, 2), Bend.of(KINK, SQUARE, WAVE));
    mean(0.03, none(), both(at(CHANGE, 1, 1), at(SUM, 1, 1)), Bend.of(KINK, SQUARE, WAVE));
    mean(0.10, at(VALUE, 1, 2), at(VALUE, 1, 3), both(switches, Bend.of(LINE)));
    mean(0.03, at(VALUE, 1, 1), at(VALUE, 4, 8), switches);
    mean(0.01, at(VALUE, 2, 3), at(VALUE, 3, 4), Bend.of(LINE));
    mean(0.05, at(VALUE, 1, 2), both(at(CHANGE, 1, 2), at(SUM, 1, 1)), Bend.of(STEP, BUMP));
    mean(0.04, at(RESIDUAL, 1, 2), both(at(VALUE, 1, 3), at(RESIDUAL, 2, 3)), Bend.of(LINE));
    mean(0.01, at(RESIDUAL, 1, 1), at(VALUE, 1, 2), smooth);

    // departure, share, variables, bends, rates of the exponential average
    other(CHANGING_VARIANCE, 0.12, at(RESIDUAL, 1, FAR), Bend.of(KINK), 0);
    other(CHANGING_VARIANCE, 0.04, at(VALUE, 1, 2), Bend.of(KINK), 0);
    other(CHANGING_VARIANCE, 0.14, at(RESIDUAL, 1, 1), Bend.of(KINK), 0.5, 0.75, 0.9, 0.96);
    other(CHANGING_VARIANCE, 0.04, at(RESIDUAL, 1, 1), Bend.of(FALL, RISE), 0.5, 0.75, 0.9);
    other(ASYMMETRY, 0.07, both(at(VALUE, 1, 4), at(RESIDUAL, 1, 2)), Bend.of(LINE), 0);
    other(ASYMMETRY, 0.03, at(RESIDUAL, 1, 1), Bend.of(LINE), 0.5, 0.75, 0.9);
    if (reach > 0) {
      other(AUTOCORRELATION, 0.15, at(RESIDUAL, 1, reach), Bend.of(LINE), 0);
    }
    own.forEach(
        one ->
            add(
                one.departure(),
                OWN / own.size(),
                List.of(new Heading(-1, 0, -1, 0, false, 1, one))));
  }

  private record Variable(Source source, int lag, double weight) {}

  private static List<Variable> none() {
    return List.of(new Variable(VALUE, 0, 1));
  }

  /**
   * A range that reaches lag 8 also takes in the period, with the weight of its first lag. No lag
   * passes a quarter of the rows.
   */
  private List<Variable> at(Source source, int first, int last) {
    return IntStream.concat(
            IntStream.rangeClosed(first, last),
            IntStream.of(period).filter(lag -> last >= 8 && lag > last))
        .filter(lag -> lag <= Math.max(2, count / 4))
        .mapToObj(lag -> new Variable(source, lag, Math.pow(lag == period ? first : lag, FADE)))
        .toList();
  }

  private static <T> List<T> both(List<T> some, List<T> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }

  private void mean(
      double share, List<Variable> slopes, List<Variable> variables, List<Bend> bends) {
    List<Heading> row = new ArrayList<>();
    for (Variable slope : slopes) {
      for (Variable variable : variables) {
        for (Bend bend : bends) {
          boolean alone = slope.lag == 0;
          // A slope that changes with its own value is a function of one lag, and a product has one
          // order.
          boolean repeats =
              slope.source == variable.source
                  && (slope.lag == variable.lag
                      || (slope.lag > variable.lag && bend.kind() == LINE));
          if (!repeats) {
            row.add(
                new Heading(
                    place(new Curve(variable.source, bend, 0, alone)),
                    variable.lag,
                    alone ? -1 : place(Curve.plain(slope.source)),
                    slope.lag,
                    false,
                    slope.weight * variable.weight,
                    null));
          }
        }
      }
    }
    add(NONLINEAR_MEAN, share, row);
  }

  /** Sizes can only cluster, unless a variance model may have overdone it. */
  private void other(
      Departure departure,
      double share,
      List<Variable> variables,
      List<Bend> bends,
      double... rates) {
    List<Heading> row = new ArrayList<>();
    for (Variable variable : variables) {
      for (Bend bend : bends) {
        for (double rate : rates) {
          row.add(
              new Heading(
                  place(new Curve(variable.source, bend, rate, false)),
                  variable.lag,
                  -1,
                  0,
                  departure == CHANGING_VARIANCE && constantVariance,
                  variable.weight,
                  null));
        }
      }
    }
    add(departure, share, row);
  }

  private void add(Departure departure, double share, List<Heading> row) {
    double total = row.stream().mapToDouble(Heading::weight).sum();
    row.forEach(
        heading ->
            groups
                .computeIfAbsent(departure, key -> new ArrayList<>())
                .add(heading.times(share / total)));
  }

  private int place(Curve curve) {
    if (!curves.contains(curve)) {
      curves.add(curve);
    }
    return curves.indexOf(curve);
  }

  List<Heading> group(Departure departure) {
    return groups.getOrDefault(departure, List.of());
  }

  int reach(Departure departure) {
    return group(departure).stream().mapToInt(Heading::lag).max().orElse(1);
  }
}
