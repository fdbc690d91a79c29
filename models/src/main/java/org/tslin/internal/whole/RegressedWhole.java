package org.tslin.internal.whole;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.sample.Workbench;
import org.tslin.models.Predictor;
import org.tslin.models.WholeModel;

/** A whole model with the terms of its regression. */
public record RegressedWhole(WholeModel model, LinearTerms terms) implements NullModel {
  public static RegressedWhole of(WholeModel model) {
    return new RegressedWhole(model, LinearTerms.NONE);
  }

  @Override
  public String name() {
    return Stream.concat(Stream.of(model.name()), terms.specs().stream())
        .collect(Collectors.joining("+"));
  }

  @Override
  public int minimumLength() {
    return model.minimumLength();
  }

  @Override
  public NullModel plus(NullModel term) {
    if (!model.takesRegressors()
        || !(term instanceof Recipe recipe)
        || !recipe.equals(Recipes.EMPTY.with(recipe.terms()))
        || recipe.terms().season() != null) {
      throw new InputException(
          name()
              + " is a whole model and takes no "
              + (model.takesRegressors() ? "term but those of a regression" : "further term")
              + "; drop +"
              + term.name());
    }
    return new RegressedWhole(model, terms.plus(recipe.terms()));
  }

  @Override
  public NullModel forSeries(TimeSeries series) {
    if (series.columnNames().size() > 1
        || (!model.takesRegressors() && !series.regressorNames().isEmpty())) {
      return NullModel.super.forSeries(series);
    }
    if (Gaps.of(series.values()).length > 0) {
      throw InputException.of(
          name() + " cannot skip a gap; give ", Message.option("missing", "drop"));
    }
    LinearTerms bound = terms.on(series, false);
    bound.requireSeasons();
    return new RegressedWhole(model, bound);
  }

  /**
   * Returns the regressors of so many rows from the first, given those of the table in the rows
   * beyond its end.
   */
  double[][] regressors(int rows, Map<String, double[]> ahead) {
    List<Effect.Values> columns = columns().stream().map(Effect.Column::values).toList();
    if (columns.isEmpty()) {
      double[][] none = new double[rows][];
      Arrays.fill(none, new double[0]);
      return none;
    }
    return IntStream.range(0, rows)
        .mapToObj(
            t ->
                columns.stream()
                    .mapToDouble(
                        column ->
                            column instanceof Effect.Lagged lagged && !ahead.isEmpty()
                                ? lagged.at(t, ahead)
                                : column.at(t))
                    .toArray())
        .toArray(double[][]::new);
  }

  List<Effect.Column> columns() {
    TimeSeries frame = terms.frame();
    return frame == null
        ? List.of()
        : Stream.concat(
                terms.effects().stream()
                    .flatMap(effect -> effect.columns(frame, terms.period(), true).stream()),
                frame.regressorNames().stream()
                    .map(
                        name ->
                            new Effect.Column(
                                name,
                                false,
                                new Effect.Lagged(name, 0, new DoubleList(frame.regressor(name))))))
            .toList();
  }

  @Override
  public FittedModel fit(double[] series) {
    return terms.frame() == null && !terms.isEmpty()
        ? forSeries(TimeSeries.of("x", series)).fit(series)
        : fit(series, null);
  }

  @Override
  public Refitter refitter(FittedModel original) {
    return original instanceof WholeFit own && (terms.frame() != null || terms.isEmpty())
        ? series -> fit(series, own.first)
        : this::fit;
  }

  private FittedModel fit(double[] series, @Nullable Predictor original) {
    Workbench.requireLength(this, series.length);
    if (original == null) {
      Workspace.checked(series);
    }
    for (int t = 0; t < series.length && model.counts(); t++) {
      if (series[t] != Math.rint(series[t])) {
        throw new InputException(
            name() + " describes counts, and row " + (t + 1) + " holds " + series[t]);
      }
    }
    return new WholeFit(this, series.clone(), original);
  }
}
