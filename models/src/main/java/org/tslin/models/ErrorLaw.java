package org.tslin.models;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.NullModel;
import org.tslin.Spec;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.densities.DensityLaw;
import org.tslin.internal.densities.Ged;
import org.tslin.internal.densities.SkewT;
import org.tslin.internal.densities.StudentT;
import org.tslin.internal.fitting.NormalLaw;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.text.Names;

/**
 * Laws of the innovations z, each with mean 0 and variance 1. Add one to a model through {@link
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

  /**
   * Returns the law that a spec's option {@code dist} names, which may be a plug-in's; by default
   * the normal one.
   */
  public static NullModel of(Spec spec) {
    String name = spec.has("dist") ? spec.text("dist") : "";
    if (!name.isEmpty()
        && Arrays.stream(Dist.values())
            .noneMatch(dist -> Names.label(dist).equalsIgnoreCase(name))) {
      Optional<NullModel> own =
          spec.part(NullModel.class, "dist")
              .filter(
                  model ->
                      model instanceof Recipe recipe
                          && recipe.law() != NormalLaw.INSTANCE
                          && recipe.equals(Recipes.EMPTY.with(recipe.law())));
      if (own.isPresent()) {
        return own.get();
      }
    }
    return switch (spec.choice("dist", Dist.NORMAL)) {
      case NORMAL -> name.isEmpty() ? Recipes.EMPTY : Recipes.NORMAL;
      case T -> t();
      case SKEW_T -> skewT();
      case GED -> ged();
    };
  }

  /**
   * Returns a law of your own. Registered as a model under its name, it also serves as {@code
   * dist=NAME}.
   *
   * @throws org.tslin.InputException unless the density has mean 0 and variance 1, and the sampler
   *     draws from it
   * @since 1.2
   */
  public static NullModel of(
      String name, Density density, Sampler sampler, Variance.Parameter... parameters) {
    return Recipes.EMPTY.with(
        new DensityLaw(
                name,
                density::at,
                sampler::draw,
                Variance.Parameter.ranges("the distribution " + name, parameters))
            .checked());
  }

  /**
   * A density. Several threads call it at once.
   *
   * @since 1.2
   */
  @FunctionalInterface
  public interface Density extends Serializable {
    /** Returns the density at z. */
    double at(double z, double[] theta);
  }

  /**
   * Draws from a law. Several threads call it at once.
   *
   * @since 1.2
   */
  @FunctionalInterface
  public interface Sampler extends Serializable {
    /** Returns one value, which depends on {@code random} alone. */
    double draw(UniformRandomProvider random, double[] theta);
  }
}
