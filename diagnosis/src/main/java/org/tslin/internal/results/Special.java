package org.tslin.internal.results;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a command finds besides a fit, a verdict or an answer. */
public interface Special extends Serializable {
  /** Returns the p-value by which a batch counts its discoveries. */
  @Nullable Double p();
}
