package org.tslin.internal.sample;

import org.tslin.NullModel;
import org.tslin.internal.text.NamedModel;

/** A model that can be fitted, with a warning, to fewer values than its minimum length. */
public interface ShortFits {
  int fewestRows();

  static int of(NullModel model) {
    return model instanceof NamedModel named
        ? of(named.inner())
        : model instanceof ShortFits own ? own.fewestRows() : model.minimumLength();
  }
}
