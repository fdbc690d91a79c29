package org.tslin.internal.dictionary;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.Direction;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * The direction that the data favour.
 *
 * @param shape the bend's name, or that of a user's direction
 * @param variable null for a user's direction
 * @param knot in the units of the series, or for a residual in standard deviations; null if the
 *     bend has none
 * @param support the share of the departure's evidence that lies at this lag
 * @param explained the squared correlation with the residuals, or with their sizes
 */
public record FormFacts(
    String description,
    String shape,
    @Nullable Source variable,
    int lag,
    @Nullable Source slopeOf,
    int slopeLag,
    @Nullable Double knot,
    double memory,
    double support,
    double explained)
    implements Serializable {

  /**
   * Takes the lag with the most evidence, and then the best direction there. A user's direction has
   * the lag 0.
   */
  static FormFacts of(Workbench observed, Dictionary dictionary, Departure departure) {
    Evidence evidence = Evidence.of(observed, dictionary, departure);
    List<Heading> group = dictionary.group(departure);
    double[] byLag = new double[dictionary.reach(departure) + 1];
    for (int j = 0; j < group.size(); j++) {
      byLag[group.get(j).lag()] += evidence.shares[j];
    }
    int best =
        IntStream.range(0, group.size())
            .boxed()
            .max(
                Comparator.<Integer>comparingDouble(j -> byLag[group.get(j).lag()])
                    .thenComparingDouble(j -> evidence.shares[j]))
            .orElseThrow();
    Heading heading = group.get(best);
    double r = evidence.correlations[best];
    Direction own = heading.own();
    if (own != null) {
      return new FormFacts(
          (departure == Departure.NONLINEAR_MEAN ? "the mean" : "the variance")
              + " moves with "
              + own.name(),
          own.name(),
          null,
          0,
          null,
          0,
          null,
          0,
          byLag[0],
          r * r);
    }
    Curve curve = dictionary.curves.get(heading.curve());
    Source slopeOf = heading.slope() < 0 ? null : dictionary.curves.get(heading.slope()).source();
    Bend.Kind kind = curve.bend().kind();
    Double knot =
        departure == Departure.NONLINEAR_MEAN && (kind == Bend.Kind.STEP || kind == Bend.Kind.KINK)
            ? Double.valueOf(knot(observed, curve))
            : null;
    String variable = curve.source().at(heading.lag());
    String words =
        departure != Departure.NONLINEAR_MEAN
            ? ofOther(departure, curve, variable, r > 0)
            : slopeOf == null
                ? ofLevel(kind, variable, knot, r > 0)
                : ofSlope(kind, slopeOf.at(heading.slopeLag()), variable, knot, r > 0);
    return new FormFacts(
        words,
        Names.label(kind),
        curve.source(),
        heading.lag(),
        slopeOf,
        heading.slopeLag(),
        knot,
        curve.memory(),
        byLag[heading.lag()],
        r * r);
  }

  /** Rounds to a tenth of the spread, since the knots lie half a spread apart. */
  private static double knot(Workbench observed, Curve curve) {
    if (curve.source() == Source.RESIDUAL || curve.source() == Source.CHANGE) {
      return curve.bend().knot();
    }
    double[] x = Arrays.copyOf(observed.xInUnits(), observed.xLength());
    double centre = Kernels.centre(x, x, x.length) * (curve.source() == Source.SUM ? 2 : 1);
    double spread = Math.sqrt(Kernels.dot(x, x, x.length) / x.length);
    return BigDecimal.valueOf(centre + spread * curve.bend().knot())
        .setScale((int) Math.ceil(-Math.log10(spread / 3)), RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  private static String about(@Nullable Double knot) {
    return "about "
        + BigDecimal.valueOf(Objects.requireNonNull(knot)).stripTrailingZeros().toPlainString();
  }

  private static String ofLevel(
      Bend.Kind kind, String variable, @Nullable Double knot, boolean up) {
    return switch (kind) {
      case KINK ->
          "the slope on "
              + variable
              + " is "
              + (up ? "higher" : "lower")
              + " when it is above "
              + about(knot);
      case STEP ->
          "the mean steps " + (up ? "up" : "down") + " as " + variable + " passes " + about(knot);
      case SQUARE, BUMP ->
          "the mean is "
              + (up == (kind == Bend.Kind.SQUARE) ? "higher" : "lower")
              + " when "
              + variable
              + " is far from its average, on either side";
      default ->
          "the slope on "
              + variable
              + " is "
              + (up ? "higher" : "lower")
              + " near its average than far from it";
    };
  }

  private static String ofSlope(
      Bend.Kind kind, String slope, String variable, @Nullable Double knot, boolean up) {
    return "the slope on "
        + slope
        + switch (kind) {
          case LINE -> (up ? " rises" : " falls") + " with " + variable;
          case STEP ->
              " is " + (up ? "higher" : "lower") + " when " + variable + " is above " + about(knot);
          default ->
              " is " + (up ? "higher" : "lower") + " when " + variable + " is near its average";
        };
  }

  private static String ofOther(Departure departure, Curve curve, String variable, boolean up) {
    if (departure == Departure.AUTOCORRELATION) {
      return "the residual moves " + (up ? "with " : "against ") + variable;
    }
    String moves =
        "the variance is " + (up || departure == Departure.ASYMMETRY ? "higher" : "lower");
    String lasting =
        curve.memory() == 0
            ? ""
            : ", an effect that halves after "
                + Math.round(Math.log(0.5) / Math.log(curve.memory()))
                + (curve.memory() > 0.6 ? " steps" : " step");
    return moves
        + switch (curve.bend().kind()) {
          case LINE ->
              curve.memory() == 0
                  ? " when " + variable + " is " + (up ? "high" : "low")
                  : up ? " after rises than after falls" : " after falls than after rises";
          case FALL -> " after large falls";
          case RISE -> " after large rises";
          default ->
              curve.memory() == 0
                  ? " when " + variable + " is far from its average"
                  : " after large residuals";
        }
        + lasting;
  }
}
