package org.tslin.cli.serve;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NamedStatistic;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.TslinModule;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/** Registers the statistics and processes that the caller computes. One request owns it. */
final class CallbackModule extends TslinModule {
  private final Channel channel;
  private final Map<String, Boolean> twoSided = new LinkedHashMap<>();
  private final List<String> processes;
  private @Nullable String failure;

  CallbackModule(List<Node> statistics, List<String> processes, Channel channel) {
    this.processes = processes;
    this.channel = channel;
    for (Node statistic : statistics) {
      String name = statistic.get("name").text();
      if (!name.matches("[\\w.-]+") || name.contains("..")) {
        throw new InputException(
            "the name of the statistic '"
                + name
                + "' may have only letters, digits, _, - and single points");
      }
      if (twoSided.put(name, statistic.get("twoSided").flag()) != null) {
        throw new InputException("two statistics are called '" + name + "'; rename one");
      }
    }
  }

  boolean isEmpty() {
    return twoSided.isEmpty() && processes.isEmpty();
  }

  @Override
  protected void configure() {
    processes.forEach(
        name -> add(DataProcess.class, name, "", "the caller's own", spec -> new Drawn(name)));
    twoSided.forEach(
        (name, both) -> {
          NamedStatistic statistic = Statistic.of(name, sample -> ask(name, sample));
          add(
              Statistic.class,
              name,
              "",
              "the caller's own",
              spec -> both ? statistic.withTwoSided() : statistic);
        });
  }

  /** The first failure, which stands for the whole request even if the engine went on. */
  synchronized @Nullable String failure() {
    return failure;
  }

  private double ask(String name, Sample sample) {
    return ask(
        "the statistic '" + name + "'",
        json -> {
          json.writeStringField("callback", name);
          double[] series = sample.series();
          json.writeFieldName("series");
          json.writeArray(series, 0, series.length);
          double[] residuals = sample.residuals();
          json.writeFieldName("residuals");
          json.writeArray(residuals, 0, residuals.length);
        },
        answer -> answer.get("value").number());
  }

  private synchronized <T> T ask(String subject, Channel.Content question, Function<Node, T> read) {
    if (failure == null) {
      try {
        channel.send(question);
        Node answer = Node.parse("answer", Objects.requireNonNullElse(channel.receive(), ""));
        if (answer.get("error").absent()) {
          return read.apply(answer);
        }
        failure = answer.get("error").text();
      } catch (IOException | InputException | OutOfMemoryError e) {
        failure = subject + " gave no value: " + e.getMessage();
      }
    }
    throw new IllegalStateException(failure);
  }

  /** Each series has its own seed for the caller's generator, so that none depends on a thread. */
  private final class Drawn implements DataProcess {
    private final String name;

    Drawn(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public double[] sample(int length, Noise noise, UniformRandomProvider random) {
      int seed = random.nextInt(Integer.MAX_VALUE);
      return ask(
          "the process '" + name + "'",
          json -> {
            json.writeStringField("callback", name);
            json.writeNumberField("length", length);
            json.writeNumberField("seed", seed);
          },
          answer -> answer.get("values").items().stream().mapToDouble(Node::number).toArray());
    }
  }
}
