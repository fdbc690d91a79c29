# Calls as users of each release wrote them. Add calls for a new release; never edit one.
released_calls <- list()

released_calls[["1.1.0"]] <- function() {
  lynx <- log10(datasets::lynx)
  fit <- fit_model(lynx, "ar(2)")
  list(
    test = linearity_test(lynx, replicates = 99),
    composed = linearity_test(lynx, "arma(2,1)", c("q12", "tsay"), 3, "asymptotic"),
    foreign = linearity_test(stats::arima(datasets::LakeHuron, c(2, 0, 0)), replicates = 39),
    batch = summary(linearity_test(diff(log(datasets::EuStockMarkets[1:200, 1:2])), replicates = 39)),
    fit = fit,
    methods = list(coef(fit), residuals(fit), fitted(fit), volatility(fit), nobs(fit), as.double(logLik(fit))),
    compare = compare_models(lynx, c("ar(1)", "ar(2)"), replicates = 39),
    simulate = simulate_process("M6", 20, seed = 3),
    study = run_study("M7", 80, runs = 4, stat = "q12", replicates = 19)
  )
}

released_calls[["1.2.0"]] <- function() {
  lynx <- log10(datasets::lynx)
  fit <- fit_model(lynx, "ar(2)")
  list(diagnose = diagnose(lynx), forecast = predict(fit, n.ahead = 3), methods = list(vcov(fit), confint(fit)))
}

released_calls[["1.3.0"]] <- function() {
  lynx <- log10(datasets::lynx)
  list(
    bispectrum = bispectrum(lynx, segment = 16, replicates = 19)[c("p", "frequencies", "spectrum")],
    ahead = forecast_series(lynx, 2, "ar(2)")[c("mean", "lower", "upper")],
    evaluate = evaluate(lynx, c("ar(1)", "ar(2)"), initial = 100, replicates = 19)
  )
}

# Every number, flag and name of a result by its path. Sentences may be reworded, and are left out.
released_facts <- function(x, path = "") {
  if (!is.list(x)) {
    return(stats::setNames(list(as.vector(x)), path))
  }
  worded <- c("warnings", "advice", "summary", "reason", "notes", "description", "modelChoice", "aicNote", "next",
              "command")
  labels <- if (is.null(names(x))) as.character(seq_along(x)) else names(x)
  kept <- which(!labels %in% worded & lengths(unclass(x)) > 0)
  do.call(c, lapply(kept, function(i) released_facts(unclass(x)[[i]], paste0(path, "/", labels[i]))))
}

released_arguments <- function() {
  exported <- stats::setNames(nm = sort(getNamespaceExports("tslin")))
  lapply(exported, function(name) lapply(formals(getExportedValue("tslin", name)), deparse))
}
