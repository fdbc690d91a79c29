package org.tslin.internal.comparison;

import java.util.ServiceLoader;
import org.tslin.InputException;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.engine.Plan;

/** The search for an adequate model. The library of models provides it. */
public interface ModelFinder {
  /** Starts from the plan's model. The registry reads the specs that a user's own fits advise. */
  Standings search(Plan plan, Registry registry, TimeSeries series, Progress progress);

  static ModelFinder provided() {
    return ServiceLoader.load(ModelFinder.class, ModelFinder.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () -> new InputException("a search for a model needs the library tslin-models"));
  }
}
