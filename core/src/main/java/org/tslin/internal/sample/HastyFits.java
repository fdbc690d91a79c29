package org.tslin.internal.sample;

import org.tslin.NullModel;
import org.tslin.internal.text.NamedModel;

/**
 * A model that can also be fitted from its own starts alone, and less precisely. That is enough to
 * rank it.
 */
public interface HastyFits {
  NullModel hasty();

  /** Returns a model's hasty form, or itself if it has none. */
  static NullModel of(NullModel model) {
    return model instanceof NamedModel named && named.inner() instanceof HastyFits inner
        ? new NamedModel(named.name(), inner.hasty())
        : model instanceof HastyFits own ? own.hasty() : model;
  }
}
