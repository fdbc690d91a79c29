package org.tslin.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.checks.SearchParts;
import org.tslin.internal.comparison.Score;
import org.tslin.internal.densities.Deviance;
import org.tslin.internal.means.QuickArma;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.models.Ar;
import org.tslin.models.Intervention;
import org.tslin.models.Mean;
import org.tslin.models.SearchTerm;
import org.tslin.models.Term;
import org.tslin.models.Variance;

class SearchPartsTest {
  private static final List<SearchTerm> ALL = SearchParts.USUAL.of(SearchTerm.class);

  private static double[] arma(int n, double phi, double theta, long seed) {
    Random random = new Random(seed);
    double[] x = new double[n];
    double last = 0;
    for (int t = 1; t < n; t++) {
      double e = random.nextGaussian();
      x[t] = phi * x[t - 1] + e + theta * last;
      last = e;
    }
    return x;
  }

  private static List<LinearModel> ranked(TimeSeries series, String... without) {
    return new LinearSearch(Mean.automatic(), new SearchParts(null, null, List.of(without)), 1)
        .of(Series.of(series));
  }

  private static LinearModel best(double[] x, String... without) {
    return ranked(TimeSeries.of("x", x), without).get(0);
  }

  @Test
  void theQuickArmaLeavesTheErrorsOfTheExactOne() {
    double[] x = arma(2000, 0.7, 0.4, 1);
    Kernels.centre(x, x, x.length);
    QuickArma quick =
        QuickArma.white(0).chosen(x, FixedVariance.constant(x.length).variances(), x.length, false);
    FittedModel exact = Mean.arima(1, 0, 1).fit(x);
    assertThat(quick.orders()).containsExactly(1, 1, 0, 0);
    // The quick fit stops within about one unit of deviance.
    assertThat(Deviance.normal(quick.errors(x), FixedVariance.constant(x.length).variances()))
        .isCloseTo(-2 * exact.logLikelihood().orElseThrow(), within(3.0));
  }

  @Test
  void theAdjointIsTheTransposeOfTheFilter() {
    double[] x = arma(60, 0.5, 0.5, 2);
    double[] roots = Arrays.stream(arma(60, 0, 0, 3)).map(Math::abs).toArray();
    Whitener filter =
        new Whitener(
            QuickArma.white(0).chosen(x, FixedVariance.constant(60).variances(), 60, false),
            new double[] {1},
            roots);
    double[] z = arma(60, 0, 0, 4);
    assertThat(Kernels.dot(filter.adjoint(z), x, 60))
        .isCloseTo(Kernels.dot(z, filter.weighted(filter.errors(x)), 60), within(1e-9));
  }

  @Test
  void aShapesProductsAreThoseOfANaiveLoop() {
    Intervention hump =
        new Intervention() {
          @Override
          public String name() {
            return "hump";
          }

          @Override
          public double effect(int k, int length) {
            return k < 5 ? k + 1 : 5 * Math.pow(0.8, k - 4);
          }
        };
    double[] z = arma(80, 0, 0, 5);
    List<EventShape> shapes =
        EventShape.of(Stream.concat(ALL.stream(), Stream.of(hump)).toList(), z.length);
    assertThat(shapes).hasSize(4);
    for (EventShape shape : shapes) {
      double[] naive =
          IntStream.range(0, z.length)
              .mapToDouble(
                  t ->
                      IntStream.range(t, z.length)
                          .mapToDouble(s -> z[s] * shape.event.effect(s - t, 0))
                          .sum())
              .toArray();
      assertThat(shape.products(z)).containsExactly(naive, within(1e-8));
    }
  }

  @Test
  void theRegressionIsLeastSquares() {
    double[] y = arma(50, 0, 0, 6);
    double[] a = arma(50, 0, 0, 7);
    double[] b = arma(50, 0, 0, 8);
    double[] ones = FixedVariance.constant(50).variances();
    WeightedRegression regression =
        new WeightedRegression(
            y, List.of(ones), new Whitener(QuickArma.white(0), new double[0], ones));
    ChosenTerm term = ChosenTerm.of(ALL.get(0), Term.of(Mean.trend(), 0, ""), "");
    assertThat(regression.offer(List.of(new Regressor(term, List.of(a, b))), 1)).isTrue();
    assertThat(regression.offer(List.of(new Regressor(term, List.of(a))), 1)).isFalse();
    OLSMultipleLinearRegression naive = new OLSMultipleLinearRegression();
    naive.newSampleData(
        y,
        IntStream.range(0, 50).mapToObj(t -> new double[] {a[t], b[t]}).toArray(double[][]::new));
    assertThat(regression.errors(regression.all()))
        .containsExactly(naive.estimateResiduals(), within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"pulse,0", "shift,1", "decay,0.7"})
  void anEventIsFoundInItsRowUnlessItIsSwitchedOff(String name, double rate) {
    double[] x = arma(300, 0.3, 0, 9);
    Arrays.setAll(x, t -> x[t] + (t < 120 ? 0 : 12 * Math.pow(rate, t - 120)));
    assertThat(best(x).model().name()).isEqualTo("ar(1)+" + name + "(at=121)");
    assertThat(best(x, name).terms()).noneMatch(term -> term.name().equals(name));
  }

