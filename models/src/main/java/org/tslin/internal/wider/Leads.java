package org.tslin.internal.wider;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Kurtosis;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Warning;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Past;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.RegressedModel;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.means.ArmaDynamic;
import org.tslin.internal.means.ArmaModel;
import org.tslin.internal.means.Conditioning;
import org.tslin.internal.means.Polynomials;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LagFilters;
import org.tslin.internal.numerics.Levinson;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.text.Names;

/**
 * phi(B) psi(F) (x - mean) = theta(B) vartheta(F) e, with all roots outside the unit circle (Lanne
 * and Saikkonen 2011; Lii and Rosenblatt 1996). In this form the Jacobian is 1. Theta holds ar, ma,
 * lead, leadma and the mean.
 */
public record Leads(ArmaOrders lags, int s, int r) implements MeanModel, FilterMean {
  /** Each way of sharing out the roots is a start. */
  private static final int HIGHEST = 6;

  /** The 1% point of Jarque and Bera's statistic. */
  private static final double NOT_NORMAL = 9.21;

  private static final List<String> PREFIXES = List.of("ar", "ma", "lead", "leadma");

  public Leads {
    if (s < 0 || r < 0 || s + r == 0 || lags.p() + s > HIGHEST || lags.q() + r > HIGHEST) {
      throw new InputException(
          "leads needs at least one lead, and takes at most "
              + HIGHEST
              + " AR and "
              + HIGHEST
              + " MA terms with its lags");
    }
  }

  /** Whether errors are too close to normal to tell leads from lags. */
  private static boolean nearNormal(double[] errors) {
    double skewness = new Skewness().evaluate(errors);
    double excess = new Kurtosis().evaluate(errors);
    return errors.length * (skewness * skewness / 6 + excess * excess / 24) < NOT_NORMAL;
  }

  @Override
  public String name() {
    return lags.before() + Names.spec("leads", String.valueOf(s), Names.option("ma", r, 0));
  }

  @Override
  public Optional<MeanModel> plus(MeanModel other) {
    return lags.p() + lags.q() > 0
        ? Optional.empty()
        : Optional.of(new Leads(ArmaOrders.of(other, name()), s, r));
  }

  @Override
  public boolean needsLaw() {
    return true;
  }

  @Override
  public int minimumLength() {
    return 3 * armaParameters() + 20;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    return new Fit(recipe, null, recipe.estimate(this, work, original)) {
      @Override
      protected void addWarnings(List<Warning> warnings) {
        super.addWarnings(warnings);
        addOwnWarnings(warnings);
      }

      @Override
      protected void addOwnWarnings(List<Warning> warnings) {
        if (errorLaw() == null || nearNormal(residuals())) {
          warnings.add(
              Warning.of(
                  "not-identified",
                  "normal errors cannot tell leads from lags, and these are normal or close to it;"
                      + " the same roots as lags fit as well, so use an ARMA"));
        }
      }
    };
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return lags.p() + s < HIGHEST
        ? Optional.of(new Leads(new ArmaOrders(lags.p() + 1, lags.q()), s, r))
        : Optional.empty();
  }

  @Override
  public MeanModel withTerms(int n) {
    return new RegressedModel(this);
  }

  @Override
  public boolean skipsGaps() {
    return false;
  }

  private int order(int factor) {
    return new int[] {lags.p(), lags.q(), s, r}[factor];
  }

  private int start(int factor) {
    return IntStream.range(0, factor).map(this::order).sum();
  }

  private static double sign(int factor) {
    return factor % 2 == 0 ? 1 : -1;
  }

  /** Returns the c of a factor written as 1 - sum c_i B^i, or F^i. */
  private double[] factor(int factor, double[] theta) {
    return Polynomials.block(theta, start(factor), order(factor), sign(factor));
  }

  @Override
  public List<String> names() {
    return Stream.concat(
            IntStream.range(0, 4)
                .boxed()
                .flatMap(factor -> Orders.names(PREFIXES.get(factor), order(factor)).stream()),
            Stream.of("mean"))
        .toList();
  }

  @Override
  public Box box() {
    return new Box(armaParameters() + 1).limit(0, armaParameters(), -0.99, 0.99);
  }

  @Override
  public double[] theta(double[] point) {
    double[] theta = point.clone();
    for (int factor = 0; factor < 4; factor++) {
      Polynomials.coefficients(point, start(factor), order(factor), sign(factor), theta);
    }
    return theta;
  }

  @Override
  public int arOrder() {
    return lags.p() + s;
  }

  @Override
  public int armaParameters() {
    return lags.p() + lags.q() + s + r;
  }

  @Override
  public int means() {
    return 1;
  }

  @Override
  public int lost() {
    return arOrder();
  }

