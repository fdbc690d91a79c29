package org.tslin.internal.results;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;

/**
 * A family with its best model.
 *
 * @param adequate null if the model was not tested
 */
public record FamilyFacts(
    String name,
    String noun,
    String model,
    NullModel bound,
    List<Transform> transforms,
    double score,
    double weight,
    @Nullable Boolean adequate)
    implements Serializable {
  public static final String LINEAR = "linear";

  public static FamilyFacts of(
      String name, String noun, Candidate best, Series series, double weight) {
    return new FamilyFacts(
        name,
        noun,
        best.name,
        best.model().orElseThrow(),
        series.transforms,
        best.total(),
        weight,
        best.verdict().isEmpty() ? null : Boolean.valueOf(best.adequate()));
  }
}
