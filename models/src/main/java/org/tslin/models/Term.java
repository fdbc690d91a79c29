package org.tslin.models;

import org.tslin.InputException;
import org.tslin.NullModel;

/**
 * One form of a {@link SearchTerm}. Immutable.
 *
 * @since 1.3
 */
public final class Term {
  private final NullModel model;
  private final double charge;
  private final String description;

  private Term(NullModel model, double charge, String description) {
    this.model = model;
    this.charge = charge;
    this.description = description;
  }

  /**
   * Creates one.
   *
   * @param model terms of the regression, as {@link Mean#fourier} gives, or of the variance, as
   *     {@link Variance#trend} gives
   * @param charge by how much it must lower minus twice the log-likelihood; BIC charges ln n for
   *     each coefficient
   * @param description a noun phrase, such as "the date of Easter"
   */
  public static Term of(NullModel model, double charge, String description) {
    if (!(charge >= 0 && Double.isFinite(charge))) {
      throw new InputException(
          "the charge of " + model.name() + " must be 0 or more, not " + charge);
    }
    return new Term(model, charge, description);
  }

  /** Returns what is added to a model. */
  public NullModel model() {
    return model;
  }

  /** Returns what it costs. */
  public double charge() {
    return charge;
  }

  /** Returns it in words. */
  public String description() {
    return description;
  }
}
