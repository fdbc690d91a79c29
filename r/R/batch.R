failed <- function(result) inherits(result, "error")

# A row for each series.
summary.tslin_batch <- function(object, ...) {
  records(unname(Map(function(name, result) {
    fields <- if (failed(result)) {
      list(error = conditionMessage(result))
    } else if (inherits(result, "tslin_test")) {
      c(list(model = result$fit$selected, p = result$p.value, q = result$verdict[["q"]]),
        result$verdict[c("rejected", "firm")])
    } else if (inherits(result, "tslin_diagnosis")) {
      result[c("p", "q", "firm", "transform", "model", "adequate")]
    } else if (inherits(result, c("tslin_bispectrum", "tslin_evaluation"))) {
      result[c("p", "q", "summary")]
    } else if (inherits(result, "tslin_series_forecast")) {
      list(model = result$method)
    } else if (inherits(result, "tslin_fit")) {
      list(model = result$selected, logLikelihood = result$logLikelihood, aic = result$aic, bic = result$bic)
    } else {
      list(chosen = result$chosen)
    }
    c(list(series = name), fields)
  }, names(object), object)))
}

print.tslin_batch <- function(x, ...) {
  print(summary(x), row.names = FALSE, ...)
  invisible(x)
}

as.data.frame.tslin_batch <- function(x, ...) {
  frames <- Map(function(name, result) {
    if (failed(result)) data.frame(series = name, error = conditionMessage(result)) else as.data.frame(result)
  }, names(x), x)
  fields <- union(unlist(lapply(Filter(function(frame) ncol(frame) > 2, frames), names)), c("series", "error"))
  do.call(rbind, unname(lapply(frames, function(frame) {
    frame[setdiff(fields, names(frame))] <- list(rep(NA, nrow(frame)))
    frame[fields]
  })))
}

plot.tslin_batch <- function(x, main = "Verdicts", ...) {
  tests <- Filter(function(result) inherits(result, "tslin_test"), unclass(x))
  if (!length(tests)) fail("only a batch of tests can be plotted")
  plot_p_values(vapply(tests, `[[`, 0, "p.value"), tests[[1]]$alpha, main, ...)
  invisible(x)
}
