package org.tslin.internal.vectors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.NormalLaw;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.RegressionDesign;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.sample.VectorModel;

/**
 * A vector autoregression with an intercept, by least squares.
 *
 * @param order the order, or {@link #CHOSEN}
 * @param columns the names of the series, once it is bound to them
 * @param design its terms over those rows, if it has any
 */
public record VarModel(
    int order, List<String> columns, LinearTerms terms, @Nullable RegressionDesign design)
    implements VectorModel {
  /** Stands for the order with the least BIC, all fitted on the same rows. */
  public static final int CHOSEN = -1;

  private static final int MOST_COEFFICIENTS = 2000;

  @Override
  public String name() {
    return Stream.concat(
            Stream.of(order == CHOSEN ? "var" : "var(" + order + ")"), terms.specs().stream())
        .collect(Collectors.joining("+"));
  }

  public static VarModel of(int order) {
    return new VarModel(order, List.of(), LinearTerms.NONE, null);
  }

  VarModel withOrder(int p) {
    return new VarModel(p, columns, terms, design);
  }

  @Override
  public NullModel plus(NullModel term) {
    if (term instanceof Recipe other
        && other.mean() == null
        && other.solvable()
        && other.law() == NormalLaw.INSTANCE
        && other.terms().season() == null) {
      return new VarModel(order, columns, terms.plus(other.terms()), null);
    }
    if (term instanceof Recipe other
        && other.mean() == null
        && other.held().isEmpty()
        && other.law() == NormalLaw.INSTANCE
        && other.terms().season() == null
        && ShiftedVar.steps(other).isPresent()) {
      return new ShiftedVar(
          new VarModel(order, columns, terms.plus(other.terms()), null),
          ShiftedVar.steps(other).orElseThrow(),
          List.of());
    }
    throw new InputException(
        "var takes only terms of a regression, such as trend or seasonal-means, and variance-shift;"
            + " drop +"
            + term.name());
  }

  @Override
  public NullModel forSeries(TimeSeries series) {
    if (series.columnNames().size() < 2) {
      throw new InputException("var takes two or more series; for one series use ar");
    }
    LinearTerms placed = terms.on(series, false);
    placed.requireSeasons();
    for (String name : series.regressorNames()) {
      if (Gaps.of(series.regressor(name)).length > 0) {
        throw new InputException(
            "the regressor '"
                + name
                + "' has gaps, and a model of several series skips none; drop those rows");
      }
    }
    RegressionDesign regression =
        placed.isEmpty() ? null : RegressionDesign.aboutConstant(placed, series.length());
    if (regression != null) {
      regression.requireFullRank();
    }
    VarModel bound = new VarModel(order, series.columnNames(), placed, regression);
    int k = bound.columns.size();
    int p = Math.max(0, order);
    if (series.length() < bound.minimumLength() || k * (p + 1L) > MOST_COEFFICIENTS) {
      throw new InputException(
          name()
              + " on "
              + k
              + " series has "
              + (k * (long) p + 1)
              + " coefficients in each equation, more than "
              + series.length()
              + " rows can bear, or over "
              + MOST_COEFFICIENTS
              + "; lower the order, or take fewer series");
    }
    return bound;
  }

  @Override
  public int minimumLength() {
    return needed(Math.max(0, order));
  }

  private int needed(int p) {
    return p + 2 * columns.size() * (p + 1) + 10 + (design == null ? 0 : design.values.length - 1);
  }

  @Override
  public FittedModel fit(double[] stacked) {
    int k = columns.size();
    if (k == 0) {
      throw new InputException(
          "var needs two or more series; give them as the columns of a TimeSeries");
    }
    return design == null ? plain(stacked, order) : RegressedVar.of(this, design, stacked);
  }

  VarFit plain(double[] stacked, int lags) {
    int k = columns.size();
    int n = stacked.length / k;
    Standardised[] series = new Standardised[k];
    for (int i = 0; i < k; i++) {
      try {
        series[i] = new Standardised().load(Arrays.copyOfRange(stacked, i * n, (i + 1) * n));
      } catch (InputException e) {
        throw new InputException("in '" + columns.get(i) + "', " + e.getMessage());
      }
    }
    int p = lags == CHOSEN ? choose(series, n) : lags;
    return new VarFit(this, series, new VarRegression(series, p).requireFullRank(columns));
  }

  private int choose(Standardised[] series, int n) {
    int k = series.length;
    int top = Autoregression.highestOrder(n);
    while (top > 0 && (needed(top) > n || k * (top + 1) > MOST_COEFFICIENTS)) {
      top--;
    }
    VarRegression regression = new VarRegression(series, top);
    double rows = n - top;
    return IntStream.rangeClosed(0, top)
        .boxed()
        .min(
            Comparator.comparingDouble(
                p -> regression.logDeterminant(p) + p * k * k * Math.log(rows) / rows))
        .orElseThrow();
  }
}
