package org.tslin.internal.wider;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.DateSpan;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Past;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.RegressedModel;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.means.Effects;
import org.tslin.internal.means.Polynomials;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.IntList;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.text.Names;

/**
 * An autoregression whose coefficients change at a date, together with its mean, or follow the
 * season.
 *
 * @param p null until an ar term states it; it is then 1
 * @param at null for a season
 * @param statedPeriod 0 for that of the series
 * @param groups the regime or season of each row; empty until it is bound to a series
 */
public record VaryingAr(
    @Nullable Integer p,
    Effects.@Nullable Event at,
    int statedPeriod,
    int count,
    List<Integer> groups)
    implements MeanModel, FilterMean {
  private static final double LARGEST = 10;

  public static VaryingAr shift(String at) {
    return new VaryingAr(null, Effects.Event.of(Effects.Usual.SHIFT, at), 0, 2, List.of());
  }

  public static VaryingAr season(int period) {
    return new VaryingAr(
        null,
        null,
        period == 0 ? 0 : LinearTerms.NONE.withPeriod(period).period(),
        period,
        List.of());
  }

  private String own() {
    return at == null
        ? Names.spec("ar-season", Names.option("period", statedPeriod, 0))
        : Names.spec("ar-shift", "at=" + at.at());
  }

  @Override
  public String name() {
    return (p == null ? "" : "ar(" + p + ")+") + own();
  }

  @Override
  public Optional<MeanModel> plus(MeanModel other) {
    if (p != null) {
      return Optional.empty();
    }
    ArmaOrders orders = ArmaOrders.of(other, own());
    if (orders.q() > 0 || orders.p() == 0) {
      throw new InputException(
          own() + " goes with an autoregression of at least one lag, and not with " + other.name());
    }
    return Optional.of(new VaryingAr(orders.p(), at, statedPeriod, count, groups));
  }

  @Override
  public VaryingAr on(TimeSeries frame) {
    int n = frame.length();
    if (at == null) {
      int period = statedPeriod > 0 ? statedPeriod : frame.period().orElse(1);
      if (period < 2) {
        throw new InputException(
            "ar-season needs a period, and the series has none; state it, as in"
                + " ar-season(period=4)");
      }
      return checked(
          new VaryingAr(
              p, null, statedPeriod, period, new IntList(Spacing.seasons(frame, period))));
    }
    Effects.Event placed =
        at.row() >= 0
            ? at
            : new Effects.Event(
                at.shape(), at.at(), frame.offset() + DateSpan.row(frame, at.at(), true, own()));
    int first = placed.row() - frame.offset();
    return checked(
        new VaryingAr(
            p,
            placed,
            0,
            2,
            new IntList(IntStream.range(0, n).map(t -> t < first ? 0 : 1).toArray())));
  }

  private VaryingAr checked(VaryingAr bound) {
    int[] sizes = new int[bound.count];
    bound.groups.stream().skip(arOrder()).forEach(group -> sizes[group]++);
    if (Arrays.stream(sizes).anyMatch(size -> size < arOrder() + 4)) {
      throw new InputException(
          own()
              + " needs at least "
              + (arOrder() + 4)
              + " rows "
              + (at == null ? "of each season" : "on each side of its date"));
    }
    return bound;
  }

  @Override
  public boolean dependsOnRows() {
    return true;
  }

  @Override
  public int minimumLength() {
    return Math.max(2, count) * (arOrder() + 4) + arOrder() + 10;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    if (groups.size() != work.series.length) {
      throw new InputException(
          "the model was prepared for " + groups.size() + " values, not " + work.series.length);
    }
    return new Fit(recipe, null, recipe.estimate(this, work, original));
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return Optional.of(new VaryingAr(arOrder() + 1, at, statedPeriod, count, List.of()));
  }

  @Override
  public MeanModel withTerms(int n) {
    return new RegressedModel(this);
  }

  @Override
  public boolean skipsGaps() {
    return false;
  }

  private String suffix(int group) {
    return at == null ? ".season" + (group + 1) : group == 0 ? "" : "." + at.at();
  }

  @Override
  public List<String> names() {
    return Stream.concat(
            IntStream.range(0, count)
                .boxed()
                .flatMap(
                    group ->
                        Orders.names("ar", arOrder()).stream().map(name -> name + suffix(group))),
            IntStream.range(0, means())
                .mapToObj(group -> "mean" + (at == null ? "" : suffix(group))))
        .toList();
  }

  /** Each regime is stationary. A season need not be, so long as the whole period is. */
  @Override
  public Box box() {
    double largest = at == null ? LARGEST : Polynomials.LARGEST_PARTIAL;
    return new Box(count * arOrder() + means()).limit(0, count * arOrder(), -largest, largest);
  }

  @Override
  public double[] theta(double[] point) {
    double[] theta = point.clone();
    for (int group = 0; at != null && group < count; group++) {
      Polynomials.coefficients(point, group * arOrder(), arOrder(), 1, theta);
    }
    return theta;
  }

  @Override
  public int arOrder() {
    return p == null ? 1 : p;
  }

  @Override
  public int armaParameters() {
    return arOrder();
  }

  @Override
  public int means() {
    return at == null ? 1 : 2;
  }

  @Override
  public int lost() {
    return arOrder();
  }

  /** Takes any row, before the first or after the last too. */
  private int group(int row) {
    int inside = Math.max(0, Math.min(groups.size() - 1, row));
    return at == null
        ? Math.floorMod(groups.get(inside) + row - inside, count)
        : groups.get(inside);
  }

  private double expected(double[] theta, int row, double[] x, int t) {
    int order = arOrder();
    int group = group(row);
    double level = theta[count * order + (at == null ? 0 : group)];
    double sum = level;
    for (int i = 0; i < order; i++) {
      sum += theta[group * order + i] * (x[t - 1 - i] - level);
    }
    return sum;
  }

  @Override
  public double[] errors(double[] theta, double[] x, int n) {
    int order = arOrder();
    double[] e = new double[n - order];
    for (int t = order; t < n; t++) {
      e[t - order] = x[t] - expected(theta, t, x, t);
    }
    return e;
  }

  @Override
  public List<double[]> starts(double[] x) {
    return List.<double[]>of(new double[count * arOrder() + means()]);
  }

  @Override
  public Dynamic dynamic(double[] theta, double first, double scale) {
    return new Recursion(this, new DoubleList(theta), scale);
  }

  private record Recursion(VaryingAr mean, List<Double> parameters, double scale)
      implements Dynamic {
    private double[] theta() {
      return parameters.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public int memory() {
      return mean.arOrder();
    }

    /** The rate at which a shock fades over some periods of the burn-in. */
    @Override
    public double persistence() {
      double[] theta =
          Arrays.copyOf(Arrays.copyOf(theta(), mean.count * memory()), parameters.size());
      int steps = mean.count * (1 + 100 / mean.count);
      double[] x = new double[memory() + steps];
      x[memory() - 1] = 1;
      for (int t = memory(); t < x.length; t++) {
        x[t] = mean.expected(theta, t - x.length, x, t);
      }
      return Math.pow(Kernels.norm(Arrays.copyOfRange(x, steps, x.length)), 1.0 / steps);
    }

    @Override
    public void simulate(double[] errors, double[] series) {
      if (mean.at == null && !(persistence() < 1)) {
        throw new NotApplicableException(
            "the fitted ar-season explodes from period to period; take a difference first");
      }
      double[] theta = theta();
      double[] x = new double[memory() + errors.length];
      Arrays.fill(x, 0, memory(), theta[mean.count * memory()]);
      int first = x.length - series.length;
      for (int t = memory(); t < x.length; t++) {
        x[t] = mean.expected(theta, t - first, x, t) + scale * errors[t - memory()];
      }
      System.arraycopy(x, first, series, 0, series.length);
    }

    @Override
    public UnaryOperator<double[]> after(Past past) {
      double[] theta = theta();
      return past.following(
          memory(), (t, x, e) -> mean.expected(theta, past.values().length + t - memory(), x, t));
    }
  }
}
