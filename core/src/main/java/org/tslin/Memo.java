package org.tslin;

import java.io.Serializable;
import org.tslin.internal.sample.Workbench;

/**
 * Work that statistics share through {@link Sample#memo}. Each instance is a key of its own, so
 * keep it in a field. Immutable.
 *
 * @param <T> what is computed
 * @since 1.1
 */
public final class Memo<T> implements Serializable {
  private final Class<T> type;
  private final Computation<T> computation;

  private Memo(Class<T> type, Computation<T> computation) {
    this.type = type;
    this.computation = computation;
  }

  /** Makes a key, as in {@code Memo.of(double[].class, Sample::residuals)}. */
  public static <T> Memo<T> of(Class<T> type, Computation<T> computation) {
    return new Memo<>(type, computation);
  }

  T on(Sample sample) {
    return Workbench.of(sample).memo(this, type, () -> computation.on(sample));
  }

  /**
   * A function of a sample. Several threads call it at once, each with its own sample.
   *
   * @param <T> what is computed
   */
  @FunctionalInterface
  public interface Computation<T> extends Serializable {
    /** Computes the value; it may ask for other memos. */
    T on(Sample sample);
  }
}