  @Override
  public double[] errors(double[] theta, double[] x, int n) {
    double[] w = new double[n];
    Kernels.affine(w, 0, -theta[theta.length - 1], 1, x, 0, n);
    LagFilters.apply(w, n, factor(0, theta), 1);
    LagFilters.applyBackwards(w, n, factor(2, theta), 1);
    double[] e = Arrays.copyOfRange(w, lags.p(), n - s);
    LagFilters.invert(e, 0, e.length, factor(1, theta), 1);
    LagFilters.invertBackwards(e, 0, e.length, factor(3, theta), 1);
    return e;
  }

  /** The Gaussian fit has the right roots, but cannot tell which of them lead. */
  @Override
  public List<double[]> starts(double[] x) {
    int p = arOrder();
    int q = lags.q() + r;
    Map<String, Double> gaussian =
        Recipes.EMPTY.with(new ArmaModel(p, q, null, Conditioning.CSS)).quick().fit(x).parameters();
    List<double[]> starts = new ArrayList<>();
    for (double[][] ar :
        Roots.splits(
            Orders.names("ar", p).stream()
                .mapToDouble(name -> gaussian.getOrDefault(name, 0.0))
                .toArray(),
            s)) {
      for (double[][] ma :
          Roots.splits(
              Orders.names("ma", q).stream()
                  .mapToDouble(name -> -gaussian.getOrDefault(name, 0.0))
                  .toArray(),
              r)) {
        double[] point = new double[armaParameters() + 1];
        for (int factor = 0; factor < 4; factor++) {
          double[] own = (factor % 2 == 0 ? ar : ma)[factor / 2];
          System.arraycopy(
              Objects.requireNonNullElse(Levinson.partialsOf(own, 1), new double[own.length]),
              0,
              point,
              start(factor),
              own.length);
        }
        starts.add(point);
      }
    }
    return starts;
  }

  private double[] twinMa(double[] theta) {
    return Arrays.stream(Polynomials.product(factor(1, theta), factor(3, theta), 1))
        .map(c -> -c)
        .toArray();
  }

  private double[] twinAr(double[] theta) {
    return Polynomials.product(factor(0, theta), factor(2, theta), 1);
  }

  @Override
  public boolean adjusts() {
    return true;
  }

  /**
   * Earlier values know the error of a row, so statistics see the causal series that the same
   * errors would have made.
   */
  @Override
  public LinearForm form(double[] theta, double[] x) {
    int n = x.length;
    double[] twin = new double[n];
    System.arraycopy(errors(theta, x, n), 0, twin, lost(), n - lost());
    double[] level = x.clone();
    Kernels.add(level, -1, LinearForm.about(0, 0, twinAr(theta), twinMa(theta)).response(twin), n);
    return new LinearForm(level, new double[0], twinAr(theta), twinMa(theta));
  }

  @Override
  public Dynamic dynamic(double[] theta, double first, double scale) {
    return new TwoSided(this, new DoubleList(theta), scale);
  }

  private record TwoSided(Leads mean, List<Double> parameters, double scale) implements Dynamic {
    private double[] theta() {
      return parameters.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public int memory() {
      return mean.armaParameters();
    }

    @Override
    public double persistence() {
      return Levinson.persistence(mean.twinAr(theta()));
    }

    /**
     * The errors of the burn-in, which the first rows have all but forgotten, also follow the last
     * row.
     */
    @Override
    public void simulate(double[] errors, double[] series) {
      double[] theta = theta();
      int burnIn = errors.length - series.length;
      double[] x = Arrays.copyOf(errors, errors.length + burnIn);
      System.arraycopy(errors, 0, x, errors.length, burnIn);
      LagFilters.apply(x, x.length, mean.factor(1, theta), 1);
      LagFilters.applyBackwards(x, x.length, mean.factor(3, theta), 1);
      LagFilters.invert(x, 0, x.length, mean.factor(0, theta), 1);
      LagFilters.invertBackwards(x, 0, x.length, mean.factor(2, theta), 1);
      Kernels.affine(series, 0, theta[theta.length - 1], scale, x, burnIn, series.length);
    }

    @Override
    public UnaryOperator<double[]> after(Past past) {
      double[] theta = theta();
      double level = theta[theta.length - 1];
      LinearForm twin =
          LinearForm.about(level, past.values().length, mean.twinAr(theta), mean.twinMa(theta));
      return new ArmaDynamic(level, twin.ar, mean.twinMa(theta), scale)
          .after(
              new Past(
                  past.values(),
                  twin.errors(twin.centred(past.values())),
                  false,
                  past.horizon(),
                  past.regressors()));
    }

    @Override
    public Optional<Warning> forecastCaveat() {
      return Optional.of(
          Warning.of(
              "linear-forecast",
              "this is the best linear forecast, that of the ARMA with the same roots as lags; its"
                  + " bounds are rough, and a nonlinear forecast can do better"));
    }
  }
}
