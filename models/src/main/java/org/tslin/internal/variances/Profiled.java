package org.tslin.internal.variances;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.fitting.Leading;
import org.tslin.internal.fitting.ModelPart;
import org.tslin.internal.fitting.OneStep;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;

/**
 * Errors sigma(t) sqrt(h_t) z_t, where h follows the errors over sigma(t). Theta holds the
 * parameters of h, and then those of the profile.
 *
 * @param profile null until it is bound to a series
 */
public record Profiled(
    VariancePart inner, List<ProfileTerm> terms, @Nullable VarianceProfile profile)
    implements VariancePart {
  /** No term may change the variance by more than about a million times. */
  private static final double LARGEST = 14;

  public static VariancePart of(ProfileTerm term) {
    return new Profiled(new ConstantVariance(), List.of(term), null);
  }

  private Profiled around(VariancePart other) {
    return new Profiled(other, terms, profile);
  }

  private int first() {
    return inner.box().lower.length;
  }

  private double[] head(double[] all) {
    return Arrays.copyOf(all, first());
  }

  private int size() {
    return first() + (profile == null ? 0 : profile.columns.length);
  }

  @Override
  public Optional<VariancePart> plus(VariancePart other) {
    Profiled added = other instanceof Profiled own ? own : new Profiled(other, List.of(), null);
    List<ProfileTerm> both = Stream.concat(terms.stream(), added.terms.stream()).toList();
    if (both.stream().distinct().count() < both.size()) {
      throw new InputException("the model has one of its terms twice; give each once");
    }
    return inner
        .plus(added.inner)
        .or(() -> added.inner.plus(inner))
        .map(joint -> new Profiled(joint, both, null));
  }

  @Override
  public VariancePart on(TimeSeries frame) {
    List<ProfileTerm> placed = terms.stream().map(term -> term.on(frame)).toList();
    return new Profiled(inner, placed, new VarianceProfile(placed, frame));
  }

  @Override
  public VariancePart onRows(int from, int to) {
    TimeSeries frame = Objects.requireNonNull(profile).frame;
    return new Profiled(
        inner,
        terms.stream().flatMap(term -> term.onRows(frame, from, to).stream()).toList(),
        null);
  }

  @Override
  public void requireIdentified() {
    Objects.requireNonNull(profile).requireFullRank();
  }

  @Override
  public String spec(String option) {
    return Stream.concat(Stream.of(inner.spec(option)), terms.stream().map(ProfileTerm::spec))
        .filter(spec -> !spec.isEmpty())
        .collect(Collectors.joining("+"));
  }

  @Override
  public List<String> names() {
    return Stream.concat(
            inner.names().stream(), profile == null ? Stream.empty() : profile.names.stream())
        .toList();
  }

  @Override
  public Box box() {
    return inner.box().extended(size() - first(), -LARGEST, LARGEST);
  }

  @Override
  public double[] theta(double[] point) {
    return Leading.theta(inner, point);
  }

  @Override
  public double[][] jacobian(double[] point) {
    return Leading.jacobian(inner, point);
  }

  @Override
  public Bounds bounds(double[] point) {
    Bounds bounds = inner.bounds(head(point)).extended(point.length);
    for (int k = first(); k < point.length; k++) {
      if (Math.abs(point[k]) == LARGEST) {
        bounds.fix(
            k, names().get(k), point[k] / Objects.requireNonNull(profile).sizes[k - first()]);
      }
    }
    return bounds;
  }

  @Override
  public double[] embedded(ModelPart nested, double[] point) {
    Profiled smaller = (Profiled) nested;
    double[] all = Arrays.copyOf(inner.embedded(smaller.inner, smaller.head(point)), size());
    System.arraycopy(point, smaller.first(), all, first(), size() - first());
    return all;
  }

  @Override
  public List<double[]> starts(double variance) {
    return inner.starts(variance).stream().map(start -> Arrays.copyOf(start, size())).toList();
  }

  @Override
  public Reported inUnits(double[] theta, double unit) {
    Reported reported = inner.inUnits(head(theta), unit).extended(theta);
    for (int k = first(); k < theta.length; k++) {
      reported.units[k] = 1 / Objects.requireNonNull(profile).sizes[k - first()];
      reported.values[k] *= reported.units[k];
    }
    return reported;
  }

  @Override
  public double[] carried(double[] theta, double unit) {
    double[] carried = theta.clone();
    System.arraycopy(inner.carried(head(theta), unit), 0, carried, 0, first());
    return carried;
  }

  @Override
  public int memory() {
    return inner.memory();
  }

  @Override
  public double persistence(double[] theta) {
    return inner.persistence(head(theta));
  }

  @Override
  public void simulate(double[] theta, double start, double[] z) {
    simulate(theta, start, z, z.length);
  }

  /** The burn-in has the scale of the first row. */
  @Override
  public void simulate(double[] theta, double start, double[] z, int length) {
    double[] scales = new double[z.length];
    int burnIn = z.length - length;
    Objects.requireNonNull(profile).scales(theta, first(), 0, length, scales, burnIn);
    Arrays.fill(scales, 0, burnIn, scales[burnIn]);
    inner.simulate(
        head(theta), start * length / Kernels.dot(scales, burnIn, scales, burnIn, length), z);
    Kernels.multiply(z, scales, z, z.length);
  }

  @Override
  public VarianceFilter newFilter() {
    return new ProfiledFilter(inner.newFilter(), first(), Objects.requireNonNull(profile));
  }

  @Override
  public Optional<VariancePart> enlarged(Departure departure) {
    return inner.enlarged(departure).map(this::around);
  }

  @Override
  public List<VariancePart> nested() {
    return inner.nested().stream().<VariancePart>map(this::around).toList();
  }

  @Override
  public boolean smooth() {
    return inner.smooth();
  }

  @Override
  public boolean dependsOnPast() {
    return inner.dependsOnPast();
  }

  @Override
  public boolean dependsOnRows() {
    return true;
  }

  @Override
  public boolean countsRows() {
    return terms.stream().anyMatch(term -> term.effect().countsRows());
  }

  @Override
  public OneStep equation(double[] theta, int firstRow, int rows) {
    double[] scales = new double[rows];
    Objects.requireNonNull(profile).scales(theta, first(), firstRow, rows, scales, 0);
    int pad = memory();
    OneStep own = inner.equation(head(theta), firstRow, pad + 1);
    double[] errors = new double[pad + 1];
    double[] variances = new double[pad + 1];
    return (t, e, h) -> {
      for (int i = 0; i < pad; i++) {
        double scale = scales[t - pad + i];
        errors[i] = e[t - pad + i] / scale;
        variances[i] = h[t - pad + i] / (scale * scale);
      }
      return scales[t] * scales[t] * own.at(pad, errors, variances);
    };
  }

  @Override
  public boolean affineInSquares() {
    return inner.affineInSquares();
  }

  @Override
  public boolean exponential() {
    return inner.exponential();
  }
}
