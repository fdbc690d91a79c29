package org.tslin;

import java.io.Serializable;

/**
 * A term or a family of models that the search may try. Register it under {@code
 * org.tslin.models.SearchTerm} or {@code org.tslin.models.ModelFamily}. Several threads call it at
 * once.
 *
 * @since 1.3
 */
public interface SearchPart extends Serializable {
  /** Returns the name under which it is registered. */
  String name();

  /**
   * Returns the model that a spec of this name stands for, so that a user can type what the search
   * found. It is not asked where a model of that name is registered too.
   */
  default NullModel model(Spec spec) {
    throw new InputException(name() + " is a part of the search, and no model of its own");
  }
}
