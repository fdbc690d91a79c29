package org.tslin.internal.processes;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.internal.text.Names;
import org.tslin.study.DataProcess;

/** Processes from named parameters, such as ar1=0.5. */
public final class Parametric {

  private static final String REGIME_KEYS =
      "threshold|delay|sigma2|(low|high)\\.(intercept|ar[1-9]\\d{0,3})";

  private static final String REGIME_CHOICES =
      "low.intercept, low.ar1.., high.intercept, high.ar1.., threshold, delay";

  private Parametric() {}

  /**
   * Returns a seasonal ARIMA from {@code ar1}.., {@code ma1}.., {@code sar1}.., {@code sma1}..,
   * {@code d}, {@code seasonal-d}, {@code period}, {@code sigma2} (1 by default) and {@code mean},
   * which is that of the differenced series. The signs are R's, and what is left out is zero.
   */
  public static DataProcess arima(Map<String, Double> parameters) {
    requireKnown(
        parameters,
        "mean|sigma2|d|seasonal-d|period|s?(ar|ma)[1-9]\\d{0,3}",
        "ar1.., ma1.., sar1.., sma1.., d, seasonal-d, period, sigma2 and mean");
    return ArimaProcess.of(spec("arima", parameters), parameters);
  }

  /** Returns the airline model: (1 - B)(1 - B^s) x = (1 - 0.4 B)(1 - 0.6 B^s) e. */
  public static DataProcess airline(int period) {
    return ArimaProcess.of(
        "airline(period=" + period + ")",
        Map.of("ma1", -0.4, "sma1", -0.6, "d", 1.0, "seasonal-d", 1.0, "period", (double) period));
  }

  /**
   * Returns a threshold autoregression from {@code low.intercept}, {@code low.ar1}.., {@code
   * high.intercept}, {@code high.ar1}.., {@code threshold} (0 by default), {@code delay} (1) and
   * {@code sigma2} (1). Coefficients left out are zero; with none at all, the regimes are 0.5 + 0.6
   * x_{t-1} and -0.5 - 0.4 x_{t-1}.
   */
  public static DataProcess setar(Map<String, Double> parameters) {
    requireKnown(parameters, REGIME_KEYS, REGIME_CHOICES + " and sigma2");
    return RegimeProcesses.of(spec("setar", parameters), false, parameters);
  }

  /**
   * Returns the regimes of {@link #setar}, joined by a logistic function with this {@code slope} (3
   * by default).
   */
  public static DataProcess lstar(Map<String, Double> parameters) {
    requireKnown(parameters, REGIME_KEYS + "|slope", REGIME_CHOICES + ", slope and sigma2");
    return RegimeProcesses.of(spec("lstar", parameters), true, parameters);
  }

  public static DataProcess armaGarch(String name, Map<String, Double> parameters) {
    return ArmaGarchProcess.of(
        name,
        parameters.getOrDefault("mean", 0.0),
        lags(parameters, "ar"),
        lags(parameters, "ma"),
        parameters.getOrDefault("omega", parameters.getOrDefault("sigma2", 1.0)),
        lags(parameters, "alpha"),
        lags(parameters, "beta"));
  }

  public static void requireKnown(Map<String, Double> parameters, String keys, String choices) {
    for (Map.Entry<String, Double> entry : parameters.entrySet()) {
      if (!entry.getKey().matches(keys) || !Double.isFinite(entry.getValue())) {
        throw new InputException(
            "a process cannot take " + entry + "; give finite values of " + choices);
      }
    }
  }

  public static String spec(String name, Map<String, Double> parameters) {
    return Names.spec(
        name,
        new TreeMap<>(parameters)
            .entrySet().stream()
                .map(entry -> entry.getKey() + "=" + StandardNoise.plain(entry.getValue()))
                .toArray(String[]::new));
  }

  static double[] lags(Map<String, Double> parameters, String prefix) {
    int order =
        parameters.keySet().stream()
            .filter(key -> key.startsWith(prefix))
            .mapToInt(key -> Integer.parseInt(key.substring(prefix.length())))
            .max()
            .orElse(0);
    return IntStream.rangeClosed(1, order)
        .mapToDouble(lag -> parameters.getOrDefault(prefix + lag, 0.0))
        .toArray();
  }
}
