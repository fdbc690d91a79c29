package org.tslin.internal.series;

import java.io.Serializable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What became of a series' gaps, and its other forms where the user left the choice open.
 *
 * @param shifted whether the rows close up over gaps or absent dates, and so leave their seasons
 * @param seasonal the form that a seasonal model takes by default: it keeps the places of empty
 *     cells, and of absent dates up to a tenth
 * @param placed the form with every gap in its place, unless the only gaps are holidays
 */
public record GapChoices(boolean shifted, @Nullable Series seasonal, @Nullable Series placed)
    implements Serializable {
  public static final GapChoices NONE = settled(false);

  public static GapChoices settled(boolean shifted) {
    return new GapChoices(shifted, null, null);
  }

  public GapChoices with(@Nullable Series forSeasons, @Nullable Series whole) {
    return new GapChoices(shifted, forSeasons, whole);
  }

  GapChoices map(UnaryOperator<Series> change) {
    return with(
        seasonal == null ? null : change.apply(seasonal),
        placed == null ? null : change.apply(placed));
  }
}
