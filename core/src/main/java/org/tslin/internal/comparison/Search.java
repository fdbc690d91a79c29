package org.tslin.internal.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.Departure;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.verdict.Planner;

/** Follows the verdicts' findings, depth first, to the first adequate model. */
public final class Search {
  static final int MOST_TESTED = 8;

  private final Analysis analysis;
  private final Registry registry;
  private final TimeSeries series;
  private final Progress progress;
  private final List<Candidate> all = new ArrayList<>();
  private final List<Candidate> tried = new ArrayList<>();
  private boolean cutShort;

  /** The adequate model, or the one that showed that the series must be cut. */
  private @Nullable Candidate last;

  private Search(Analysis analysis, Registry registry, TimeSeries series, Progress progress) {
    this.analysis = analysis;
    this.registry = registry;
    this.series = series;
    this.progress = progress;
  }

  public static Standings run(
      Analysis analysis, Registry registry, TimeSeries series, Progress progress) {
    return new Search(analysis, registry, series, progress).run();
  }

  private Standings run() {
    all.add(new Candidate(analysis.model().name(), analysis::model, series));
    Standings.requireAFit(all);
    visit(all.get(0));
    // The start has its say on a transform too, since a larger model can hide the need for one.
    int rows = Candidate.scoreTogether(all);
    Candidate chosen = last != null && last.adequate() ? last : null;
    return new Standings(
        List.copyOf(all),
        rows,
        chosen,
        new Reasons(all, Candidate::selected).ofSearch(tried, last, cutShort),
        Planner.afterComparison(
            Stream.of(Objects.requireNonNullElse(chosen, tried.get(0)), tried.get(0))
                .flatMap(each -> each.verdict().stream())
                .toList(),
            last == null || chosen != null ? null : last.verdict().orElseThrow()));
  }

  private void visit(Candidate reached) {
    Candidate model = withBestLaw(reached);
    if (tried.contains(model)) {
      return;
    }
    tried.add(model);
    model.test(analysis, progress);
    if (model.adequate() || model.next().filter(NextStep::cuts).isPresent()) {
      last = model;
      return;
    }
    for (String spec :
        model
            .verdict()
            .map(ruling -> Planner.candidates(ruling, model.fit().orElseThrow()))
            .orElse(List.of())) {
      if (last != null) {
        return;
      }
      if (tried.size() == MOST_TESTED) {
        cutShort = true;
        return;
      }
      visit(candidate(spec));
    }
  }

  /** The verdict allows any law of the errors, so BIC alone chooses that, at the cost of a fit. */
  private Candidate withBestLaw(Candidate start) {
    Candidate best = start;
    while (best.changingVariance()) {
      Optional<Candidate> rival =
          best.fit()
              .flatMap(fit -> fit.enlarged(Departure.NON_GAUSSIANITY, 0))
              .map(this::candidate);
      if (rival.isEmpty()) {
        break;
      }
      Candidate.scoreTogether(List.of(best, rival.get()));
      if (rival.get().bic() >= best.bic()) {
        break;
      }
      best = rival.get();
    }
    return best;
  }

  /** Fits a spec, unless it is a model that was reached before. */
  private Candidate candidate(String spec) {
    return known(spec)
        .orElseGet(
            () -> {
              Candidate fitted = new Candidate(spec, () -> registry.model(spec), series);
              Optional<Candidate> same = known(fitted.selected());
              if (same.isEmpty()) {
                all.add(fitted);
              }
              return same.orElse(fitted);
            });
  }

  private Optional<Candidate> known(String spec) {
    return all.stream()
        .filter(each -> each.name.equals(spec) || each.selected().equals(spec))
        .findFirst();
  }
}
