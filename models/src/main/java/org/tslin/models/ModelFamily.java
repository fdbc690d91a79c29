package org.tslin.models;

import java.util.List;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.SearchPart;

/**
 * Models that the search may try. Register it with {@code add(ModelFamily.class, ...)}.
 *
 * @since 1.3
 */
public interface ModelFamily extends SearchPart {
  /** When a family is asked. */
  enum Role {
    /**
     * Its models are linear, and may take the place of the best ARIMA before the verdict. It is
     * asked whatever families the user names.
     */
    LINEAR,
    /** It adds lags to any model that is rejected, whatever families the user names. */
    MENDS,
    /** It is asked even if the linear model passes, as a family of counts must be. */
    ALWAYS,
    /** It is asked once a model is rejected. */
    NONLINEAR
  }

  /** Returns when it is asked; by default {@link Role#NONLINEAR}. */
  default Role role() {
    return Role.NONLINEAR;
  }

  /** Returns what an answer calls one of its models, such as "a threshold model". */
  default String noun() {
    return "a model of the family " + name();
  }

  /** Returns the models to try next. One that cannot be fitted is reported and passed over. */
  List<NullModel> candidates(SearchState state);

  /**
   * Returns what is added to the score of one of its fits, on top of ln n for each parameter; by
   * default 0.
   */
  default double charge(FittedModel fit, int rows) {
    return 0;
  }

  /**
   * Returns a sentence for the answer when one of its models is the best linear one, whether or not
   * that passes; by default none.
   */
  default String describe(FittedModel fit) {
    return "";
  }
}
