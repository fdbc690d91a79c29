package org.tslin.internal.inquiry;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.results.Ranked;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.search.LinearSearch;
import org.tslin.internal.search.Outline;
import org.tslin.internal.search.WiderSearch;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;

/**
 * The linear model once the wider ones have had their say.
 *
 * @param words what the winning family says of it, if a wider model won
 * @param remarks on a model of the other kind that fits about as well
 */
record WiderChoice(Trial trial, List<Ranked> ranking, String words, List<String> remarks) {
  private static final int MOST_TESTED = 2;

  /**
   * Takes the first of the wider models that passes. If all are rejected, as the plain one is, the
   * best of them stays.
   */
  static WiderChoice after(LinearChoice choice, List<LinearModel> ranked, Series series) {
    Trial plain = choice.best(ranked, series);
    if (plain.chosen().outline() == null || plain.verdict().excuse().isPresent()) {
      return new WiderChoice(choice.doubted(plain, ranked, series), List.of(), "", List.of());
    }
    WiderSearch.Found found =
        WiderSearch.of(
            plain.chosen(),
            plain.linear(),
            parents(plain, choice.search()),
            choice.tester().plan(),
            choice.tester().registry());
    List<Ranked> ranking =
        found.ranking().stream()
            .map(one -> new Ranked(2, one.name(), one.series().transforms, one.score()))
            .toList();
    WiderChoice rejected = null;
    for (WiderSearch.Entry entry :
        found.accepted().stream().limit(plain.verdict().rejected() ? MOST_TESTED : 1).toList()) {
      Trial trial =
          choice
              .tested(Objects.requireNonNull(entry.linear()))
              .filter(own -> own.linear().sound())
              .orElse(null);
      if (trial != null && !trial.verdict().rejected()) {
        return new WiderChoice(
            trial,
            ranking,
            entry.words(),
            Stream.ofNullable(found.closeRival())
                .map(rival -> AnswerWords.closeRival(rival.name(), "nonlinear"))
                .toList());
      }
      rejected =
          rejected == null && trial != null && plain.verdict().rejected()
              ? new WiderChoice(trial, ranking, entry.words(), List.of())
              : rejected;
    }
    return rejected != null
        ? new WiderChoice(
            choice.doubted(rejected.trial, ranked, series), ranking, rejected.words, List.of())
        : new WiderChoice(
            choice.doubted(plain, ranked, series),
            ranking,
            "",
            Stream.ofNullable(found.closeWider())
                .map(wider -> AnswerWords.closeRival(wider.name(), "linear"))
                .toList());
  }

  /**
   * The wider models are stationary, so they describe the series in place of a difference, or its
   * differences.
   */
  private static List<LinearModel> parents(Trial plain, LinearSearch search) {
    LinearModel chosen = plain.chosen();
    Series series = chosen.series();
    Outline outline = Objects.requireNonNull(chosen.outline());
    if (chosen.differences() == 0) {
      return List.of(chosen);
    }
    boolean rejected = plain.verdict().rejected();
    boolean differences =
        rejected
            && outline.d() > 0
            && series.data.regressorNames().isEmpty()
            && Gaps.of(series.values).length == 0;
    // Where the plain model passes, only a difference that its MA part half undoes can hide a
    // better one.
    boolean doubtful =
        rejected
            || (outline.bigD() == 0 && chosen.fit().orders().get(1) > 0)
            || !series.data.regressorNames().isEmpty();
    return Stream.of(
            differences
                ? search.stationary(series.after(Transform.DIFF))
                : Optional.<LinearModel>empty(),
            doubtful ? search.stationary(series) : Optional.<LinearModel>empty())
        .flatMap(Optional::stream)
        .map(own -> own.on(chosen.scale()))
        .toList();
  }
}
