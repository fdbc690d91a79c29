package org.tslin.internal.series;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.tslin.Message;
import org.tslin.Warning;

/**
 * What to change before a series is tested.
 *
 * @param code unit-root, trend, take-logs or overdifferenced
 * @param reason one sentence with the test's figure, and no full stop
 * @param orReturns whether the values may be prices; over a narrow range no test tells a difference
 *     from a return
 */
public record TransformAdvice(String code, String reason, NextStep step, boolean orReturns)
    implements Serializable {
  public TransformAdvice(String code, String reason, List<Transform> transforms, String model) {
    this(code, reason, NextStep.ofTransforms(transforms, model), false);
  }

  public Warning warning() {
    List<Object> parts = new ArrayList<>(List.of(reason, "; give"));
    step.options()
        .forEach(
            (name, value) ->
                parts.add(
                    Message.of(parts.size() > 2 ? " and " : " ", Message.option(name, value))));
    parts.add(
        orReturns
            ? Message.of(" or, for prices, ", Message.option("transform", "log-return"))
            : "");
    return Warning.of(code, Message.of(parts.toArray()));
  }
}
