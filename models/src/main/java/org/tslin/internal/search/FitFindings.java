package org.tslin.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.verdict.FindingFacts;
import org.tslin.internal.verdict.VerdictFacts;
import org.tslin.internal.whole.WholeFit;
import org.tslin.models.SearchState;

/**
 * A fit with the findings of its own test, or of its parent's.
 *
 * @param open whether every kind is worth a try, whatever was found: the tests often take one kind
 *     for another
 * @param registry reads the specs that a user's own fit advises
 */
record FitFindings(
    TimeSeries series,
    FittedModel fit,
    boolean tested,
    boolean open,
    VerdictFacts verdict,
    Registry registry)
    implements SearchState {
  @Override
  public boolean rejected() {
    return verdict.rejected();
  }

  @Override
  public OptionalInt found(Departure departure) {
    List<FindingFacts> all =
        verdict.findings().stream()
            .filter(
                one ->
                    verdict.named().contains(one.departure())
                        || one.status() == FindingFacts.Status.NOT_CONFIRMED)
            .filter(one -> one.departure() != Departure.UNSPECIFIED)
            .toList();
    if (departure == Departure.UNSPECIFIED) {
      return all.isEmpty() && verdict.named().contains(departure)
          ? OptionalInt.of(0)
          : OptionalInt.empty();
    }
    return IntStream.concat(
            all.stream().filter(one -> one.departure() == departure).mapToInt(FindingFacts::lag),
            IntStream.of(0)
                .filter(
                    any ->
                        open
                            && (departure == Departure.NONLINEAR_MEAN
                                || departure == Departure.CHANGING_VARIANCE)))
        .findFirst();
  }

  @Override
  public Optional<NullModel> larger(Departure departure) {
    return larger(fit, departure, found(departure).orElse(0), registry);
  }

  static Optional<NullModel> larger(
      FittedModel fit, Departure departure, int lag, Registry registry) {
    return fit instanceof Fit own
        ? own.larger(departure, lag).map(Recipe::unplaced)
        : fit.enlarged(departure, lag).map(registry::model);
  }

  @Override
  public NullModel withTerms(NullModel model) {
    LinearTerms terms =
        fit instanceof Fit own
            ? own.fixed().terms()
            : fit instanceof WholeFit whole ? whole.terms() : LinearTerms.NONE;
    return terms.effects().isEmpty()
        ? model
        : model.plus(
            Recipes.EMPTY.with(
                new LinearTerms(null, terms.effects(), terms.statedPeriod(), null, false)));
  }
}
