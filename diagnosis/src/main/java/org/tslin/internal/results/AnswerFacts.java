package org.tslin.internal.results;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.search.ChosenTerm;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;

/**
 * The answer for one series. A series that is too short has only the summary.
 *
 * @param given the series before the scale that was chosen
 * @param steps what was done to it besides the terms, in words
 * @param gain the BIC of the linear model less that of the model
 * @param remarks on the model, on a close rival, and on how far to trust the p-value
 */
public record AnswerFacts(
    String summary,
    boolean firm,
    TimeSeries given,
    @Nullable Judged verdict,
    @Nullable String linearModel,
    List<String> steps,
    List<ChosenTerm> terms,
    @Nullable String model,
    List<Transform> modelTransforms,
    boolean adequate,
    @Nullable Double gain,
    List<Contender> tried,
    List<String> remarks,
    @Nullable StepFacts command,
    @Nullable StepFacts modelCommand,
    List<Ranked> ranking,
    List<String> untried,
    List<FamilyFacts> families,
    @Nullable Best best)
    implements Serializable {
  /** The model with which the search ended, on the series that it describes. */
  public record Best(NullModel model, Series series, FitFacts fit) implements Serializable {}
}
