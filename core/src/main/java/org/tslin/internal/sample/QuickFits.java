package org.tslin.internal.sample;

import org.tslin.NullModel;
import org.tslin.internal.text.NamedModel;

/**
 * A model that can also be fitted from its own starts alone, and less precisely. That is enough to
 * rank it.
 */
public interface QuickFits {
  NullModel quick();

  /** Returns a model's quick form, or itself if it has none. */
  static NullModel of(NullModel model) {
    return model instanceof NamedModel named && named.inner() instanceof QuickFits inner
        ? new NamedModel(named.name(), inner.quick())
        : model instanceof QuickFits own ? own.quick() : model;
  }
}
