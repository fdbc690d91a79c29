package org.tslin.internal.processes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.text.Names;
import org.tslin.internal.text.Words;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;
import org.tslin.study.Processes;

/** A process with terms. Terms of the variance come first, so that they scale no other term. */
public record SumProcess(DataProcess base, List<AddedTerm> terms) implements DataProcess {
  public SumProcess {
    terms = List.copyOf(terms);
    List<Integer> periods = periods(base, terms).boxed().toList();
    if (periods.size() > 1) {
      throw new InputException(
          "a process has one period, not " + periods + "; give each term the same");
    }
    if (timelines(terms).size() > 1) {
      throw new InputException(
          "a process has one calendar, and its terms need "
              + Words.list(timelines(terms).stream().map(Names::label).toList()));
    }
    if (terms.stream().filter(AddedTerm.Regressor.class::isInstance).count() > 1) {
      throw new InputException("a process takes one regressor; drop the other");
    }
  }

  /** A term alone is added to white noise. */
  public static DataProcess alone(AddedTerm term) {
    return new SumProcess(Processes.named("iid"), List.of(term));
  }

  @Override
  public DataProcess plus(DataProcess term) {
    if (!(term instanceof SumProcess sum && sum.base.equals(Processes.named("iid")))) {
      throw new InputException(
          "cannot add the process "
              + term.name()
              + " to another; write one process first, then terms, as in M7+pattern(period=4)");
    }
    return new SumProcess(base, Stream.concat(terms.stream(), sum.terms.stream()).toList());
  }

  @Override
  public String name() {
    return base.name()
        + terms.stream().map(term -> "+" + term.name()).collect(Collectors.joining());
  }

  @Override
  public OptionalInt statedPeriod() {
    return periods(base, terms).findFirst();
  }

  @Override
  public double[] sample(int length, Noise noise, UniformRandomProvider random) {
    return draw(length, noise, random).values();
  }

  @Override
  public TimeSeries draw(int length, Noise noise, UniformRandomProvider random) {
    TimeSeries series = withBreaks(length, noise, random);
    double[] x = series.values();
    double[] centred = new double[length];
    Kernels.centre(x, centred, length);
    double sd = Math.sqrt(Kernels.dot(centred, centred, length) / length);
    for (AddedTerm term : terms) {
      if (term instanceof AddedTerm.Additive additive) {
        additive.addTo(x, sd, random);
      } else if (term instanceof AddedTerm.Regressor regressor) {
        double[] z = regressor.draw(length, random);
        Kernels.add(x, regressor.beta(), z, length);
        series = series.withRegressor("z", z);
      }
    }
    terms.stream()
        .filter(AddedTerm.InverseBoxCox.class::isInstance)
        .forEach(term -> ((AddedTerm.InverseBoxCox) term).applyTo(x));
    series = Shapes.withValues(series, x);
    for (Timeline timeline : timelines(terms)) {
      series = series.withDates(timeline.dates(length));
    }
    OptionalInt period = statedPeriod();
    return period.isPresent() ? series.withPeriod(period.getAsInt()) : series;
  }

  private TimeSeries withBreaks(int length, Noise noise, UniformRandomProvider random) {
    List<AddedTerm.Multiplying> breaks =
        terms.stream()
            .filter(AddedTerm.Multiplying.class::isInstance)
            .map(AddedTerm.Multiplying.class::cast)
            .toList();
    if (breaks.isEmpty()) {
      return base.draw(length, noise, random);
    }
    double[] scales = new double[length];
    Arrays.fill(scales, 1);
    breaks.forEach(each -> each.scale(scales));
    if (base instanceof ScalableProcess scalable && scalable.scalable()) {
      return TimeSeries.of("x", scalable.sampleScaled(scales, noise, random));
    }
    TimeSeries series = base.draw(length, noise, random);
    double[] x = series.values();
    double mean = Arrays.stream(x).sum() / length;
    Arrays.setAll(x, t -> mean + scales[t] * (x[t] - mean));
    return Shapes.withValues(series, x);
  }

  private static IntStream periods(DataProcess base, List<AddedTerm> terms) {
    return IntStream.concat(
            base.statedPeriod().stream(),
            terms.stream().mapToInt(AddedTerm::period).filter(period -> period > 0))
        .distinct();
  }

  private static List<Timeline> timelines(List<AddedTerm> terms) {
    return terms.stream().map(AddedTerm::timeline).filter(Objects::nonNull).distinct().toList();
  }
}
