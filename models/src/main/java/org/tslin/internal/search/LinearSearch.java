package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.checks.SearchParts;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.means.ArimaSearch;
import org.tslin.internal.means.DefaultModel;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Passband;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.Series;
import org.tslin.models.Ar;
import org.tslin.models.Criterion;
import org.tslin.models.Intervention;
import org.tslin.models.SearchTerm;

/**
 * Ranks the linear models of a series over its scales and outlines, keeping what the user stated.
 * Logs and differences are chosen here alone.
 */
public final class LinearSearch {
  private static final double CLOSE = 12;

  private final NullModel model;
  private final @Nullable Recipe terms;
  private final List<SearchTerm> registered;
  private final int threads;

  /**
   * @param model the default, or the user's model or terms
   */
  public LinearSearch(NullModel model, SearchParts parts, int threads) {
    this(model, parts.of(SearchTerm.class), threads);
  }

  private LinearSearch(NullModel model, List<SearchTerm> registered, int threads) {
    this.model = model;
    this.threads = threads;
    this.registered = registered;
    terms =
        model instanceof Recipe recipe
                && recipe.mean() == null
                && (recipe.terms().season() == null || !recipe.terms().season().fixed())
                && recipe.terms().statedPeriod() == 0
                && recipe.held().isEmpty()
            ? recipe
            : null;
  }

  /**
   * Returns how far behind the best a model on this scale may be, and still count if it passes its
   * test.
   */
  public static double claim(Scale scale) {
    return scale.isLevels() ? 2 * CLOSE : CLOSE;
  }

  /**
   * Returns the search for a filtered series. The edges of its band need a long autoregression. A
   * filter smears every event, and its ringing is no season, so only the variance may have terms.
   */
  public LinearSearch behindFilter(double[] values) {
    if (!(model instanceof DefaultModel)) {
      return this;
    }
    int order =
        Ar.selected()
            .withCriterion(Criterion.AIC)
            .withMaximum(Passband.longestSieve(values.length))
            .fit(values)
            .arOrder();
    return new LinearSearch(
        Ar.of(order),
        registered.stream().filter(term -> term.kind() == SearchTerm.Kind.VARIANCE).toList(),
        threads);
  }

  public boolean statesMean() {
    return terms == null && !(model instanceof DefaultModel);
  }

  private List<SearchTerm> sought(double[] values) {
    return sought(registered, values);
  }

  /**
   * Where most values are equal, every other one would be an event. That is then the law of the
   * errors.
   */
  static List<SearchTerm> sought(List<SearchTerm> all, double[] values) {
    return !mostlyEqual(values)
        ? all
        : all.stream()
            .filter(
                term -> !(term instanceof Intervention) && term.kind() != SearchTerm.Kind.VARIANCE)
            .toList();
  }

  static boolean mostlyEqual(double[] values) {
    return Symptoms.commonestShare(Gaps.joined(values.clone())) > 0.5;
  }

  private List<Effect> stated() {
    return terms == null ? List.of() : terms.terms().effects();
  }

  /**
   * Whether the model will count rows, so that the holidays of this series must keep their places.
   */
  public boolean keepsPlaces(TimeSeries gapped) {
    return (terms != null && terms.keepsPlaces())
        || new Outlines(gapped, stated(), registered).seasonal();
  }

  /** Returns the models, the best first. */
  public List<LinearModel> of(Series series) {
    return of(series, true);
  }

  /** Returns those on the scale that the series has. */
  public List<LinearModel> asItIs(Series series) {
    return of(series, false);
  }

  private List<LinearModel> of(Series series, boolean rescales) {
    TimeSeries frame = series.data;
    List<SearchTerm> sought = sought(series.values);
    if (statesMean() || (terms != null && terms.variance() != null)) {
      Workbench fitted = Workbench.fitted(model, frame);
      boolean follows =
          model instanceof Recipe recipe
              ? recipe.variance() != null && recipe.variance().dependsOnPast()
              : !fitted.structure().constantVariance();
      if (!fitted.structure().linearMean() || follows || fitted.width() > 1) {
        throw InputException.of(
            Message.command("diagnose"),
            " starts from a linear model of one series, and "
                + model.name()
                + " is none; give it only linear terms, or test that model with ",
            Message.command("test"));
      }
      if (statesMean()) {
        boolean takesTerms = fitted.fit() instanceof BufferedFit own && own.takesTerms();
        BaseModel base = BaseModel.of(fitted, takesTerms ? sought : List.of());
        // Orders that the model chooses must be chosen again on each scale.
        return ranked(
            scales(series, base.start(), base.sought()).stream()
                .map(
                    scale ->
                        found(series, scale, null, model, new TermSearch(base, scale).best())));
      }
    }
    List<Outline> outlines = new Outlines(frame, stated(), sought).all();
    int start =
        2
            + outlines.stream()
                .mapToInt(outline -> outline.bigD() * outline.period())
                .max()
                .orElse(0);
    return withoutIdleDifference(
        ranked(
            Stream.concat(
                search(
                    series,
                    outlines,
                    rescales ? scales(series, start, sought) : List.of(Scale.levels(series.values)),
                    start)
                    .stream(),
                explosive(series, start).stream())));
  }

