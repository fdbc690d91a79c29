# Takes auto.arima's fit for every univariate series of datasets and forecast, and compares the log-likelihoods.
gaps <- c()
for (package in c("datasets", "forecast")) {
  for (name in sub(" .*", "", data(package = package)$results[, "Item"])) {
    x <- getExportedValue(package, name)
    if (!is.ts(x) || NCOL(x) > 1) next
    # At a period of 336, R's own seasonal search needs over 12 GB.
    theirs <- forecast::auto.arima(x, seasonal = frequency(x) <= 100)
    ours <- suppressWarnings(suppressMessages(tslin::fit_model(theirs)))
    stopifnot(!startsWith(ours$model, "given"))
    gaps[name] <- c(logLik(ours)) - theirs$loglik
    cat(sprintf("%-16s %-60s %+.3f\n", name, ours$model, gaps[name]))
  }
}
# R starts its differences from a large variance and not an infinite one, which moves its value a little.
stopifnot(length(gaps) > 25, gaps > -0.02)
