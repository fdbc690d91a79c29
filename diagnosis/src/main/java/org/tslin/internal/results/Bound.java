package org.tslin.internal.results;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.Check;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.checks.ArtefactScan;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Passband;
import org.tslin.internal.series.Series;
import org.tslin.internal.stationarity.Adviser;
import org.tslin.internal.text.NamedModel;

/**
 * A series under its gap policy, with the model that is bound to it.
 *
 * @param period that of a seasonal model, or 0
 * @param why why the default model became seasonal
 */
public record Bound(Series series, NullModel model, int period, @Nullable Message why)
    implements Serializable {
  /** A seasonal model keeps the gaps in their places; for any other they are dropped. */
  public static Bound of(Series series, NullModel model, boolean byDefault) {
    Series gapped = series.gaps.seasonal();
    if (gapped != null) {
      Bound filled =
          bind(
              gapped.withNote(
                  Message.of(
                      "a seasonal model keeps gaps in place unless ",
                      Message.option("missing"),
                      " is given")),
              model,
              byDefault);
      if (NamedModel.unwrapped(filled.model) instanceof Recipe recipe
          && filled.series.error == null
          && recipe.keepsPlaces()) {
        return filled;
      }
    }
    return bind(series, model, byDefault);
  }

  /** All the models must see the same rows, so if one keeps the gaps in place, all do. */
  public static Bound ofSeveral(Series series, List<NullModel> models) {
    return plain(
        models.stream()
            .filter(model -> series.gaps.seasonal() != null)
            .map(model -> of(series, model, false))
            .filter(bound -> bound.series.error == null && bound.keepsGaps())
            .findFirst()
            .map(Bound::series)
            .orElse(series),
        models.get(0));
  }

  public static Bound plain(Series series, NullModel model) {
    return new Bound(series, model, 0, null);
  }

  public boolean keepsGaps() {
    return Gaps.of(series.values).length + Gaps.of(series.raw).length > 0;
  }

  private static Bound bind(Series one, NullModel model, boolean byDefault) {
    if (one.error != null) {
      return plain(one, model);
    }
    NullModel bound;
    try {
      bound = model.forSeries(one.data);
    } catch (InputException e) {
      return plain(one.withError(e.message()), model);
    }
    // The default goes by the name of the model that it chose.
    NullModel named = byDefault ? NamedModel.unwrapped(bound) : bound;
    if (!(NamedModel.unwrapped(bound) instanceof Recipe recipe && recipe.terms().seasonal())) {
      return plain(one, named);
    }
    int period = recipe.terms().period();
    return new Bound(
        one.gaps.shifted() && one.closedGaps().isEmpty()
            ? one.withNote(
                Message.of(
                    "the rows close up over missing values or dates, which shifts the seasons; ",
                    Message.option("missing", "fill"),
                    " keeps their places"))
            : one,
        named,
        period,
        byDefault ? why(one, period) : null);
  }

  private static Message why(Series one, int period) {
    Object source;
    if (!one.data.hasStatedPeriod()) {
      source =
          Spacing.of(one.data.dates())
              .map(spacing -> "from its " + spacing.label() + " dates")
              .orElse("found in its values");
    } else if (one.transforms.stream()
        .anyMatch(step -> step.isDifference() && step.lag() == period)) {
      source = "as in diff(" + period + ")";
    } else {
      source = Message.of("from ", Message.option("period"));
    }
    return Message.of(
        "The series has a season of period " + period + " (",
        source,
        "), so the null model is seasonal; ",
        Message.option("model", "ar"),
        " keeps the plain AR sieve.");
  }

  /**
   * Returns the plan for this series: under its model, and looking out for a transform that it
   * needs.
   */
  public Plan plan(Analysis asked) {
    return Plan.of(asked)
        .with(
            plan -> {
              plan.model = model;
              plan.transforms = series.transforms;
              plan.artefacts =
                  plan.checks.isEmpty()
                      ? List.of()
                      : ArtefactScan.of(series.raw, series.data, series.transforms);
              // A filter smears every event, and its start looks like one.
              plan.checks =
                  plan.checks.isEmpty() || Passband.of(series.raw).isEmpty()
                      ? plan.checks
                      : plan.checks.stream()
                          .filter(check -> !Check.standard().contains(check))
                          .toList();
              plan.adviser = new Adviser(series, plan.parts, plan.threads);
            });
  }
}
