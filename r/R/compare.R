compare_models <- function(x, model = NULL, stat = NULL, lags = NULL, calibrate = NULL, replicates = NULL,
                           alpha = NULL, adjust = NULL, battery = NULL, check = NULL, checks = TRUE,
                           xreg = NULL, transform = NULL, period = NULL, missing = NULL, rows = NULL,
                           seed = NULL, threads = NULL, plugin = NULL, data = NULL, dated_by = NULL) {
  options <- arguments_of(environment())
  job <- resolve(x, data_name(substitute(x)), options, parent.frame(), with_model = FALSE)
  reply <- request("compare", job$options, with_code(job$input, match.call(), x))
  each_series(reply, function(entry) {
    verdicts <- lapply(entry$models, function(model) as_verdict(model$verdict))
    entry$models <- records(lapply(entry$models, function(model) {
      c(model[names(model) != "verdict"], list(p = model$verdict[["p"]]))
    }))
    entry$models$adequate[vapply(verdicts, is.null, NA) & is.na(entry$models$error)] <- NA
    entry$verdicts <- stats::setNames(verdicts, entry$models$model)
    structure(entry, class = "tslin_comparison")
  })
}

as.data.frame.tslin_comparison <- function(x, ...) data.frame(series = x$name, plain_columns(x$models))

print.tslin_comparison <- function(x, digits = 4, ...) {
  say(paste("Models of", x$name), x$modelChoice, "")
  shown <- x$models[c("model", "selected", "parameterCount", "aic", "bic", "p", "adequate", "reason", "error")]
  print(Filter(function(column) !all(is.na(column)), shown), digits = digits, row.names = FALSE)
  lead <- if (isTRUE(x$needsTransform)) "No choice to rely on yet. As the series stands:" else "Chosen:"
  say("", paste(lead, x$chosen %||% "none"), x$reason)
  say_next(x[["next"]])
  invisible(x)
}
