package org.tslin.study;

import java.util.List;
import java.util.Map;
import org.tslin.InputException;
import org.tslin.internal.processes.Catalogue;
import org.tslin.internal.processes.Parametric;
import org.tslin.internal.processes.Recursion;
import org.tslin.internal.processes.StandardNoise;

/** The built-in processes. {@code tslin list} shows their equations. */
public final class Processes {

  private Processes() {}

  /**
   * Returns {@code iid}, M1..M18 (Psaradakis and Vavra), A1..A8, B3, B4 and D1..D4 (Mahdi), K1..K4
   * and PR1..PR24 (Pena and Rodriguez), or T1..T8, H1..H10, U1..U10, V1..V10 and W1..W4, on which
   * the batteries were tuned and judged.
   *
   * @throws InputException for any other name
   */
  public static DataProcess named(String name) {
    List<DataProcess> all = Catalogue.ENTRIES.stream().map(Catalogue.Entry::process).toList();
    return all.stream()
        .filter(process -> process.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "process", name, all.stream().map(DataProcess::name).toList()));
  }

  /** Returns Mahdi's B1: x_t = 0.2 + 0.4 x_{t-1} + phi x_{t-1} e_{t-1} + e_t. */
  public static DataProcess bilinear(double phi) {
    return DataProcess.of(
        "B1(" + StandardNoise.plain(phi) + ")",
        (t, x, e) -> 0.2 + (0.4 + phi * e[t - 1]) * x[t - 1] + e[t]);
  }

  /** Returns Mahdi's B2: x_t = (0.2 + phi v_t) x_{t-1} + e_t, with v standard normal. */
  public static DataProcess randomCoefficient(double phi) {
    return new Recursion(
        "B2(" + StandardNoise.plain(phi) + ")",
        (x, e, random) -> {
          Noise.normal().fill(random, x);
          for (int t = 1; t < x.length; t++) {
            x[t] = (0.2 + phi * x[t]) * x[t - 1] + e[t];
          }
        });
  }

  /**
   * Returns an ARMA-GARCH from parameters named as a fit names them: {@code mean} (0 by default),
   * {@code ar1}.., {@code ma1}.., then {@code sigma2} (1 by default) or {@code omega}, {@code
   * alpha1}.., {@code beta1}... Lags left out are zero.
   */
  public static DataProcess armaGarch(Map<String, Double> parameters) {
    Parametric.requireKnown(
        parameters,
        "mean|sigma2|omega|(ar|ma|alpha|beta)[1-9]\\d{0,3}",
        "mean, ar1.., ma1.., sigma2 or omega, alpha1.. and beta1..");
    if (parameters.containsKey("omega") && parameters.containsKey("sigma2")) {
      throw new InputException("a process takes sigma2 or omega, not both; drop one");
    }
    return Parametric.armaGarch(Parametric.spec("arma-garch", parameters), parameters);
  }
}
