package org.tslin.internal.inquiry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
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
import org.tslin.internal.account.Account;
import org.tslin.internal.account.Blemish;
import org.tslin.internal.account.Premise;
import org.tslin.internal.account.Rescaling;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.means.DefaultModel;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.results.Bound;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.Series;
import org.tslin.models.Ar;

/**
 * Ranks the linear accounts of a series over its scales and outlines, keeping what the user stated.
 */
final class Proposals {
  private final NullModel model;
  private final @Nullable Recipe terms;
  private final int threads;

  /**
   * @param model the default, or the user's model or terms
   */
  Proposals(NullModel model, int threads) {
    this.model = model;
    this.threads = threads;
    terms =
        model instanceof Recipe recipe
                && recipe.mean() == null
                && (recipe.terms().season() == null || !recipe.terms().season().fixed())
                && recipe.terms().statedPeriod() == 0
                && recipe.held().isEmpty()
            ? recipe
            : null;
  }

  private boolean statesMean() {
    return terms == null && !(model instanceof DefaultModel);
  }

  private List<Effect> stated() {
    return terms == null ? List.of() : terms.terms().effects();
  }

  /** Returns the series with its gaps in place. Holidays close up, unless a season needs them. */
  Series placed(Series series) {
    Series placed = series.gaps.placed();
    if (placed != null && placed.error == null) {
      return placed;
    }
    if (statesMean()) {
      return Bound.of(series, model, false).series();
    }
    Series gapped = series.gaps.seasonal();
    return gapped != null
            && gapped.error == null
            && ((terms != null && terms.keepsPlaces())
                || new Outlines(gapped.data, stated()).seasonal())
        ? gapped
        : series;
  }

  List<Proposal> of(Series series) {
    TimeSeries frame = series.data;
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
        Premise premise = Premise.of(fitted, EnumSet.complementOf(EnumSet.of(Blemish.Kind.TREND)));
        // Orders that the model chooses must be chosen again on each scale.
        String base = model.name();
        return ranked(
            scales(series, premise.start()).stream()
                .map(scale -> proposal(series, scale, null, base, scale.search(premise))));
      }
    }
    List<Outline> outlines = new Outlines(frame, stated()).all();
    int start =
        2
            + outlines.stream()
                .mapToInt(outline -> outline.bigD() * outline.period())
                .max()
                .orElse(0);
    return ranked(
        Stream.concat(
            search(series, outlines, scales(series, start), start).stream(),
            explosive(series, start).stream()));
  }

  /** The search fits stationary filters alone, so an explosive autoregression is scored here. */
  private Optional<Proposal> explosive(Series series, int start) {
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
    int rows = series.values.length - start;
    double score =
        -2 * fit.logLikelihood().orElseThrow() * rows / fitted.residualCount()
            + (fit.arOrder() + 1) * Math.log(rows);
    Rescaling levels = Rescaling.of(series.values, start).get(0);
    return Optional.of(
        new Proposal(
            series,
            levels,
            null,
            fit.selected().orElseThrow().name(),
            List.of(),
            new Account(
                List.of(fit.arOrder(), 0, 0, 0),
                List.of(),
                score,
                0,
                false,
                0,
                levels.values(),
                levels.values())));
  }

  /**
   * Accounts are ranked on the rows that all have. This searches one again on all of its own rows,
   * where an early event may show.
   */
  Proposal onOwnRows(Proposal ranked, Series series) {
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

  /** Returns the best account of a series as it is, without differences or seasonal ARMA terms. */
  Optional<Proposal> stationary(Series series) {
    return statesMean()
        ? Optional.empty()
        : search(
                series,
                new Outlines(series.data, stated()).stationary(),
                Rescaling.of(series.values, 2).subList(0, 1),
                2)
            .stream()
            .findFirst();
  }

  /** Returns a proposal's mean as a plain autoregression. */
  String autoregression(Proposal proposal, int order) {
    return base(
        Objects.requireNonNull(proposal.outline()),
        List.of(order, 0, 0, 0),
        proposal.series().data);
  }

  /**
   * The user's own transform settles the scale, and so does a regressor, whose units follow the
   * series'.
   */
  private static List<Rescaling> scales(Series series, int start) {
    List<Rescaling> all = Rescaling.of(series.values, start);
    return series.transforms.isEmpty()
            && series.data.regressorNames().isEmpty()
            && !Symptoms.counts(series.values)
        ? all
        : all.subList(0, 1);
  }

  private List<Proposal> search(
      Series series, List<Outline> outlines, List<Rescaling> scales, int start) {
    List<Supplier<Proposal>> jobs = new ArrayList<>();
    for (Outline outline : outlines) {
      outline
          .premise(series.data, stated(), start)
          .ifPresent(
              premise ->
                  scales.forEach(
                      scale ->
                          jobs.add(
                              () -> {
                                Account account = scale.search(premise);
                                return proposal(
                                    series,
                                    scale,
                                    outline,
                                    base(outline, account.orders(), series.data),
                                    account);
                              })));
    }
    Proposal[] found = new Proposal[jobs.size()];
    Parallel.forEach(jobs.size(), threads, () -> i -> found[i] = jobs.get(i).get());
    return ranked(Arrays.stream(found));
  }

  private String base(Outline outline, List<Integer> orders, TimeSeries frame) {
    String spec = outline.spec(orders, frame, stated());
    return terms == null || terms.variance() == null
        ? spec
        : spec + "+" + terms.variance().spec(terms.law().option());
  }

  private Proposal proposal(
      Series series, Rescaling scale, @Nullable Outline outline, String base, Account account) {
    boolean profiled = model instanceof Recipe recipe && recipe.variance() != null;
    return new Proposal(
        scale.transform() == null ? series : series.after(scale.transform()),
        scale,
        outline,
        base,
        account.blemishes().stream().filter(one -> !profiled || !one.kind().ofVariance()).toList(),
        account);
  }

  private static List<Proposal> ranked(Stream<Proposal> all) {
    return all.filter(one -> Double.isFinite(one.score()))
        .sorted(Comparator.comparingDouble(Proposal::score))
        .toList();
  }
}
