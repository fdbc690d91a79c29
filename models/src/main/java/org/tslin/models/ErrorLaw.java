package org.tslin.models;

import org.tslin.NullModel;
import org.tslin.Spec;
import org.tslin.internal.densities.Ged;
import org.tslin.internal.densities.SkewT;
import org.tslin.internal.densities.StudentT;

/**
 * Laws of the innovations z, each with mean 0 and variance 1. Add one to a variance through {@link
 * NullModel#plus}; the model is then fitted by that law's likelihood.
 *
 * @since 1.1
 */
public final class ErrorLaw {
  private enum Dist {
    NORMAL,
    T,
    SKEW_T,
    GED
  }

  private ErrorLaw() {}

  /** Returns Student's t, with the parameter {@code nu}. */
  public static NullModel t() {
    return Recipes.EMPTY.with(new StudentT());
  }

  /** Returns Fernandez and Steel's skewed t, with {@code nu} and {@code skew}. */
  public static NullModel skewT() {
    return Recipes.EMPTY.with(new SkewT());
  }

  /** Returns the generalised error law, with {@code nu}. */
  public static NullModel ged() {
    return Recipes.EMPTY.with(new Ged());
  }

  /** Returns the law that a spec's option {@code dist} names; by default the normal one. */
  public static NullModel of(Spec spec) {
    return switch (spec.choice("dist", Dist.NORMAL)) {
      case NORMAL -> Recipes.EMPTY;
      case T -> t();
      case SKEW_T -> skewT();
      case GED -> ged();
    };
  }
}