  /**
   * A seasonal MA root at 1 undoes a seasonal difference, and leaves a fixed pattern. Only the
   * exact likelihood shows that.
   */
  private static List<LinearModel> withoutIdleDifference(List<LinearModel> ranked) {
    LinearModel top = ranked.isEmpty() ? null : ranked.get(0);
    if (top == null || top.outline() == null || top.outline().bigD() == 0) {
      return ranked;
    }
    List<LinearModel> fixed =
        ranked.stream().filter(one -> one.outline() == null || one.outline().bigD() == 0).toList();
    boolean undone =
        !fixed.isEmpty()
            && fixed.get(0).score() < top.score() + 3 * CLOSE
            && Candidate.quick(top.keeping(term -> !term.ofVariance()).model(), top.series().data)
                .fit()
                .filter(fit -> fit instanceof Fit own && ArimaSearch.undoesSeasonalDifference(own))
                .isPresent();
    return undone ? fixed : ranked;
  }

  /** The search fits stationary filters alone, so an explosive autoregression is scored here. */
  private Optional<LinearModel> explosive(Series series, int start) {
    if (!series.data.regressorNames().isEmpty()
        || !stated().isEmpty()
        || Gaps.of(series.values).length > 0) {
      return Optional.empty();
    }
    Workbench fitted = Workbench.fitted(Ar.selected(), series.data);
    if (!Symptoms.explosive(fitted)) {
      return Optional.empty();
    }
    FittedModel fit = fitted.fit();
    Scale levels = Scale.levels(series.values);
    return FitScores.of(fitted, series.values.length - start, Map.of())
        .map(
            score ->
                new LinearModel(
                    series,
                    levels,
                    null,
                    fit.selected().orElseThrow(),
                    List.of(),
                    new TermFit(
                        List.of(fit.arOrder(), 0, 0, 0),
                        List.of(),
                        score,
                        false,
                        0,
                        false,
                        false,
                        0,
                        levels.values(),
                        levels.values())));
  }

  /**
   * Models are ranked on the rows that all have. This searches one again on all of its own rows,
   * where an early event may show.
   */
  public LinearModel onOwnRows(LinearModel ranked, Series series) {
    Outline outline = ranked.outline();
    return outline == null
        ? ranked
        : search(
                series,
                List.of(outline),
                List.of(ranked.scale()),
                1 + outline.d() + outline.bigD() * outline.period())
            .stream()
            .findFirst()
            .orElse(ranked);
  }

  /** Returns the best model of a series as it is, without differences or seasonal ARMA terms. */
  public Optional<LinearModel> stationary(Series series) {
    return statesMean()
        ? Optional.empty()
        : search(
                series,
                new Outlines(series.data, stated(), registered).stationary(),
                List.of(Scale.levels(series.values)),
                2)
            .stream()
            .findFirst();
  }

  /** Returns a model with a plain autoregression for its ARMA. */
  public LinearModel autoregression(LinearModel own, int order) {
    return own.with(
        base(Objects.requireNonNull(own.outline()), List.of(order, 0, 0, 0), own.series().data));
  }

  /**
   * The user's own transform settles the scale, and so does a regressor, whose units follow the
   * series'.
   */
  private static List<Scale> scales(Series series, int start, List<SearchTerm> sought) {
    return series.transforms.isEmpty()
            && series.data.regressorNames().isEmpty()
            && !Symptoms.counts(series.values)
        ? Scale.of(series.values, start, sought)
        : List.of(Scale.levels(series.values));
  }

  private List<LinearModel> search(
      Series series, List<Outline> outlines, List<Scale> scales, int start) {
    List<Supplier<LinearModel>> jobs = new ArrayList<>();
    for (Outline outline : outlines) {
      for (BaseModel base :
          outline.base(series.data, stated(), start, sought(series.values)).stream().toList()) {
        for (Scale scale : scales) {
          jobs.add(
              () -> {
                TermFit fit = new TermSearch(base, scale).best();
                return found(series, scale, outline, base(outline, fit.orders(), series.data), fit);
              });
        }
      }
    }
    LinearModel[] found = new LinearModel[jobs.size()];
    Parallel.forEach(jobs.size(), threads, () -> i -> found[i] = jobs.get(i).get());
    return ranked(Arrays.stream(found));
  }

  private NullModel base(Outline outline, List<Integer> orders, TimeSeries frame) {
    NullModel own = outline.model(orders, frame, stated());
    return terms == null ? own : own.plus(terms.with(LinearTerms.NONE));
  }

  private LinearModel found(
      Series series, Scale scale, @Nullable Outline outline, NullModel base, TermFit fit) {
    boolean profiled = model instanceof Recipe recipe && recipe.variance() != null;
    return new LinearModel(
            scale.transform() == null ? series : series.after(scale.transform()),
            scale,
            outline,
            base,
            fit.terms(),
            fit)
        .keeping(term -> !profiled || !term.ofVariance());
  }

  private static List<LinearModel> ranked(Stream<LinearModel> all) {
    return all.filter(one -> Double.isFinite(one.score()))
        .sorted(Comparator.comparingDouble(LinearModel::score))
        .toList();
  }
}
