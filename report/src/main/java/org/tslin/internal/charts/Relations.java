package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.Finding;
import org.tslin.diagnosis.Form;
import org.tslin.diagnosis.Lead;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Groups;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;

/** Chooses the relation that shows each of a verdict's findings. */
final class Relations {
  private static final int MOST_LEADS = 4;
  private static final int PRODUCT_REACH = 4;

  /** A product of lags is drawn if its t is above this. */
  private static final double PLAIN_T = 2.5;

  private Relations() {}

  /** Returns those of the findings, the strongest first. */
  static List<Relation> found(Workbench sample, Assessment verdict) {

    if (sample.width() > 1) {
      List<String> names = sample.frame().columnNames();
      // Each departure's strongest lead comes before any second one.
      return Stream.concat(
              Groups.of(verdict.leads(), lead -> lead.departure().label()).values().stream()
                  .map(own -> own.get(0)),
              verdict.leads().stream())
          .distinct()
          .limit(MOST_LEADS)
          .map(lead -> of(lead, names))
          .toList();
    }
    return verdict.findings().stream()
        .filter(Finding::significant)
        .sorted(
            Comparator.comparing(
                    (Finding finding) -> !verdict.found().contains(finding.departure()))
                .thenComparingInt(finding -> verdict.found().indexOf(finding.departure())))
        .flatMap(
            finding -> of(finding, verdict.found().contains(finding.departure()), sample).stream())
        .toList();
  }

  /** Returns a first look at the mean and the variance, for when nothing points elsewhere. */
  static List<Relation> usual(Workbench sample, String mean, String variance) {
    return List.of(mean(mean, sample, 1), newsImpact(variance, 1));
  }

  private static List<Relation> of(Finding finding, boolean confirmed, Workbench sample) {
    int lag = Math.max(1, finding.lag());
    boolean summed =
        finding.lag() == 0
            || (finding.departure() == Departure.CHANGING_VARIANCE
                && strength(sizes("", finding, true).pairs(sample))
                    > strength(sizes("", finding, false).pairs(sample)));
    String label = finding.departure().label();
    String caption =
        Character.toUpperCase(label.charAt(0))
            + label.substring(1)
            + (summed ? "" : " at lag " + lag)
            + (confirmed ? "" : ", not confirmed")
            + " (p = "
            + Digits.p(finding.adjustedP())
            + ")";
    return switch (finding.departure()) {
      case AUTOCORRELATION ->
          List.of(
              new Relation(
                  caption,
                  "residual" + at(lag),
                  "residual",
                  Workbench::residuals,
                  Workbench::residuals,
                  lag));
      case NONLINEAR_MEAN ->
          finding.form().filter(form -> form.variable() != null).isPresent()
              ? List.of(of(finding.form().orElseThrow(), caption, sample))
              : Stream.concat(
                      Stream.of(mean(caption, sample, lag)),
                      Stream.of(product(sample, lag))
                          .filter(product -> strength(product.pairs(sample)) > PLAIN_T))
                  .toList();
      case CHANGING_VARIANCE -> List.of(sizes(caption, finding, summed));
      case ASYMMETRY -> List.of(newsImpact(caption + ": news impact", lag));
      case NON_GAUSSIANITY -> List.of();
      case UNSPECIFIED -> usual(sample, caption + ": the mean", caption + ": news impact");
    };
  }

  /** A slope that changes shows in the residual times what it is the slope on. */
  private static Relation of(Form form, String caption, Workbench sample) {
    String name = Objects.requireNonNull(form.variable());
    Relation plain = mean(caption, sample, form.lag());
    String slopeOf = form.slopeOf();
    Function<Workbench, double[]> values = plain.past();
    return new Relation(
        caption + ": " + form.description(),
        name.equals("value") ? plain.xLabel() : name + at(form.lag()),
        slopeOf == null
            ? "residual"
            : "change of the slope on the " + slopeOf + at(form.slopeLag()),
        switch (name) {
          case "value" -> values;
          case "residual" -> Workbench::residuals;
          default ->
              values.andThen(
                  x ->
                      IntStream.range(1, x.length)
                          .mapToDouble(t -> x[t] + (name.equals("sum") ? x[t - 1] : -x[t - 1]))
                          .toArray());
        },
        slopeOf == null
            ? Workbench::residuals
            : one -> {
              double[] z = one.residuals();
              double[] a = slopeOf.equals("value") ? Arrays.copyOf(one.x(), one.xLength()) : z;
              int rows = Math.min(z.length, a.length - form.slopeLag());
              return IntStream.range(0, rows)
                  .mapToDouble(
                      t -> z[z.length - rows + t] * a[a.length - rows - form.slopeLag() + t])
                  .toArray();
            },
        form.lag());
  }

