package org.tslin.internal.switching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Structure;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.text.Names;
import org.tslin.internal.whole.BuiltInWhole;
import org.tslin.models.Predictor;

/**
 * k hidden regimes that follow a Markov chain (Hamilton 1989). With u_t = x_t - mean[s_t] less any
 * regression, u_t = sum ar_i[s_t] u_{t-i} + sigma[s_t] e_t, where e is normal.
 */
public final class Markov extends BuiltInWhole {
  /** What differs between the regimes. */
  public enum Part {
    MEAN,
    AR,
    VARIANCE
  }

  private static final int MOST_STATES = 256;

  public final int k;
  public final int p;
  public final Set<Part> switching;

  /** The regimes that a row's density depends on, and their combinations. */
  final int memory;

  final int states;

  /** Where each block of the parameters starts; the means come first. */
  final int arAt;

  final int varianceAt;
  final int chainAt;
  final int regressionAt;

  public Markov(int k, int p, Set<Part> switching) {
    this.k = k;
    this.p = Orders.checked(p);
    this.switching = Set.copyOf(switching);
    memory = switching.contains(Part.MEAN) ? p + 1 : 1;
    if (k < 2 || k > 3 || Math.pow(k, memory) > MOST_STATES) {
      throw new InputException(
          "markov takes 2 regimes and up to 7 lags, or 3 regimes and up to 4, where the mean"
              + " switches");
    }
    if (p == 0 && switching.contains(Part.AR)) {
      throw new InputException(
          "markov has no lag whose coefficient could switch; give it one, as in"
              + " markov(2,1,switch=ar)");
    }
    states = (int) Math.pow(k, memory);
    arAt = count(Part.MEAN);
    varianceAt = arAt + p * count(Part.AR);
    chainAt = varianceAt + count(Part.VARIANCE);
    regressionAt = chainAt + k * (k - 1);
  }

  /** Reads a list such as mean&amp;variance. */
  public static Set<Part> parts(String list) {
    List<String> labels = Arrays.stream(Part.values()).map(Names::label).toList();
    return Pattern.compile("&")
        .splitAsStream(list + " ")
        .map(
            item -> {
              int index = labels.indexOf(item.strip().toLowerCase(Locale.ROOT));
              if (index < 0) {
                throw InputException.unknown("switch of markov", item.strip(), labels);
              }
              return Part.values()[index];
            })
        .collect(Collectors.toSet());
  }

  int count(Part part) {
    return switching.contains(part) ? k : 1;
  }

  int mean(int regime) {
    return regime % count(Part.MEAN);
  }

  int ar(int regime) {
    return arAt + p * (regime % count(Part.AR));
  }

  int variance(int regime) {
    return varianceAt + regime % count(Part.VARIANCE);
  }

  /** Each regime has the chance to stay and, of three, to move to the lower of the others. */
  int moved(int regime, int slot) {
    return slot == 0
        ? regime
        : slot == 1 && k == 3 ? (regime == 0 ? 1 : 0) : (regime == k - 1 ? k - 2 : k - 1);
  }

  @Override
  public String name() {
    return Names.spec(
        "markov",
        String.valueOf(k),
        String.valueOf(p),
        Names.option(
            "switch",
            switching.stream().sorted().map(Names::label).collect(Collectors.joining("&")),
            "mean"));
  }

  List<String> names(List<String> regressors) {
    List<String> names =
        new ArrayList<>(switching.contains(Part.MEAN) ? Orders.names("mean", k) : List.of("mean"));
    for (int s = 1; s <= count(Part.AR); s++) {
      names.addAll(Orders.names(switching.contains(Part.AR) ? "regime" + s + ".ar" : "ar", p));
    }
    IntStream.rangeClosed(1, count(Part.VARIANCE))
        .forEach(
            s ->
                names.add(switching.contains(Part.VARIANCE) ? "regime" + s + ".sigma2" : "sigma2"));
    for (int s = 0; s < k; s++) {
      names.add("stay" + (s + 1));
      if (k == 3) {
        names.add("move" + (s + 1) + (moved(s, 1) + 1));
      }
    }
    names.addAll(regressors);
    return names;
  }

  /** Returns the chance of each move, at [from][to]. */
  double[][] chain(double[] parameters) {
    double[][] chain = Kernels.square(k);
    for (int s = 0; s < k; s++) {
      chain[s][moved(s, k - 1)] = 1;
      for (int slot = 0; slot < k - 1; slot++) {
        chain[s][moved(s, slot)] = parameters[chainAt + s * (k - 1) + slot];
        chain[s][moved(s, k - 1)] -= parameters[chainAt + s * (k - 1) + slot];
      }
    }
    return chain;
  }

  /** Returns a chain's stationary law, by the Markov chain tree theorem. */
  static double[] stationary(double[][] chain) {
    double[] law = new double[chain.length];
    for (int s = 0; s < law.length; s++) {
      int a = (s + 1) % law.length;
      int b = (s + 2) % law.length;
      law[s] =
          law.length == 2
              ? chain[a][s]
              : chain[a][s] * chain[b][s] + chain[a][b] * chain[b][s] + chain[b][a] * chain[a][s];
    }
    Kernels.scale(law, 1 / Kernels.sum(law, 0, law.length), law.length);
    return law;
  }

  /**
   * Returns the stationary law of the states. A state's digits in base k are its regimes, the
   * newest last.
   */
  double[] firstStates(double[][] chain) {
    double[] law = stationary(chain);
    double[] first = new double[states];
    for (int state = 0; state < states; state++) {
      first[state] = 1;
      int rest = state;
      for (int lag = 1; lag < memory; lag++, rest /= k) {
        first[state] *= chain[rest / k % k][rest % k];
      }
      first[state] *= law[rest];
    }
    return first;
  }

  /** Writes the law of the next state, given that of the last. */
  void predict(double[][] chain, double[] last, int from, double[] next) {
    Arrays.fill(next, 0);
    for (int state = 0, regime = 0, base = 0; state < states; state++) {
      for (int s = 0; s < k; s++) {
        next[base + s] += last[from + state] * chain[regime][s];
      }
      regime = regime + 1 == k ? 0 : regime + 1;
      base = base + k == states ? 0 : base + k;
    }
  }

  /** Returns what the means add to the expected value in each state. */
  double[] offsets(double[] parameters) {
    double[] offsets = new double[states];
    for (int state = 0; state < states; state++) {
      offsets[state] = parameters[mean(state % k)];
      for (int i = 0, rest = state / k; i < p; i++, rest /= k) {
        offsets[state] -= parameters[ar(state % k) + i] * parameters[mean(rest % k)];
      }
    }
    return offsets;
  }

  @Override
  public int givenRows() {
    return p;
  }

  @Override
  public int minimumLength() {
    return p + 5 * regressionAt + 10;
  }

  @Override
  public Structure structure() {
    Structure changing = Structure.linear().withChangingVariance();
    return switching.equals(Set.of(Part.VARIANCE)) ? changing : changing.withNonlinearMean();
  }

  @Override
  public Predictor estimate(
      double[] series, double[][] regressors, List<String> names, @Nullable Predictor original) {
    return new MarkovPredictor(
        this,
        new MarkovSearch(this, series, regressors, names)
            .best(original instanceof MarkovPredictor own ? own.estimates().values() : null));
  }
}
