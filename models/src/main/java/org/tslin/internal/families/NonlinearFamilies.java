package org.tslin.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.densities.StudentT;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.NormalLaw;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.means.ArModel;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.regimes.Estar;
import org.tslin.internal.regimes.RegimeModel;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.switching.InMean;
import org.tslin.internal.switching.Markov;
import org.tslin.internal.switching.Thresholds;
import org.tslin.internal.variances.Garch;
import org.tslin.internal.variances.Gjr;
import org.tslin.internal.whole.Ingarch;
import org.tslin.internal.whole.WholeFit;
import org.tslin.models.Mean;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchState;

/** The families of hidden regimes, smooth transitions, products, risk premia and counts. */
public abstract class NonlinearFamilies implements ModelFamily {
  public static final ModelFamily MARKOV =
      new NonlinearFamilies("markov", "a Markov-switching model") {
        @Override
        public List<NullModel> candidates(SearchState state) {
          if (state.fit() instanceof WholeFit fit && fit.model() instanceof Markov own) {
            return neighbours(own).map(state::withTerms).toList();
          }
          return !asksForMean(state)
              ? List.of()
              : Stream.of(
                      new Markov(2, 1, Set.of(Markov.Part.MEAN)),
                      new Markov(2, 1, Set.of(Markov.Part.AR)),
                      new Markov(
                          2,
                          Math.min(2, state.fit().arOrder()),
                          Set.of(Markov.Part.MEAN, Markov.Part.VARIANCE)))
                  .map(state::withTerms)
                  .toList();
        }

        /**
         * Its regimes are fitted to every row, which is freer than its count of parameters says.
         */
        @Override
        public double charge(FittedModel fit, int rows) {
          return 2;
        }
      };

  public static final ModelFamily ESTAR =
      new NonlinearFamilies("estar", "an exponential smooth transition") {
        @Override
        public List<NullModel> candidates(SearchState state) {
          return !asksForMean(state)
              ? List.of()
              : Stream.of(true, false)
                  .map(
                      symmetric ->
                          state.withTerms(
                              Recipes.EMPTY.with(Estar.chosen(disturbances(state), 2, symmetric))))
                  .toList();
        }
      };

  public static final ModelFamily BILINEAR =
      new NonlinearFamilies("bilinear", "a bilinear model") {
        @Override
        public List<NullModel> candidates(SearchState state) {
          return !asksForMean(state)
              ? List.of()
              : Products.likeliest(disturbances(state)).stream()
                  .map(mean -> state.withTerms(Recipes.EMPTY.with(mean)))
                  .toList();
        }

        @Override
        public double charge(FittedModel fit, int rows) {
          return 2 * Math.log(Products.CHOICES);
        }
      };

  public static final ModelFamily IN_MEAN =
      new NonlinearFamilies("in-mean", "a GARCH in the mean") {
        @Override
        public List<NullModel> candidates(SearchState state) {
          if (!(state.fit() instanceof Fit fit)
              || !(fit.fixed().variance() instanceof Garch || fit.fixed().variance() instanceof Gjr)
              || !fit.structure().orElseThrow().linearMean()
              || !isStationary(fit)
              || state.found(Departure.NONLINEAR_MEAN).isEmpty()) {
            return List.of();
          }
          Recipe own = fit.fixed().unplaced();
          return List.of(
              new InMean.Pending(
                  InMean.Risk.SD,
                  own.with(ArModel.of(fit.armaParameters()))
                      .with(own.law() == NormalLaw.INSTANCE ? own.law() : new StudentT())));
        }
      };

  public static final ModelFamily INGARCH =
      new NonlinearFamilies("ingarch", "a linear model of counts") {
        @Override
        public Role role() {
          return Role.ALWAYS;
        }

        @Override
        public List<NullModel> candidates(SearchState state) {
          double[] x = state.series().values();
          if (!Symptoms.counts(x)
              || Gaps.of(x).length > 0
              || !(state.fit() instanceof Fit fit)
              || !fit.structure().orElseThrow().isLinear()) {
            return List.of();
          }
          return Arrays.stream(Ingarch.Counts.values())
              .flatMap(
                  law ->
                      Stream.of(
                          new Ingarch(0, 0, law), new Ingarch(1, 0, law), new Ingarch(1, 1, law)))
              .map(state::withTerms)
              .toList();
        }
      };