  private static Relation of(Lead lead, List<String> names) {
    Function<Workbench, double[]> leader = column(names.indexOf(lead.leader()));
    Function<Workbench, double[]> follower = column(names.indexOf(lead.follower()));
    boolean bySize = lead.departure() == Departure.CHANGING_VARIANCE;
    boolean ofSize = lead.moment().equals("variance");
    return new Relation(
        lead.leader()
            + " \u2192 "
            + lead.follower()
            + ": "
            + lead.departure().label()
            + " (p = "
            + Digits.p(lead.adjustedP())
            + ")",
        (bySize ? "size" : "residual") + " of " + lead.leader() + at(lead.lag()),
        (ofSize ? "size" : "residual") + " of " + lead.follower(),
        bySize ? leader.andThen(Relations::absolute) : leader,
        ofSize ? follower.andThen(Relations::absolute) : follower,
        lead.lag());
  }

  private static Function<Workbench, double[]> column(int i) {
    return one ->
        Arrays.copyOfRange(one.z(), i * one.residualCount(), (i + 1) * one.residualCount());
  }

  /** A replicate gets the series' mean and spread, so that its smooth covers the same grid. */
  private static Relation mean(String caption, Workbench sample, int lag) {
    double[] x = Arrays.copyOf(sample.xInUnits(), sample.xLength());
    double centre = Kernels.centre(x, x, x.length);
    double spread = Math.sqrt(Kernels.dot(x, x, x.length) / x.length);
    return new Relation(
        caption,
        (sample.adjustment() == null ? "value" : "adjusted value") + at(lag),
        "residual",
        one -> Arrays.stream(one.x(), 0, one.xLength()).map(u -> centre + spread * u).toArray(),
        Workbench::residuals,
        lag);
  }

  /** An interaction need not show against either lag alone. */
  private static Relation product(Workbench sample, int lag) {
    List<Relation> products = new ArrayList<>();
    for (int other = 1; other <= PRODUCT_REACH; other++) {
      int gap = Math.abs(other - lag);
      if (gap > 0) {
        products.add(
            new Relation(
                "Nonlinear mean: lags " + lag + " and " + other + " together",
                "product of the standardised values" + at(lag) + " and t \u2212 " + other,
                "residual",
                one -> {
                  double[] x = one.x();
                  return IntStream.range(gap, one.xLength())
                      .mapToDouble(t -> x[t] * x[t - gap])
                      .toArray();
                },
                Workbench::residuals,
                Math.min(lag, other)));
      }
    }
    return products.stream()
        .max(Comparator.comparingDouble(product -> strength(product.pairs(sample))))
        .orElseThrow();
  }

  private static double strength(double[][] pairs) {
    int n = pairs[0].length;
    Kernels.centre(pairs[0], pairs[0], n);
    return Math.abs(Kernels.dot(pairs[0], pairs[1], n))
        / Math.sqrt(Kernels.dot(pairs[0], pairs[0], n));
  }

  /** Against the size at one lag, or against the mean size over the lags that were tested. */
  private static Relation sizes(String caption, Finding finding, boolean summed) {
    int window = summed ? Math.max(1, Math.min(10, finding.reach())) : 1;
    int lag = summed ? 1 : finding.lag();
    return new Relation(
        caption,
        window > 1
            ? "mean size of the last " + window + " residuals"
            : "size of residual" + at(lag),
        "size of residual",
        one -> {
          double[] size = absolute(one.residuals());
          return IntStream.rangeClosed(window, size.length)
              .mapToDouble(t -> Arrays.stream(size, t - window, t).sum() / window)
              .toArray();
        },
        one -> absolute(one.residuals()),
        lag);
  }

  private static Relation newsImpact(String caption, int lag) {
    return new Relation(
        caption,
        "residual" + at(lag),
        "size of residual",
        Workbench::residuals,
        one -> absolute(one.residuals()),
        lag);
  }

  private static double[] absolute(double[] values) {
    return Arrays.stream(values).map(Math::abs).toArray();
  }

  private static String at(int lag) {
    return " at t \u2212 " + lag;
  }
}
