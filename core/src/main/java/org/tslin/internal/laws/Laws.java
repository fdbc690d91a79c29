package org.tslin.internal.laws;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.tslin.Law;
import org.tslin.NotApplicableException;

/** The textbook laws, as values: equal laws share their critical values in a bootstrap. */
public final class Laws {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  private Laws() {}

  private static void requirePositive(double... parameters) {
    for (double parameter : parameters) {
      if (!(parameter > 0 && Double.isFinite(parameter))) {
        throw new NotApplicableException(
            "a distribution needs positive scales and degrees of freedom, not " + parameter);
      }
    }
  }

  /** The chi-square laws of 1 to 64 degrees of freedom; making one takes as long as a tail. */
  private static final class Whole {
    static final List<ChiSquaredDistribution> LAWS =
        IntStream.rangeClosed(1, 64).mapToObj(ChiSquaredDistribution::of).toList();
  }

  public record ChiSquare(double scale, double freedom) implements Law {
    public ChiSquare {
      requirePositive(scale, freedom);
    }

    @Override
    public double survival(double x) {
      int whole = (int) freedom;
      return (whole == freedom && whole <= Whole.LAWS.size()
              ? Whole.LAWS.get(whole - 1)
              : ChiSquaredDistribution.of(freedom))
          .survivalProbability(x / scale);
    }

    @Override
    public OptionalDouble df() {
      return OptionalDouble.of(freedom);
    }
  }

  public record Fisher(double numerator, double denominator) implements Law {
    public Fisher {
      requirePositive(numerator, denominator);
    }

    @Override
    public double survival(double x) {
      return FDistribution.of(numerator, denominator).survivalProbability(x);
    }

    @Override
    public OptionalDouble df() {
      return OptionalDouble.of(numerator);
    }
  }

  public record Normal(double mean, double sd) implements Law {
    public Normal {
      requirePositive(sd);
    }

    @Override
    public double survival(double x) {
      return STANDARD.survivalProbability((x - mean) / sd);
    }
  }

  public record TwoSidedNormal() implements Law {
    @Override
    public double survival(double x) {
      return 2 * STANDARD.survivalProbability(Math.abs(x));
    }
  }
}
