package org.tslin.internal.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.CheckResult;
import org.tslin.Departure;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.text.Words;
import org.tslin.internal.verdict.VerdictFacts;
import org.tslin.internal.verdict.VerdictWording;

/** Says in two or three sentences why a model was chosen, or why none was. */
public record Reasons(List<Candidate> all, Function<Candidate, String> label) {
  private static final String OPTIMISTIC =
      "P-values after such a search are optimistic, since the same data chose the models.";

  String ofList(@Nullable Candidate chosen) {
    List<String> passing = all.stream().filter(Candidate::adequate).map(label).toList();
    String verdicts;
    if (chosen == null) {
      verdicts = "No model passes: " + failures(all) + ".";
    } else if (passing.size() == 1) {
      verdicts = (all.size() > 1 ? "Only " : "The model ") + passes(chosen) + ".";
    } else {
      verdicts =
          "The models that pass are "
              + Words.list(passing)
              + (chosen.criteria().isEmpty()
                  ? ", and none of them has a BIC."
                  : "; of these "
                      + label.apply(chosen)
                      + " has the least BIC ("
                      + p(chosen)
                      + ").");
    }
    if (scored().count() < 2) {
      return verdicts;
    }
    Candidate byAic =
        scored()
            .min(Comparator.comparingDouble(each -> each.criteria().orElseThrow().aic()))
            .orElseThrow();
    Candidate byBic = leastBic(scored()).orElseThrow();
    return (byAic.equals(byBic)
            ? "The least AIC and BIC are those of "
            : "The least AIC is that of " + label.apply(byAic) + ", and the least BIC that of ")
        + label.apply(byBic)
        + ". "
        + verdicts;
  }

  public String ofSearch(List<Candidate> tried, @Nullable Candidate last, boolean cutShort) {
    List<String> sentences = new ArrayList<>();
    if (last == null) {
      sentences.add("No model passes: " + failures(tried) + ".");
      sentences.add(
          (cutShort
                  ? "The search stops after " + Words.count(tried.size(), "model")
                  : "The findings point to no further model")
              + leastBic(scored())
                  .map(best -> "; the best by BIC is " + label.apply(best) + ".")
                  .orElse("."));
    } else {
      List<Candidate> earlier = tried.subList(0, tried.size() - 1);
      if (!earlier.isEmpty()) {
        sentences.add("On the way, " + failures(earlier) + ".");
      }
      sentences.add(last.adequate() ? "The model " + passes(last) + standing(last) : cut(last));
    }
    if (all.size() > 1) {
      sentences.add(OPTIMISTIC);
    }
    return String.join(" ", sentences);
  }

  private String passes(Candidate model) {
    return label.apply(model) + " passes (" + p(model) + ")";
  }

  private String standing(Candidate chosen) {
    if (all.size() == 1) {
      return ", so no larger one was tried.";
    }
    Optional<Candidate> rival = leastBic(scored().filter(each -> !each.equals(chosen)));
    if (rival.isEmpty() || chosen.criteria().isEmpty()) {
      return ".";
    }
    double lead = rival.get().bic() - chosen.bic();
    return String.format(
        Locale.ROOT,
        lead >= 0
            ? " and has the least BIC, %.1f below that of %s."
            : ", though its BIC is %.1f above that of %s.",
        Math.abs(lead),
        label.apply(rival.get()));
  }

  /** No model of the whole series is called for where a stretch of it must go. */
  private String cut(Candidate model) {
    CheckResult cause = model.cause().orElseThrow();
    NextStep step = model.next().orElseThrow();
    VerdictFacts verdict = model.verdict().orElseThrow();
    boolean explained = verdict.rejected() && cause.p().orElseThrow() > verdict.alpha();
    return "No model is chosen, since "
        + (explained
            ? "the rejection of " + label.apply(model) + " (" + p(model) + ") is explained by "
            : "the series has ")
        + cause.description()
        + "; once that is allowed for, "
        + (explained ? "" : label.apply(model) + " has ")
        + VerdictWording.p(cause.p().orElseThrow())
        + (step.cuts()
            ? ". Compare models on values " + (step.from() + 1) + " to " + step.to() + " alone."
            : ". Compare models on that scale.");
  }

  /** Models that fail alike share a clause. */
  private String failures(List<Candidate> models) {
    Map<String, List<String>> byFault = new LinkedHashMap<>();
    models.forEach(
        each ->
            byFault.computeIfAbsent(fault(each), key -> new ArrayList<>()).add(label.apply(each)));
    return byFault.entrySet().stream()
        .map(group -> Words.list(group.getValue()) + " " + group.getKey())
        .collect(Collectors.joining("; "));
  }

  private static String fault(Candidate model) {
    if (model.error().isPresent()) {
      return "could not be fitted";
    }
    VerdictFacts verdict = model.verdict().orElseThrow();
    if (!model.converged() || verdict.p() == null) {
      return model.converged() ? "gave no p-value" : "did not converge";
    }
    if (!model.sound()) {
      return "had a degenerate fit, or replicates that could not be fitted";
    }
    if (model.masked()) {
      return "failed once tested without " + model.cause().orElseThrow().description();
    }
    return "failed on "
        + model
            .cause()
            .map(CheckResult::description)
            .orElseGet(() -> Words.list(verdict.named().stream().map(Reasons::noun).toList()));
  }

  public static String noun(Departure departure) {
    return switch (departure) {
      case NONLINEAR_MEAN, CHANGING_VARIANCE -> "a " + departure.label();
      case UNSPECIFIED -> "dependence of no clear kind";
      default -> departure.label();
    };
  }

  private Stream<Candidate> scored() {
    return all.stream().filter(each -> each.criteria().isPresent());
  }

  private static Optional<Candidate> leastBic(Stream<Candidate> models) {
    return models.min(Comparator.comparingDouble(Candidate::bic));
  }

  private static String p(Candidate model) {
    return VerdictWording.p(model.p());
  }
}
