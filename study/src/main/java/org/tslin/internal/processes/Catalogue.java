package org.tslin.internal.processes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tslin.internal.text.SpecTerm;
import org.tslin.study.DataProcess;

/**
 * The named processes. In the descriptions x1 is x_{t-1}, e1 is e_{t-1}, u = sqrt(h) e, v is
 * standard normal and G is the logistic function.
 */
public final class Catalogue {
  public static final List<Entry> ENTRIES = new Catalogue().entries;

  private final List<Entry> entries = new ArrayList<>();

  public record Entry(DataProcess process, String description) {}

  /** The next conditional variance, from the last one and the errors u before t. */
  @FunctionalInterface
  private interface Variance extends Serializable {
    double at(int t, double[] u, double h);
  }

  private Catalogue() {
    entries.add(new Entry(Parametric.armaGarch("iid", Map.of()), "x = e"));
    psaradakisVavra();
    mahdi();
    penaRodriguez();
    tuning();
    heldOut();
    entries.addAll(new Families().entries);
    entries.addAll(Blemished.entries());
    entries.addAll(LinearFilters.entries());
  }

  private void psaradakisVavra() {
    arma("M1", "ar1=0.8");
    arma("M2", "ar1=0.6 ar2=-0.5");
    arma("M3", "ma1=0.8");
    arma("M4", "ar1=0.8 ar2=0.15 ma1=0.3");
    arma("M5", "ar1=0.6 ma1=0.4");
    threshold("M6");
    loop("M7", "-0.5 x1 if x1 <= 1, else 0.4 x1; + e", PaperLoops.threshold(1, -0.5, 0.4));
    loop("M8", "(-0.5 + 0.9 G(x1)) x1 + e", PaperLoops.transition(-0.5, 0.9));
    loop("M9", "(0.8 - 1.6 G(x1)) x1 + e", PaperLoops.transition(0.8, -1.6));
    loop("M10", "0.8 sqrt|x1| + e", PaperLoops::root);
    loop("M11", "y^2 + e, y = 0.6 y1 + v", PaperLoops::squaredLatent);
    arma("M12", "omega=0.1 alpha1=0.6");
    arma("M13", "omega=0.01 alpha1=0.12 beta1=0.85");
    entries.add(
        new Entry(
            new Recursion("M14", PaperLoops::exponentialVariance).unscalable(),
            "x = u, ln h = 0.01 + 0.3 (|e1| - E|e|) - 0.8 e1 + 0.9 ln h1"));
    bilinear("M15", 0.8);
    loop("M16", "0.5 - (0.4 - 0.4 e1) x1 + e", PaperLoops::randomSlope);
    loop("M17", "0.8 e2^2 + e", PaperLoops::squaredShock);
    nonlinearMa("M18");
  }

  private void mahdi() {
    arma("A1", "ar1=-0.9");
    arma("A2", "ar1=0.6 ar2=-0.5");
    arma("A3", "ma1=0.8");
    arma("A4", "ar1=0.8 ar2=0.15 ma1=0.3");
    arma("A5", "ar1=0.6 ma1=0.4");
    arma("A6", "omega=0.1 alpha1=0.3 beta1=0.5");
    arma("A7", "ar1=0.5 omega=0.1 alpha1=0.4");
    arma("A8", "ar1=0.5 omega=0.1 alpha1=0.3 beta1=0.5");
    threshold("B3");
    arma("B4", "ar1=0.2 omega=0.2 alpha1=0.2 alpha2=0.2");
    arma("D1", "ar1=0.5 omega=0.01 alpha1=0.4 alpha2=0.3");
    arma("D2", "ar1=0.5 omega=0.01 alpha1=0.4 beta1=0.5");
    arma("D3", "ar1=0.5 ar2=0.2 omega=0.01 alpha1=0.4 alpha2=0.2");
    heteroscedastic(
        "D4",
        "(0.4 + 0.5 [x1 > 0]) x1 + u, h = 0.1 + (0.3 + 0.4 [u1 < 0]) u1^2 + 0.4 h1",
        (t, x, u) -> (x[t - 1] > 0 ? 0.9 : 0.4) * x[t - 1] + u[t],
        (t, u, h) -> 0.1 + (u[t - 1] < 0 ? 0.7 : 0.3) * u[t - 1] * u[t - 1] + 0.4 * h);
  }

