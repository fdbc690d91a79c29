package org.tslin.internal.means;

import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.numerics.Gaps;

/** The AR sieve, or {@code seasonal} for a series that has a season. */
public record DefaultModel(Recipe sieve, Recipe seasonal) implements NullModel {
  /** Between these p-values of the screen, the chosen model decides whether there is a season. */
  private static final double SUSPECT = 0.01;

  private static final double PLAIN = 1e-7;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public NullModel forSeries(TimeSeries series) {
    NullModel plain = sieve.forSeries(series);
    if (series.length() < plain.minimumLength()) {
      return plain;
    }
    double[] values = Gaps.joined(series.values());
    SeasonScreen screen = new SeasonScreen(values);
    int known = series.period().orElse(0);
    double p = known == 0 ? 0 : screen.pValue(known);
    int period = known == 0 ? screen.period() : p < SUSPECT ? known : 0;
    if (period == 0) {
      return plain;
    }
    NullModel model =
        (known == 0 ? seasonal.with(seasonal.terms().withPeriod(period)) : seasonal)
            .forSeries(series);
    return p < PLAIN || model.fit(values).structure().orElseThrow().period() > 1 ? model : plain;
  }

  @Override
  public NullModel plus(NullModel term) {
    throw new InputException("auto takes no further term; write ar or seasonal in its place");
  }

  @Override
  public int minimumLength() {
    return sieve.minimumLength();
  }

  @Override
  public FittedModel fit(double[] series) {
    return forSeries(TimeSeries.of("x", series)).fit(series);
  }
}