  @Test
  void eachProfileOfTheVarianceIsFound() {
    double[] e = arma(960, 0, 0, 10);
    Function<IntToDoubleFunction, List<ChosenTerm>> found =
        sd ->
            ranked(
                    TimeSeries.of(
                            "x",
                            IntStream.range(0, e.length)
                                .mapToDouble(t -> e[t] * sd.applyAsDouble(t))
                                .toArray())
                        .withPeriod(4))
                .get(0)
                .terms();
    assertThat(found.apply(t -> t < 400 ? 1 : 4))
        .singleElement()
        .satisfies(
            term -> {
              assertThat(term.name()).isEqualTo("variance-shift");
              assertThat(term.row()).isCloseTo(400, within(10));
            });
    assertThat(found.apply(t -> Math.exp(t / 400.0)))
        .extracting(ChosenTerm::name)
        .containsExactly("variance-trend");
    assertThat(found.apply(t -> t % 4 == 0 ? 3 : 1))
        .extracting(ChosenTerm::name)
        .containsExactly("variance-season");
  }

  @Test
  void aUsersTermsCompeteInTheMeanAndInTheVariance() {
    record Offer(String name, SearchTerm.Kind kind, NullModel term) implements SearchTerm {
      @Override
      public List<Term> candidates(TimeSeries series, int period, int differences) {
        return List.of(Term.of(term, 15, name));
      }
    }
    double[] x = arma(600, 0, 0, 11);
    Arrays.setAll(x, t -> x[t] * (t < 300 ? 1 : 3) + 2 * Math.sin(2 * Math.PI * t / 7.3));
    SearchParts parts =
        new SearchParts(
            List.of(
                new Offer("wave", SearchTerm.Kind.REGRESSOR, Mean.fourier(1, 7.3)),
                new Offer("middle", SearchTerm.Kind.VARIANCE, Variance.shift("301"))),
            null,
            List.of());
    assertThat(
            new LinearSearch(Mean.automatic(), parts, 1)
                .of(Series.of(TimeSeries.of("x", x).withPeriod(1)))
                .get(0)
                .model()
                .name())
        .isEqualTo("ar(0)+fourier(1,period=7.3)+variance-shift(at=301)");
  }

  @Test
  void theScaleAndTheDifferenceAreChosenTogether() {
    double[] walk = arma(400, 1, 0, 12);
    LinearModel best =
        best(
            IntStream.range(0, 400)
                .mapToDouble(t -> Math.exp(0.02 * t + 0.05 * walk[t]))
                .toArray());
    assertThat(best.scale().transform()).isEqualTo(Transform.LOG);
    assertThat(best.model().name()).isEqualTo("arima(0,1,0)+trend");
  }

  @Test
  void theRivalGarchWinsOnlyWhereTheVarianceFollowsThePast() {
    double[] e = arma(1500, 0, 0, 13);
    assertThat(best(e).fit().clustering()).isNegative();
    double h = 1;
    for (int t = 1; t < e.length; t++) {
      h = 0.2 + 0.3 * e[t - 1] * e[t - 1] + 0.5 * h;
      e[t] *= Math.sqrt(h);
    }
    assertThat(best(e).fit().clustering()).isPositive();
  }

  @Test
  void anExactFitIsScoredByItsLikelihood() {
    Workbench fit = Workbench.fitted(Ar.of(1), arma(500, 0.5, 0, 14));
    Score score = FitScores.of(fit, fit.residualCount(), Map.of()).orElseThrow();
    assertThat(score.law()).isEqualTo("normal");
    assertThat(score.total())
        .isCloseTo(
            -2 * fit.fit().logLikelihood().orElseThrow() + 3 * Math.log(fit.residualCount()),
            within(1e-6));
  }

  @Test
  void roundedValuesAreScoredByTheProbabilityOfTheirIntervals() {
    double[] e = Arrays.stream(arma(500, 0, 0, 15)).map(Math::rint).toArray();
    double[] ones = FixedVariance.constant(500).variances();
    assertThat(Deviance.resolution(e)).isEqualTo(1);
    NormalDistribution law =
        new NormalDistribution(0, Math.sqrt(Kernels.dot(e, e, 500) / 500 - 1.0 / 12));
    assertThat(new Deviance(ones).of(e, ones).value())
        .isCloseTo(
            Arrays.stream(e).map(x -> -2 * Math.log(law.probability(x - 0.5, x + 0.5))).sum(),
            within(0.5));
  }

  /** No law can give a sample more than its own frequencies do. */
  @Test
  void tiesCannotMakeTheScoreCollapse() {
    double[] e = new double[200];
    Arrays.setAll(e, t -> t % 10 == 0 ? 3 : 0);
    double[] ones = FixedVariance.constant(200).variances();
    assertThat(new Deviance(ones).of(e, ones).value())
        .isGreaterThan(-2 * (180 * Math.log(0.9) + 20 * Math.log(0.1)));
  }

  @Test
  void anUnknownPartIsRefusedByName() {
    assertThatThrownBy(() -> best(arma(100, 0, 0, 16), "puls"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("pulse");
    assertThatThrownBy(
            () -> FamilySearch.families(new SearchParts(null, List.of("garh"), List.of())))
        .hasMessageContaining("garch");
  }
}
