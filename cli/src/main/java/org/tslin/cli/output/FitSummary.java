package org.tslin.cli.output;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tslin.Derivatives;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.internal.sample.VectorModel;

/** What is shown of a fit. */
public record FitSummary(
    String model,
    String selected,
    boolean converged,
    int residuals,
    @Nullable Double logLikelihood,
    Map<String, Double> parameters,
    Map<String, Double> standardErrors,
    Map<String, Double> iidStandardErrors,
    Map<String, List<Double>> intervals)
    implements Serializable {
  /** A built-in term without its orders, or with regimes and no delay. */
  private static final Pattern CHOOSES =
      Pattern.compile(
          "(?i)(^|\\+)\\s*((auto|ar|arma|arima|seasonal|setar|lstar|var)\\s*($|\\+|\\(\\s*[a-z)])"
              + "|(setar|lstar)\\(\\s*\\d+\\s*\\))");

  private static final Pattern CRITERION = Pattern.compile("(?i)criterion\\s*=\\s*(\\w+)");

  public static FitSummary of(NullModel model, FittedModel fit) {
    OptionalDouble logLikelihood = fit.logLikelihood();
    Map<String, List<Double>> intervals = new LinkedHashMap<>();
    fit.intervals().forEach((name, ends) -> intervals.put(name, List.of(ends[0], ends[1])));
    return new FitSummary(
        model.name(),
        fit.selected().orElse(model).name(),
        fit.converged(),
        fit.residuals().length / VectorModel.width(model),
        logLikelihood.isPresent() ? Double.valueOf(logLikelihood.getAsDouble()) : null,
        new LinkedHashMap<>(fit.parameters()),
        new LinkedHashMap<>(fit.derivatives().map(Derivatives::standardErrors).orElse(Map.of())),
        new LinkedHashMap<>(fit.derivatives().map(Derivatives::iidStandardErrors).orElse(Map.of())),
        intervals);
  }

  /** -2 ln L + penalty k. */
  private @Nullable Double criterion(double penalty) {
    return logLikelihood == null
        ? null
        : Double.valueOf(penalty * parameters.size() - 2 * logLikelihood);
  }

  @Nullable Double aic() {
    return criterion(2);
  }

  @Nullable Double bic() {
    return criterion(Math.log(residuals));
  }

  Fields fields() {

    return new Fields()
        .put("model", model)
        .put("selected", selected)
        .put("converged", converged)
        .put("residuals", residuals)
        .put("logLikelihood", logLikelihood)
        .put("aic", aic())
        .put("bic", bic())
        .put("parameters", parameters)
        .put("standardErrors", byParameter(standardErrors))
        .put("iidStandardErrors", byParameter(iidStandardErrors))
        .put("intervals", intervals);
  }

  private Fields byParameter(Map<String, Double> values) {
    Fields fields = new Fields();
    parameters.keySet().forEach(name -> fields.put(name, values.get(name)));
    return fields;
  }

  /** Names the criterion that chose the orders. That of a plug-in's model is not known. */
  private String choice() {
    if (selected.equals(model)) {
      return "";
    }
    if (!CHOOSES.matcher(model).find()) {
      return " for " + model;
    }
    Matcher criterion = CRITERION.matcher(model);
    return ", chosen by "
        + (criterion.find() ? criterion.group(1).toUpperCase(Locale.ROOT) : "BIC");
  }

  String sentence() {
    return "Fitted "
        + selected
        + choice()
        + ": "
        + residuals
        + " residuals"
        + (logLikelihood == null ? "" : ", log-likelihood " + Digits.fixed(logLikelihood, 4))
        + (converged ? "." : ". The fit did NOT converge.");
  }
}
