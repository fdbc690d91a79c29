package org.tslin.cli.serve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.Calibrator;
import org.tslin.InputException;
import org.tslin.Law;
import org.tslin.NullModel;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.TslinModule;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/**
 * Registers the statistics, processes, resamplers and models that the caller computes. One request
 * owns it.
 */
final class CallbackModule extends TslinModule {
  final Callbacks callbacks;
  private final Map<String, Node> statistics;
  private final Map<String, Node> resamplers;
  private final Map<String, Node> models;
  private final List<String> processes;

  CallbackModule(Node request, Channel channel) {
    callbacks = new Callbacks(channel, request.get("batches").flag());
    statistics = byName("statistic", request.get("statistics"));
    resamplers = byName("resampler", request.get("resamplers"));
    models = byName("model", request.get("models"));
    processes = request.get("processes").texts();
  }

  private static Map<String, Node> byName(String kind, Node parts) {
    Map<String, Node> all = new LinkedHashMap<>();
    for (Node part : parts.items()) {
      String name = part.get("name").text();
      if (!name.matches("[\\w.-]+") || name.contains("..")) {
        throw new InputException(
            "the name of the "
                + kind
                + " '"
                + name
                + "' may have only letters, digits, _, - and single points");
      }
      if (all.put(name, part) != null) {
        throw new InputException("two " + kind + "s are called '" + name + "'; rename one");
      }
    }
    return all;
  }

  boolean isEmpty() {
    return statistics.isEmpty() && processes.isEmpty() && resamplers.isEmpty() && models.isEmpty();
  }

  @Override
  protected void configure() {
    String own = "the caller's own";
    processes.forEach(
        name -> add(DataProcess.class, name, "", own, spec -> new Drawn(name, callbacks)));
    resamplers
        .keySet()
        .forEach(
            name -> add(Calibrator.class, name, "", own, spec -> new Resampled(name, callbacks)));
    models
        .keySet()
        .forEach(
            name -> add(NullModel.class, name, "", own, spec -> new CallersModel(name, callbacks)));
    statistics.forEach(
        (name, part) ->
            add(
                Statistic.class,
                name,
                "",
                own,
                spec ->
                    new Computed(
                        name,
                        part.get("twoSided").flag(),
                        part.get("lags").flag(),
                        part.get("law").flag(),
                        0,
                        callbacks)));
  }

  /** Its count of lags is 0 until it is prepared. */
  private record Computed(
      String name,
      boolean twoSided,
      boolean takesLags,
      boolean hasLaw,
      int count,
      Callbacks callbacks)
      implements Statistic {
    @Override
    public Statistic prepare(Setting setting) {
      return new Computed(
          name, twoSided, takesLags, hasLaw, takesLags ? setting.lags() : 0, callbacks);
    }

    @Override
    public OptionalInt lags() {
      return count > 0 ? OptionalInt.of(count) : OptionalInt.empty();
    }

    @Override
    public double value(Sample sample) {
      double[] series = sample.series();
      double[] residuals = sample.residuals();
      return callbacks.ask(
          "the statistic '" + name + "'",
          json -> {
            json.writeStringField("callback", name);
            Callbacks.put(json, "series", series);
            Callbacks.put(json, "residuals", residuals);
            if (count > 0) {
              json.writeNumberField("lags", count);
            }
          },
          answer -> answer.get("value").number());
    }

    @Override
    public Law law(Sample sample, Remarks remarks) {
      return hasLaw ? new Tail(name, count, callbacks) : Statistic.super.law(sample, remarks);
    }
  }

  /** A record, so that the replicates share one critical value. */
  private record Tail(String name, int lags, Callbacks callbacks) implements Law {
    @Override
    public double survival(double x) {
      return callbacks.ask(
          "the law of '" + name + "'",
          json -> {
            json.writeStringField("callback", name);
            json.writeStringField("kind", "law");
            json.writeNumberField("value", x);
            json.writeNumberField("lags", lags);
          },
          answer -> answer.get("value").number());
    }
  }

  /** Each series has its own seed for the caller's generator, so that none depends on a thread. */
  private record Drawn(String name, Callbacks callbacks) implements DataProcess {
    @Override
    public double[] sample(int length, Noise noise, UniformRandomProvider random) {
      int seed = random.nextInt(Integer.MAX_VALUE);
      return callbacks.ask(
          "the process '" + name + "'",
          json -> {
            json.writeStringField("callback", name);
            json.writeNumberField("length", length);
            json.writeNumberField("seed", seed);
          },
          answer -> answer.get("values").numbers());
    }
  }

  private record Resampled(String name, Callbacks callbacks) implements Resampler {
    @Override
    public Generator prepare(Sample observed, Remarks remarks) {
      double[] data = observed.series();
      double[] residuals = observed.residuals();
      return () ->
          (random, series) -> {
            int seed = random.nextInt(Integer.MAX_VALUE);
            double[] drawn =
                callbacks.ask(
                    "the resampler '" + name + "'",
                    json -> {
                      json.writeStringField("callback", name);
                      json.writeStringField("kind", "resample");
                      Callbacks.put(json, "series", data);
                      Callbacks.put(json, "residuals", residuals);
                      json.writeNumberField("seed", seed);
                    },
                    answer -> answer.get("values").numbers(data.length));
            System.arraycopy(drawn, 0, series, 0, series.length);
          };
    }
  }
}
