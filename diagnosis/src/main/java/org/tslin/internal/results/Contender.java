package org.tslin.internal.results;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.Warning;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Criteria;
import org.tslin.internal.series.Series;

/** One model of a comparison, without its fit. */
public record Contender(
    String name,
    String selected,
    @Nullable NullModel model,
    boolean converged,
    @Nullable Integer parameterCount,
    @Nullable Double logLikelihood,
    @Nullable Double aic,
    @Nullable Double bic,
    @Nullable String whyNoLikelihood,
    boolean adequate,
    @Nullable Judged verdict,
    @Nullable Message error,
    List<Warning> warnings)
    implements Serializable {
  public static Contender of(Candidate one, Series series) {
    Optional<Criteria> criteria = one.criteria();
    return new Contender(
        one.name,
        one.selected(),
        one.model().orElse(null),
        one.fit().filter(FittedModel::converged).isPresent(),
        one.fit().map(FittedModel::freeParameters).orElse(null),
        criteria.map(Criteria::logLikelihood).orElse(null),
        criteria.map(Criteria::aic).orElse(null),
        criteria.map(Criteria::bic).orElse(null),
        one.unscored().orElse(null),
        one.adequate(),
        one.verdict().map(verdict -> Judged.of(verdict, series)).orElse(null),
        one.error().orElse(null),
        one.warnings());
  }
}
