package org.tslin.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Passband;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.series.Transform;

/** Finds the {@link Artefact}s of a series. */
public final class ArtefactScan {
  private static final int SHORTEST_RUN = 6;

  /** An artefact in more than one of so many rows is widespread. */
  private static final int WIDESPREAD = 12;

  /** Ties are heavy where two values, neighbours or not, are equal this often. */
  private static final double HEAVY_TIES = 0.3;

  /** A value lies on a line with its neighbours if the step changes by less than this share. */
  private static final double STRAIGHT = 0.005;

  private final double[] x;
  private final TimeSeries tested;

  private ArtefactScan(double[] x, TimeSeries tested) {
    this.x = x;
    this.tested = tested;
  }

  /** Takes the values before any transform, which end where the tested series does. */
  public static List<Artefact> of(double[] raw, TimeSeries tested, List<Transform> transforms) {
    ArtefactScan scan = new ArtefactScan(raw, tested);
    boolean counts = Symptoms.counts(raw);
    List<Artefact> all = new ArrayList<>();
    if (counts) {
      all.add(
          new Artefact(
              Artefact.Kind.COUNTS, "small counts, whose variance follows their level", true));
    }
    scan.run(t -> t > 0 && raw[t] == 0 && raw[t - 1] == 0, 1, Artefact.Kind.ZEROS, "zeros")
        .ifPresent(all::add);
    scan.run(
            t -> t > 0 && raw[t] != 0 && raw[t] == raw[t - 1],
            1,
            Artefact.Kind.REPEATED_VALUES,
            "one value repeated")
        .ifPresent(all::add);
    scan.ties().ifPresent(all::add);
    if (Passband.of(raw).isPresent()) {
      // A smooth curve is straight over three rows, so it is not searched for interpolation.
      if (transforms.stream().noneMatch(Transform::addsNoise)) {
        all.add(
            new Artefact(
                Artefact.Kind.BAND_LIMITED,
                "almost no power in some band, as after a filter",
                true));
      }
      return List.copyOf(all);
    }
    scan.interpolation()
        .or(
            () ->
                scan.run(
                    scan::straight,
                    2,
                    Artefact.Kind.INTERPOLATED,
                    "values on a straight line, as if interpolated,"))
        .ifPresent(all::add);
    return List.copyOf(all);
  }

  private Optional<Artefact> ties() {
    double[] sorted =
        Arrays.stream(x).filter(Double::isFinite).map(value -> value + 0.0).sorted().toArray();
    int n = sorted.length;
    int distinct = 0;
    double pairs = 0;
    for (int i = 0, from = 0; i < n; i++) {
      from = sorted[i] == sorted[from] ? from : i;
      distinct += from == i ? 1 : 0;
      pairs += i - from;
    }
    long zeros = Arrays.stream(x).filter(value -> value == 0).count();
    long repeats = IntStream.range(1, x.length).filter(t -> x[t] == x[t - 1]).count();
    if (4 * zeros > n && 4L * distinct > n - zeros && !Symptoms.counts(x)) {
      return Optional.of(
          new Artefact(Artefact.Kind.ZEROS, "zeros in " + zeros + " of its " + n + " rows", true));
    }
    return Math.max(2 * pairs / n, (double) repeats) > HEAVY_TIES * (n - 1)
        ? Optional.of(
            new Artefact(
                Artefact.Kind.TIED_VALUES,
                "many ties ("
                    + distinct
                    + " distinct values, and "
                    + repeats
                    + " rows that repeat the one before)",
                true))
        : Optional.empty();
  }

  private double bend(int t) {
    return Math.abs(x[t] - 2 * x[t - 1] + x[t - 2]);
  }

  private boolean bendsLess(int t, double share) {
    return t > 1 && bend(t) < share * Math.abs(x[t] - x[t - 1]);
  }

  private boolean straight(int t) {
    return bendsLess(t, STRAIGHT);
  }

  /**
   * Smooth or rounded values lie on a line by chance too. The chance shows in the bends that are
   * nearly as small: those up to 20 times the limit, and those of one step of the rounding.
   */
  private Optional<Artefact> interpolation() {
    int n = x.length;
    long lined = IntStream.range(2, n).filter(this::straight).count();
    long near = IntStream.range(2, n).filter(t -> bendsLess(t, 20 * STRAIGHT)).count() - lined;
    double[] bends =
        IntStream.range(2, n)
            .filter(t -> x[t] != x[t - 1] && !straight(t))
            .mapToDouble(this::bend)
            .filter(Double::isFinite)
            .toArray();
    // The step of the rounding is the commonest bend. It need not be the least, where later values
    // have more digits.
    long ofOneStep =
        Arrays.stream(bends)
            .mapToObj(bend -> (float) bend)
            .collect(
                Collectors.groupingBy(
                    bend -> (Float.floatToIntBits(bend) + 64) >> 7, Collectors.counting()))
            .values()
            .stream()
            .max(Long::compare)
            .orElse(0L);
    double chance = Math.max(near / 19.0, ofOneStep / 2.0);
    return lined > 3 * chance + 5
        ? Optional.of(
            new Artefact(
                Artefact.Kind.INTERPOLATED,
                "values on a straight line with their neighbours in "
                    + lined
                    + " rows, as if they were interpolated",
                2 * WIDESPREAD * lined > n))
        : Optional.empty();
  }

  /** Returns the longest run, if rounding would not give one so long by chance. */
  private Optional<Artefact> run(
      IntPredicate continues, int before, Artefact.Kind kind, String what) {
    int n = x.length;
    int longest = 0;
    int end = 0;
    int total = 0;
    int inLong = 0;
    for (int t = 0, length = 0; t < n; t++) {
      length = continues.test(t) ? length + 1 : 0;
      total += length > 0 ? 1 : 0;
      inLong += length == SHORTEST_RUN ? length : length > SHORTEST_RUN ? 1 : 0;
      if (length > longest) {
        longest = length;
        end = t;
      }
    }
    double chance = Math.sqrt((total - inLong + 1.0) / (n - inLong + 1));
    return longest < SHORTEST_RUN || n * Math.pow(chance, longest) > 0.01
        ? Optional.empty()
        : Optional.of(
            new Artefact(
                kind,
                what
                    + " from "
                    + where(end - longest + 1 - before)
                    + " to "
                    + where(end)
                    + (inLong > longest ? ", and in other stretches" : ""),
                WIDESPREAD * inLong > n));
  }

  private String where(int t) {
    return tested.where(Math.max(0, t - (x.length - tested.length())));
  }
}
