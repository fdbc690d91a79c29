package org.tslin;

import org.tslin.internal.engine.Access;
import org.tslin.internal.engine.PValue;
import org.tslin.internal.engine.Resources;

/** Opens this package's wrappers to the engine, without making them public. */
final class EngineAccess extends Access {
  @Override
  protected Calibration wrap(PValue found) {
    return new Calibration(found);
  }

  @Override
  protected Execution wrap(Resources resources) {
    return new Execution(resources);
  }

  @Override
  protected PValue unwrap(Calibration calibration) {
    return calibration.found;
  }

  @Override
  protected Resources unwrap(Execution execution) {
    return execution.resources;
  }

  @Override
  protected boolean otherNull(Remarks remarks) {
    return remarks.otherNull();
  }
}
