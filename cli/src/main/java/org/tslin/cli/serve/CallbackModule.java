package org.tslin.cli.serve;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NamedStatistic;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.TslinModule;

/** Registers the statistics that the caller computes. One request owns it. */
final class CallbackModule extends TslinModule {
  private final Channel channel;
  private final Map<String, Boolean> twoSided = new LinkedHashMap<>();
  private @Nullable String failure;

  CallbackModule(List<Node> statistics, Channel channel) {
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
    return twoSided.isEmpty();
  }

  @Override
  protected void configure() {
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

  private synchronized double ask(String name, Sample sample) {
    if (failure == null) {
      try {
        channel.send(
            json -> {
              json.writeStringField("callback", name);
              double[] series = sample.series();
              json.writeFieldName("series");
              json.writeArray(series, 0, series.length);
              double[] residuals = sample.residuals();
              json.writeFieldName("residuals");
              json.writeArray(residuals, 0, residuals.length);
            });
        Node answer = Node.parse("answer", Objects.requireNonNullElse(channel.receive(), ""));
        if (answer.get("error").absent()) {
          return answer.get("value").number();
        }
        failure = answer.get("error").text();
      } catch (IOException | InputException | OutOfMemoryError e) {
        failure = "the statistic '" + name + "' gave no value: " + e.getMessage();
      }
    }
    throw new IllegalStateException(failure);
  }
}
