package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.text.Names;

/**
 * What a linear mean may have besides its ARMA: a season, and a regression on effects and on the
 * regressors of the series. The period is 0 unless the spec states it.
 *
 * @param gaps whether the likelihood skips the gaps of the frame
 */
public record LinearTerms(
    @Nullable Season season,
    List<Effect> effects,
    int statedPeriod,
    @Nullable TimeSeries frame,
    boolean gaps)
    implements Serializable {
  public static final LinearTerms NONE = new LinearTerms(null, List.of(), 0, null, false);

  public LinearTerms with(@Nullable Season other) {
    return new LinearTerms(other, effects, statedPeriod, frame, gaps);
  }

  public LinearTerms with(Effect effect) {
    return plus(new LinearTerms(null, List.of(effect), 0, null, false));
  }

  public LinearTerms withPeriod(int period) {
    if (period < 2 || period > 2000) {
      throw new InputException("a seasonal period must lie between 2 and 2000, not " + period);
    }
    return new LinearTerms(season, effects, period, frame, gaps);
  }

  public LinearTerms plus(LinearTerms other) {
    List<Effect> both =
        Stream.concat(effects.stream(), other.effects.stream())
            .sorted(Comparator.comparing(effect -> !effect.seasonal()))
            .toList();
    if ((season != null && other.season != null)
        || both.stream().distinct().count() < both.size()) {
      throw new InputException("the model has one of its terms twice; give each once");
    }
    if (Math.min(statedPeriod, other.statedPeriod) > 0 && statedPeriod != other.statedPeriod) {
      throw new InputException("the model's terms state two periods, and it can have only one");
    }
    return new LinearTerms(
        season == null ? other.season : season,
        both,
        Math.max(statedPeriod, other.statedPeriod),
        frame == null ? other.frame : frame,
        gaps);
  }

  /** Returns them with what they take from the data's values, which replicates then keep. */
  LinearTerms estimatedFrom(TimeSeries series) {
    return effects.stream().noneMatch(Effect::isEstimated)
        ? this
        : new LinearTerms(
            season,
            effects.stream().map(effect -> effect.estimatedFrom(series)).toList(),
            statedPeriod,
            frame,
            gaps);
  }

  public LinearTerms on(TimeSeries series, boolean skipsGaps) {
    requireOnePeriod(series);
    return new LinearTerms(
        season,
        effects.isEmpty() ? effects : effects.stream().map(effect -> effect.on(series)).toList(),
        statedPeriod,
        seasonal() && statedPeriod == 0 && series.period().isPresent()
            ? series.withPeriod(series.period().getAsInt())
            : series,
        skipsGaps);
  }

  private void requireOnePeriod(TimeSeries series) {
    if (statedPeriod > 0
        && series.hasStatedPeriod()
        && series.period().getAsInt() != statedPeriod) {
      throw new InputException(
          "the model has period="
              + statedPeriod
              + ", but the series has the period "
              + series.period().getAsInt()
              + "; give one period");
    }
  }

  /** Returns the terms as they are typed for the rows from..to alone. */
  public LinearTerms onRows(int from, int to) {
    TimeSeries rows = frame;
    return rows == null
        ? this
        : new LinearTerms(
            season,
            effects.stream().flatMap(effect -> effect.onRows(rows, from, to).stream()).toList(),
            statedPeriod,
            frame,
            gaps);
  }

  /** Returns what the terms had to assume of the series, each thing once. */
  public List<Warning> assumptions() {
    TimeSeries rows = frame;
    return rows == null
        ? List.of()
        : effects.stream().flatMap(effect -> effect.assumption(rows).stream()).distinct().toList();
  }

  public boolean isEmpty() {
    return season == null && effects.isEmpty() && regressors() == 0;
  }

  private int regressors() {
    return frame == null ? 0 : frame.regressorNames().size();
  }

  public boolean seasonal() {
    return season != null || (!effects.isEmpty() && effects.stream().anyMatch(Effect::seasonal));
  }

  /** Returns the period of the spec or else of the series, or 1 if neither has one. */
  public int period() {
    return statedPeriod > 0 ? statedPeriod : frame == null ? 1 : frame.period().orElse(1);
  }

  /** Returns the further values that these terms need. */
  int rowsNeeded() {
    Season fixed = season == null || !season.fixed() ? Season.NONE : season;
    return 2 * (effects.size() + regressors())
        + (seasonal() ? period() * Math.max(2, fixed.p() + fixed.d() + 1) : 0)
        + 2 * fixed.q();
  }

  public void requireSeasons() {
    if (seasonal() && period() < 2) {
      throw new InputException(
          "a seasonal term needs a period, and the series has none; state it, as in"
              + " seasonal(period=12), or give a series with monthly, quarterly, weekly, daily or"
              + " hourly dates");
    }
  }

  public List<String> specs() {
    String period = Names.option("period", statedPeriod, 0);
    List<String> specs = new ArrayList<>();
    if (season != null) {
      specs.add(season.spec(period));
    }
    effects.forEach(effect -> specs.add(effect.spec(season == null ? period : "")));
    return specs;
  }
}
