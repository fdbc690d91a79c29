package org.tslin.internal.vectors;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Structure;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.means.Effects;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.OwnErrors;
import org.tslin.internal.sample.VectorModel;
import org.tslin.internal.variances.ConstantVariance;
import org.tslin.internal.variances.Profiled;

/**
 * A vector autoregression whose errors change their variances at some rows. The coefficients stay
 * those of least squares, and each series' residuals are standardised within each era.
 */
record ShiftedVar(VarModel inner, List<Effects.Event> shifts, List<Integer> rows)
    implements VectorModel {
  private static final int SHORTEST_ERA = 10;

  /** Returns the steps of a variance that has nothing else. */
  static Optional<List<Effects.Event>> steps(Recipe term) {
    return term.variance() instanceof Profiled own
            && own.inner() instanceof ConstantVariance
            && own.terms().stream()
                .allMatch(
                    step ->
                        step.effect() instanceof Effects.Event event
                            && event.shape() == Effects.Usual.SHIFT)
        ? Optional.of(own.terms().stream().map(step -> (Effects.Event) step.effect()).toList())
        : Optional.empty();
  }

  @Override
  public String name() {
    return inner.name()
        + shifts.stream().map(shift -> "+variance-" + shift.spec("")).collect(Collectors.joining());
  }

  @Override
  public List<String> columns() {
    return inner.columns();
  }

  @Override
  public int minimumLength() {
    return inner.minimumLength();
  }

  @Override
  public NullModel plus(NullModel term) {
    NullModel joined = inner.plus(term);
    return joined instanceof ShiftedVar more
        ? new ShiftedVar(
            more.inner, Stream.concat(shifts.stream(), more.shifts.stream()).toList(), rows)
        : new ShiftedVar((VarModel) joined, shifts, rows);
  }

  @Override
  public NullModel forSeries(TimeSeries series) {
    List<Effects.Event> placed =
        shifts.stream()
            .map(shift -> shift.on(series))
            .sorted(Comparator.comparingInt(Effects.Event::row))
            .toList();
    return new ShiftedVar(
        (VarModel) inner.forSeries(series),
        placed,
        placed.stream().map(shift -> shift.row() - series.offset()).toList());
  }

  @Override
  public FittedModel fit(double[] stacked) {
    return new Fitted(inner.fit(stacked), stacked.length / columns().size());
  }

  private final class Fitted implements FittedModel, OwnErrors, Continuation.Source {
    private final FittedModel plain;
    private final int k = columns().size();
    private final int n;
    private final int count;
    private final double[] z;

    /** Each series' standard deviation in each era, over that of all rows. */
    private final double[][] scales = new double[k][rows.size() + 1];

    Fitted(FittedModel plain, int n) {
      this.plain = plain;
      this.n = n;
      z = plain.residuals();
      count = z.length / k;
      for (int era = 0; era <= rows.size(); era++) {
        int from = era == 0 ? 0 : rows.get(era - 1) - (n - count);
        int length = (era == rows.size() ? count : rows.get(era) - (n - count)) - from;
        if (length < SHORTEST_ERA) {
          throw new InputException(
              "a variance-shift of var needs " + SHORTEST_ERA + " residuals on each side");
        }
        for (int i = 0; i < k; i++) {
          scales[i][era] =
              Math.sqrt(Kernels.dot(z, i * count + from, z, i * count + from, length) / length);
        }
      }
      Arrays.setAll(z, t -> z[t] / scale(t, count));
    }

    /** Takes an index into series of some length that end with the data's last row. */
    private double scale(int index, int length) {
      int era = 0;
      while (era < rows.size() && index % length + n - length >= rows.get(era)) {
        era++;
      }
      return scales[index / length][era];
    }

    @Override
    public double[] residuals() {
      return z.clone();
    }

    @Override
    public void simulate(double[] innovations, double[] series) {
      Arrays.setAll(innovations, t -> innovations[t] * scale(t, innovations.length / k));
      plain.simulate(innovations, series);
    }

    @Override
    public Optional<double[]> volatility() {
      return plain
          .volatility()
          .map(
              sd ->
                  IntStream.range(0, sd.length)
                      .mapToDouble(t -> sd[t] * scale(t, count))
                      .toArray());
    }

    /** As for one series, a step is the change in the log of the variance. */
    @Override
    public Map<String, Double> parameters() {
      Map<String, Double> all = new LinkedHashMap<>(plain.parameters());
      for (int i = 0; i < k; i++) {
        for (int era = 0; era < rows.size(); era++) {
          all.put(
              columns().get(i) + ".variance.shift." + shifts.get(era).at(),
              2 * Math.log(scales[i][era + 1] / scales[i][era]));
        }
      }
      return Collections.unmodifiableMap(all);
    }

    @Override
    public OptionalDouble logLikelihood() {
      double[] sd = volatility().orElseThrow();
      double[][] factor =
          Kernels.moments(
              IntStream.range(0, k)
                  .mapToObj(i -> Arrays.copyOfRange(z, i * count, (i + 1) * count))
                  .toArray(double[][]::new),
              k,
              count);
      Cholesky.factor(factor, k, 0);
      return OptionalDouble.of(
          -Arrays.stream(sd).map(Math::log).sum()
              - count
                  * (k * (1 + Math.log(2 * Math.PI)) / 2
                      + IntStream.range(0, k).mapToDouble(i -> Math.log(factor[i][i])).sum()));
    }

    @Override
    public Continuation after(double[] series, int horizon, Map<String, double[]> regressors) {
      Continuation own = ((Continuation.Source) plain).after(series, horizon, regressors);
      IntToDoubleFunction last = t -> scales[t / horizon][rows.size()];
      double[] variances = own.expectedVariances().orElseThrow();
      Arrays.setAll(variances, t -> variances[t] * Math.pow(last.applyAsDouble(t), 2));
      return Continuation.linear(
          variances,
          innovations ->
              own.path(
                  IntStream.range(0, innovations.length)
                      .mapToDouble(t -> innovations[t] * last.applyAsDouble(t))
                      .toArray(),
                  new double[variances.length]));
    }

    @Override
    public Optional<NullModel> selected() {
      return plain.selected().map(own -> new ShiftedVar((VarModel) own, shifts, rows));
    }

    @Override
    public Optional<String> enlarged(Departure departure, int lag) {
      return departure == Departure.AUTOCORRELATION
          ? Optional.of(
              new ShiftedVar(inner.withOrder(Math.max(lag, arOrder() + 1)), shifts, rows).name())
          : Optional.empty();
    }

    @Override
    public int burnIn() {
      return plain.burnIn();
    }

    @Override
    public int arOrder() {
      return plain.arOrder();
    }

    @Override
    public Optional<Structure> structure() {
      return plain.structure();
    }

    @Override
    public List<String> warnings() {
      return plain.warnings();
    }

    @Override
    public List<Warning> codedWarnings() {
      return plain.codedWarnings();
    }

    @Override
    public Map<String, Double> standardErrors(boolean robust) {
      return robust ? ((OwnErrors) plain).standardErrors(true) : Map.of();
    }

    @Override
    public Map<String, double[]> influences() {
      return ((OwnErrors) plain).influences();
    }
  }
}
