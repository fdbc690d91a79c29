package org.tslin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Criteria;
import org.tslin.internal.comparison.Standings;

/**
 * What a {@link Comparison} found for one series. Immutable.
 *
 * @since 1.1
 */
public final class ComparisonResult {
  private final Standings standings;
  private final List<Entry> models;

  ComparisonResult(Standings standings) {
    this.standings = standings;
    models = standings.all().stream().map(Entry::new).toList();
  }

  /** Returns the models, in the order in which they were given or reached. */
  public List<Entry> models() {
    return models;
  }

  /** Returns N: every likelihood is that of the last N rows. */
  public int commonRows() {
    return standings.rows();
  }

  /** Returns the chosen model, unless none is adequate. */
  public Optional<Entry> chosen() {
    return models.stream().filter(entry -> entry.model.equals(standings.chosen())).findFirst();
  }

  /** Returns why that model was chosen, or why none was. */
  public String reason() {
    return standings.reason();
  }

  @Override
  public String toString() {
    return reason();
  }

  /** One model of the comparison. */
  public static final class Entry {
    private final Candidate model;

    private Entry(Candidate model) {
      this.model = model;
    }

    /** Returns the model's spec. */
    public String name() {
      return model.name;
    }

    /** Returns the spec with the orders that were chosen, if any were. */
    public String selected() {
      return model.selected();
    }

    /** Returns the fit to the whole series, unless there is an {@link #error}. */
    public Optional<FittedModel> fit() {
      return model.fit();
    }

    /** Returns why the model could not be fitted. */
    public Optional<String> error() {
      return model.error().map(Message::toString);
    }

    /** Returns the log-likelihood of the selected model, refitted to the common rows. */
    public OptionalDouble logLikelihood() {
      return criterion(Criteria::logLikelihood);
    }

    /** Returns -2 ln L + 2 k on the common rows. */
    public OptionalDouble aic() {
      return criterion(Criteria::aic);
    }

    /** Returns -2 ln L + k ln N on the common rows. */
    public OptionalDouble bic() {
      return criterion(Criteria::bic);
    }

    /** Returns why a model that was fitted has no likelihood on the common rows. */
    public Optional<String> whyNoLikelihood() {
      return model.unscored();
    }

    /**
     * Returns the verdict on the whole series. A search gives none to a model that has a lower BIC
     * with another law of the errors.
     */
    public Optional<Verdict> verdict() {
      return model.verdict().map(Released::verdict);
    }

    /** Returns whether the fit converged, is not rejected, and no check unmasks a rejection. */
    public boolean adequate() {
      return model.adequate();
    }

    /** Returns the warnings of the fit and the verdict. */
    public List<String> warnings() {
      return Released.texts(model.warnings());
    }

    private OptionalDouble criterion(ToDoubleFunction<Criteria> which) {
      return model.criteria().stream().mapToDouble(which).findFirst();
    }
  }
}
