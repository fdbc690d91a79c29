package org.tslin.models;

import java.util.List;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Spec;
import org.tslin.TimeSeries;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.means.Effects;
import org.tslin.internal.text.Names;
import org.tslin.internal.text.Words;

/**
 * An event that the search tries in every row. A subclass gives its name and its effect. Its spec
 * is {@code name(at=DATE|ROW)}, with {@code length=L} if it has lengths.
 *
 * @since 1.3
 */
public abstract class Intervention implements SearchTerm {
  /** For subclasses. */
  protected Intervention() {}

  /** Returns the effect k rows after the event begins, for a coefficient of 1. */
  public abstract double effect(int k, int length);

  /**
   * Returns the lengths to try in a series of so many rows; by default the one length 0, which a
   * spec leaves out.
   */
  public List<Integer> lengths(int rows) {
    return List.of(0);
  }

  /**
   * Returns {@link SearchTerm.Kind#BREAK}; an event that is over soon returns {@link
   * SearchTerm.Kind#OUTLIER}.
   */
  @Override
  public SearchTerm.Kind kind() {
    return SearchTerm.Kind.BREAK;
  }

  /**
   * Returns by how much the event must lower minus twice the log-likelihood. By default that is a t
   * of 3.8, or more where there are many rows or lengths to choose from.
   */
  public double charge(int rows) {
    return Math.max(3.8 * 3.8, 2.6 * Math.log(rows)) + 0.5 + 2 * Math.log(lengths(rows).size());
  }

  /** Returns it in words, given its place, as in "a ramp at row 40". */
  public String describe(String where, int length) {
    return "a "
        + name()
        + " at "
        + where
        + (length == 0 ? "" : " over " + Words.count(length, "row"));
  }

  /** Returns what several are called. */
  public String plural() {
    return name() + "s";
  }

  /** Returns the term for a date, or for a row counted from 1. */
  public NullModel at(String dateOrRow, int length) {
    return Recipes.EMPTY.with(
        LinearTerms.NONE.with(Effects.Event.of(new Shape(this, length), dateOrRow)));
  }

  @Override
  public final NullModel model(Spec spec) {
    int length = spec.integer("length", 0);
    if (length < 0 || (length == 0 && !lengths(Integer.MAX_VALUE).contains(0))) {
      throw new InputException(
          name() + " needs a length of 1 or more, as in " + name() + "(at=40,length=12)");
    }
    return at(spec.text("at"), length);
  }

  /** Returns none, since the search tries every row itself. */
  @Override
  public final List<Term> candidates(TimeSeries series, int period, int differences) {
    return List.of();
  }

  private record Shape(Intervention event, int length) implements Effects.Shape {
    @Override
    public String label() {
      return event.name();
    }

    @Override
    public String option() {
      return Names.option("length", length, 0);
    }

    @Override
    public double after(int k) {
      double effect = event.effect(k, length);
      if (!Double.isFinite(effect)) {
        throw new InputException(
            "the effect of " + label() + " after " + Words.count(k, "row") + " is " + effect);
      }
      return effect;
    }

    @Override
    public boolean lasts() {
      return event.kind() == SearchTerm.Kind.BREAK;
    }
  }
}
