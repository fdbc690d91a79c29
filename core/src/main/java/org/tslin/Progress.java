package org.tslin;

/** Hears how a long computation advances. Several threads call it at once. */
public interface Progress {
  /** Hears nothing. */
  Progress NONE =
      new Progress() {
        @Override
        public void expect(long steps) {}

        @Override
        public void advance(long steps) {}
      };

  /**
   * Tells that a stage of a search begins, whose length is not known.
   *
   * @since 1.3
   */
  default void stage(String name) {}

  /**
   * Tells of a result that is known before the rest, as the verdict on linearity is.
   *
   * @since 1.3
   */
  default void found(String sentence) {}

  /** Tells that this many more steps lie ahead. */
  void expect(long steps);

  /** Tells that this many more steps are done. */
  void advance(long steps);
}