  private void penaRodriguez() {
    add(
        "K1",
        "-0.4 e1 + 0.3 e2 + 0.5 e e2 + e",
        (t, x, e) -> -0.4 * e[t - 1] + (0.3 + 0.5 * e[t]) * e[t - 2] + e[t]);
    nonlinearMa("K2");
    bilinear("K3", 0);
    bilinear("K4", 0.8);
    // The paper subtracts its MA terms, so their signs are turned here.
    String[] models = {
      "ma1=0.5",
      "ma1=0.8",
      "ma1=0.6 ma2=-0.3",
      "ar1=0.1 ar2=0.3",
      "ar1=1.3 ar2=-0.35",
      "ar1=0.7 ma1=0.4",
      "ar1=0.7 ma1=0.9",
      "ar1=0.4 ma1=0.6 ma2=-0.3",
      "ar1=0.7 ma1=-0.7 ma2=0.15",
      "ar1=0.7 ar2=0.2 ma1=-0.5",
      "ar1=0.7 ar2=0.2 ma1=0.5",
      "ar1=0.9 ar2=-0.4 ma1=-1.2 ma2=0.3",
      "ar1=0.5",
      "ar1=0.8",
      "ar1=1.1 ar2=-0.35",
      "ma1=-0.8 ma2=0.5",
      "ma1=0.6 ma2=-0.3",
      "ar1=0.5 ma1=0.7",
      "ar1=-0.5 ma1=-0.7",
      "ar1=0.3 ma1=-0.8 ma2=0.5",
      "ar1=0.8 ma1=0.5 ma2=-0.3",
      "ar1=1.2 ar2=-0.5 ma1=-0.9",
      "ar1=0.3 ar2=-0.2 ma1=0.7",
      "ar1=0.9 ar2=-0.4 ma1=-1.2 ma2=0.3"
    };
    for (int i = 0; i < models.length; i++) {
      arma("PR" + (i + 1), models[i]);
    }
  }

  private void tuning() {
    add(
        "T1",
        "(-0.5 + 1.4 exp(-x1^2)) x1 + e",
        (t, x, e) -> (-0.5 + 1.4 * Math.exp(-x[t - 1] * x[t - 1])) * x[t - 1] + e[t]);
    add(
        "T2",
        "0.9 x1 if |x1| <= 1, else -0.3 x1; + e",
        (t, x, e) -> (Math.abs(x[t - 1]) <= 1 ? 0.9 : -0.3) * x[t - 1] + e[t]);
    add(
        "T3",
        "-0.5 x3 if x3 <= 0, else 0.4 x3; + e",
        (t, x, e) -> (x[t - 3] <= 0 ? -0.5 : 0.4) * x[t - 3] + e[t]);
    add("T4", "0.7 sin(1.5 x2) + e", (t, x, e) -> 0.7 * Math.sin(1.5 * x[t - 2]) + e[t]);
    arma("T5", "omega=0.4 alpha3=0.5");
    add("T6", "0.5 e1 e3 + e", (t, x, e) -> 0.5 * e[t - 1] * e[t - 3] + e[t]);
    add("T7", "1.4 e if x2 < 0, else 0.8 e", (t, x, e) -> (x[t - 2] < 0 ? 1.4 : 0.8) * e[t]);
    add(
        "T8",
        "0.2 (e1^3 - 3 e1) + e",
        (t, x, e) -> 0.2 * (e[t - 1] * e[t - 1] - 3) * e[t - 1] + e[t]);
  }

