package org.tslin.internal.terms;

import org.tslin.NullModel;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.means.Effects;
import org.tslin.models.Intervention;
import org.tslin.models.SearchTerm;

/** The built-in interventions. */
public final class Events extends Intervention {
  public static final Events PULSE =
      new Events(Effects.Usual.PULSE, "an outlier at %s", "outliers");
  public static final Events SHIFT =
      new Events(Effects.Usual.SHIFT, "a level shift at %s", "level shifts");
  public static final Events DECAY =
      new Events(
          new Effects.Decay(Effects.Decay.USUAL_RATE), "a shock at %s that fades", "fading shocks");

  private final Effects.Shape shape;
  private final String phrase;
  private final String plural;

  private Events(Effects.Shape shape, String phrase, String plural) {
    this.shape = shape;
    this.phrase = phrase;
    this.plural = plural;
  }

  @Override
  public String name() {
    return shape.label();
  }

  @Override
  public double effect(int k, int length) {
    return shape.after(k);
  }

  @Override
  public SearchTerm.Kind kind() {
    return shape.lasts() ? SearchTerm.Kind.BREAK : SearchTerm.Kind.OUTLIER;
  }

  /** A pulse goes before its near twins. */
  @Override
  public double charge(int rows) {
    return super.charge(rows) - (shape == Effects.Usual.PULSE ? 0.5 : 0);
  }

  @Override
  public String describe(String where, int length) {
    return phrase.formatted(where);
  }

  @Override
  public String plural() {
    return plural;
  }

  @Override
  public NullModel at(String dateOrRow, int length) {
    return Recipes.EMPTY.with(LinearTerms.NONE.with(Effects.Event.of(shape, dateOrRow)));
  }
}
