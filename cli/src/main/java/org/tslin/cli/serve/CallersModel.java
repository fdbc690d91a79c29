package org.tslin.cli.serve;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;

/**
 * A null model that the caller fits and simulates. Its errors are in the data's units, unless it
 * gives a volatility too; its simulation then takes standardised ones.
 */
record CallersModel(String name, Callbacks callbacks) implements NullModel {
  private static final int BURN_IN = 100;

  @Override
  public FittedModel fit(double[] series) {
    return callbacks.ask(
        "the model '" + name + "'",
        json -> {
          json.writeStringField("callback", name);
          json.writeStringField("kind", "fit");
          Callbacks.put(json, "series", series);
        },
        answer ->
            new Fitted(
                answer.get("parameters").numbersByName(),
                answer.get("residuals").numbers(),
                answer.get("volatility").numbers()));
  }

  private final class Fitted implements FittedModel {
    private final Map<String, Double> parameters;
    private final double[] z;
    private final double[] volatility;
    private final boolean varies;

    Fitted(Map<String, Double> parameters, double[] errors, double[] given) {
      this.parameters = parameters;
      varies = given.length > 0;
      double sd = Math.sqrt(Arrays.stream(errors).map(e -> e * e).average().orElse(0));
      volatility = varies ? given : DoubleStream.generate(() -> sd).limit(errors.length).toArray();
      if (volatility.length != errors.length || !Arrays.stream(volatility).allMatch(h -> h > 0)) {
        throw new InputException(
            "its residuals must vary, and any volatility must be positive and as long as they are");
      }
      z = IntStream.range(0, errors.length).mapToDouble(t -> errors[t] / volatility[t]).toArray();
    }

    @Override
    public double[] residuals() {
      return z.clone();
    }

    @Override
    public void simulate(double[] innovations, double[] series) {
      double[] errors =
          Arrays.stream(innovations).map(e -> varies ? e : e * volatility[0]).toArray();
      double[] drawn =
          callbacks.ask(
              "the model '" + name + "'",
              json -> {
                json.writeStringField("callback", name);
                json.writeStringField("kind", "simulate");
                json.writeObjectFieldStart("parameters");
                for (Map.Entry<String, Double> one : parameters.entrySet()) {
                  json.writeNumberField(one.getKey(), one.getValue());
                }
                json.writeEndObject();
                Callbacks.put(json, "errors", errors);
              },
              answer -> answer.get("values").numbers());
      if (drawn.length != errors.length) {
        throw new InputException("the model '" + name + "' must simulate a value for each error");
      }
      System.arraycopy(drawn, drawn.length - series.length, series, 0, series.length);
    }

    @Override
    public int burnIn() {
      return BURN_IN;
    }

    @Override
    public Map<String, Double> parameters() {
      return Collections.unmodifiableMap(parameters);
    }

    @Override
    public int freeParameters() {
      return parameters.size() + (varies ? 0 : 1);
    }

    @Override
    public boolean heteroscedastic() {
      return varies;
    }

    @Override
    public Optional<double[]> volatility() {
      return Optional.of(volatility.clone());
    }

    @Override
    public OptionalDouble logLikelihood() {
      return OptionalDouble.of(
          IntStream.range(0, z.length)
              .mapToDouble(
                  t -> -Math.log(volatility[t]) - (Math.log(2 * Math.PI) + z[t] * z[t]) / 2)
              .sum());
    }
  }
}
