package org.tslin.internal.evaluation;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.inquiry.Inquiry;
import org.tslin.internal.results.AnswerFacts;
import org.tslin.internal.results.FamilyFacts;
import org.tslin.internal.results.SeriesFacts;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.internal.text.NamedModel;

/** Chooses the models of a contest, from the rows before the first origin. */
final class Entrants {
  private static final int MOST_RIVALS = 2;
  private static final int SEARCH_REPLICATES = 199;

  private Entrants() {}

  /**
   * A term that lies after the first origin cannot be bound to the rows before it, and is refused.
   */
  static List<Entrant> named(List<NullModel> models, Series first) {
    return models.stream()
        .map(
            model -> {
              try {
                NullModel bound = NamedModel.unwrapped(model.forSeries(first.data));
                boolean estimated =
                    NamedModel.unwrapped(model) instanceof Recipe recipe
                        && recipe.terms().effects().stream().anyMatch(Effect::isEstimated);
                return new Entrant(
                    model.name(), model.name(), List.of(), estimated ? model : bound);
              } catch (InputException e) {
                throw InputException.of(
                    "on the " + first.values.length + " rows before the first origin, ",
                    e.message());
              }
            })
        .toList();
  }

  static List<Entrant> searched(Series first, Plan plan, Registry registry) {
    SeriesFacts facts =
        new Inquiry(
                plan.with(
                    own -> {
                      own.question = Plan.Question.RIVALS;
                      own.statedReplicates = SEARCH_REPLICATES;
                      own.drawing = Plan.Drawing.SEQUENTIAL;
                    }),
                first,
                registry,
                Progress.NONE)
            .run(first);
    AnswerFacts answer = Objects.requireNonNull(facts.answer());
    Series linear = facts.bound().series();
    if (answer.best() == null || linear.raw.length != first.raw.length) {
      throw InputException.of(
          "no models could be chosen from the "
              + first.values.length
              + " rows before the first origin as they stand; change ",
          Message.option("initial"),
          ", or name them with ",
          Message.option("model"));
    }
    UnaryOperator<List<Transform>> further =
        chain -> chain.subList(first.transforms.size(), chain.size());
    return Stream.concat(
            Stream.of(
                new Entrant(
                    Objects.requireNonNull(answer.linearModel()),
                    "the linear model",
                    further.apply(linear.transforms),
                    facts.bound().model())),
            answer.families().stream()
                .filter(family -> !family.name().equals(FamilyFacts.LINEAR))
                .limit(MOST_RIVALS)
                .map(
                    family ->
                        new Entrant(
                            family.model(),
                            family.noun(),
                            further.apply(family.transforms()),
                            family.bound())))
        .toList();
  }
}