  public static final ModelFamily SETAR =
      new NonlinearFamilies("setar", "a threshold model") {
        @Override
        public List<NullModel> candidates(SearchState state) {
          if (state.fit() instanceof Fit fit
              && fit.fixed().mean() instanceof RegimeModel own
              && !own.smooth()
              && !fit.heteroscedastic()) {
            int p = fit.arOrder();
            int delay = Objects.requireNonNull(own.delay());
            return Stream.concat(
                    state.larger(Departure.NONLINEAR_MEAN).stream(),
                    Stream.of(
                            new Thresholds(List.of(p, p), delay, Thresholds.VALUE, true),
                            new Thresholds(List.of(p, p, p), delay, Thresholds.VALUE, false))
                        .map(state::withTerms))
                .toList();
          }
          if (!asksForMean(state)) {
            return state.tested() && state.found(Departure.NONLINEAR_MEAN).isPresent()
                ? state.larger(Departure.NONLINEAR_MEAN).stream().toList()
                : List.of();
          }
          int p = Math.max(1, Math.min(2, state.fit().arOrder()));
          return Stream.concat(
                  Stream.concat(
                      state.larger(Departure.NONLINEAR_MEAN).stream()
                          .filter(
                              any ->
                                  state.fit().arOrder() > HIGHEST || state.series().length() < 100),
                      Stream.of(Mean.setar())
                          .filter(any -> state.series().length() >= 100)
                          .map(state::withTerms)),
                  Stream.concat(
                          Stream.of(Thresholds.CHANGE), state.series().regressorNames().stream())
                      .map(
                          by ->
                              state.withTerms(
                                  new Thresholds(
                                      List.of(p, p),
                                      by.equals(Thresholds.CHANGE) ? 1 : 0,
                                      by,
                                      false))))
              .toList();
        }

        /** A threshold is the best of many, and so gains more by chance than a coefficient does. */
        @Override
        public double charge(FittedModel fit, int rows) {
          return 2.0
              * fit.parameters().keySet().stream()
                  .filter(name -> name.startsWith("threshold"))
                  .count();
        }
      };

  /** The highest order that a bare setar chooses. */
  private static final int HIGHEST = 5;

  private final String name;
  private final String noun;

  private NonlinearFamilies(String name, String noun) {
    this.name = name;
    this.noun = noun;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String noun() {
    return noun;
  }

  private static boolean isStationary(Fit fit) {
    LinearForm form = fit.linearForm();
    return form != null
        && form.differences.length == 0
        && fit.fixed().terms().season() == null
        && fit.fixed().held().isEmpty();
  }

  /** Whether a stationary linear fit has left what a nonlinear mean may mend. */
  private static boolean asksForMean(SearchState state) {
    return state.fit() instanceof Fit fit
        && !fit.heteroscedastic()
        && isStationary(fit)
        && state.found(Departure.NONLINEAR_MEAN).isPresent();
  }

  /** Returns the series less the regression of its linear fit. */
  private static double[] disturbances(SearchState state) {
    return Objects.requireNonNull(((Fit) state.fit()).linearForm())
        .disturbances(Gaps.joined(state.series().values()));
  }

  /**
   * Returns the models with a lag more or less, a part that switches or no longer does, or a third
   * regime.
   */
  private static Stream<Markov> neighbours(Markov own) {
    List<Markov> all = new ArrayList<>();
    for (Markov.Part part : Markov.Part.values()) {
      Set<Markov.Part> other = new HashSet<>(own.switching);
      if (other.remove(part)
          ? !other.isEmpty()
          : other.add(part) && (own.p > 0 || part != Markov.Part.AR)) {
        all.add(new Markov(own.k, own.p, other));
      }
    }
    if (own.p < 2) {
      all.add(new Markov(own.k, own.p + 1, own.switching));
    }
    if (own.p > (own.switching.contains(Markov.Part.AR) ? 1 : 0)) {
      all.add(new Markov(own.k, own.p - 1, own.switching));
    }
    if (own.k == 2 && own.p < 2 && own.switching.equals(Set.of(Markov.Part.MEAN))) {
      all.add(new Markov(3, own.p, own.switching));
    }
    return all.stream();
  }
}