  private void heldOut() {
    add(
        "H1",
        "(0.3 - 1.6 exp(-x2^2 / 2)) x2 + e",
        (t, x, e) -> (0.3 - 1.6 * Math.exp(-x[t - 2] * x[t - 2] / 2)) * x[t - 2] + e[t]);
    add(
        "H2",
        "0.3 x1 + (0.4 - 0.9 G(3 x4)) x4 + e",
        (t, x, e) ->
            0.3 * x[t - 1] + (0.4 - 0.9 * PaperLoops.logistic(3 * x[t - 4])) * x[t - 4] + e[t]);
    add("H3", "sign(x1) + e", (t, x, e) -> Math.signum(x[t - 1]) + e[t]);
    add("H4", "0.8 cos(x2) + e", (t, x, e) -> 0.8 * Math.cos(x[t - 2]) + e[t]);
    add("H5", "0.4 x2 e1 + e", (t, x, e) -> 0.4 * x[t - 2] * e[t - 1] + e[t]);
    heteroscedastic(
        "H6",
        "u, h = 0.1 + (0.02 + 0.3 [u1 < 0]) u1^2 + 0.7 h1",
        (t, x, u) -> u[t],
        (t, u, h) -> 0.1 + (u[t - 1] < 0 ? 0.32 : 0.02) * u[t - 1] * u[t - 1] + 0.7 * h);
    arma("H7", "omega=0.5 alpha2=0.45");
    add("H8", "exp(0.4 tanh(x3)) e", (t, x, e) -> Math.exp(0.4 * Math.tanh(x[t - 3])) * e[t]);
    add(
        "H9",
        "-0.7 x3 if |x3| < 1.2, else 0.4 x3; + e",
        (t, x, e) -> (Math.abs(x[t - 3]) < 1.2 ? -0.7 : 0.4) * x[t - 3] + e[t]);
    latent("H10", "exp(0.2 y) e, y = 0.9 y1 + v", 0.9, (t, y, e) -> Math.exp(0.2 * y[t]) * e[t]);
  }

  private void threshold(String name) {
    loop(name, "0.8 x1 if x1 <= -1, else -0.8 x1; + e", PaperLoops.threshold(-1, 0.8, -0.8));
  }

  private void bilinear(String name, double ma) {
    loop(name, "0.4 x1 - 0.3 x2 + (" + ma + " + 0.5 x1) e1 + e", PaperLoops.bilinear(ma));
  }

  private void nonlinearMa(String name) {
    loop(name, "-0.3 e1 + (0.2 + 0.4 e1 - 0.25 e2) e2 + e", PaperLoops::nonlinearMa);
  }

  private void loop(String name, String description, Recursion.Loop loop) {
    entries.add(new Entry(new Recursion(name, loop), "x = " + description));
  }

  private void add(String name, String description, DataProcess.Equation equation) {
    entries.add(new Entry(DataProcess.of(name, equation), "x = " + description));
  }

  private void arma(String name, String parameters) {
    Map<String, Double> values =
        SpecTerm.parse("arma(" + parameters.replace(' ', ',') + ")")
            .get(0)
            .options()
            .entrySet()
            .stream()
            .collect(
                Collectors.toMap(Map.Entry::getKey, entry -> Double.valueOf(entry.getValue())));
    entries.add(new Entry(Parametric.armaGarch(name, values), parameters));
  }

  /** A function of the innovations and of a hidden Gaussian AR(1). */
  private void latent(String name, String description, double ar, DataProcess.Equation equation) {
    entries.add(
        new Entry(
            new Recursion(
                name,
                (x, e, random) -> {
                  PaperLoops.latent(x, ar, random);
                  for (int t = 0; t < x.length; t++) {
                    x[t] = equation.at(t, x, e);
                  }
                }),
            "x = " + description));
  }

  private void heteroscedastic(
      String name, String description, DataProcess.Equation mean, Variance variance) {
    entries.add(
        new Entry(
            new Recursion(
                    name,
                    (x, u, random) -> {
                      double h = 1;
                      for (int t = 1; t < x.length; t++) {
                        h = variance.at(t, u, h);
                        u[t] *= Math.sqrt(h);
                        x[t] = mean.at(t, x, u);
                      }
                    })
                .unscalable(),
            "x = " + description));
  }
}
