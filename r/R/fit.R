fit_model <- function(x, model = NULL, xreg = NULL, transform = NULL, period = NULL, missing = NULL, rows = NULL,
                      seed = NULL, threads = NULL, plugin = NULL, data = NULL) {
  options <- arguments_of(environment())
  job <- resolve(x, data_name(substitute(x)), options, parent.frame())
  file <- tempfile("tslin-", tempdir(check = TRUE), ".json")
  on.exit(unlink(file))
  reply <- request("fit", c(job$options, residuals = file), with_code(job$input, match.call(), x))
  paths <- jsonlite::read_json(file)$series
  names(paths) <- vapply(paths, `[[`, "", "name")
  each_series(reply, function(entry) {
    fit <- unclass(as_estimates(entry$fit))
    if (!is.null(job$foreign)) check_estimates(job$foreign, fit)
    fit$nobs <- fit$residuals
    fit$residuals <- NULL
    fit$rows <- residual_rows(if (length(reply$result$series) > 1) paths[entry$name] else paths)
    fit$frequency <- job$input$frequency
    structure(c(entry[names(entry) != "fit"], fit), class = "tslin_fit")
  })
}

# A joint model has rows for each of its series.
residual_rows <- function(paths) {
  if (length(paths) == 1) {
    return(records(paths[[1]]$rows))
  }
  do.call(rbind, unname(lapply(paths, function(path) data.frame(series = path$name, records(path$rows)))))
}

# A ts if the input was one with dates; else named by date or row. A joint model gives a column for each series.
fit_path <- function(fit, field) {
  rows <- fit$rows
  series <- rows[["series"]] %||% character(nrow(rows))
  times <- (rows[["date"]] %||% rows[["row"]])[series == series[1]]
  values <- do.call(cbind, split(rows[[field]], factor(series, unique(series))))
  frequency <- fit[["frequency"]]
  if (is.null(frequency) || is.null(rows[["date"]])) {
    return(`rownames<-`(values, times)[, , drop = TRUE])
  }
  month <- if (frequency == 1) 0 else as.integer(substr(times, 6, 7)) - 1
  index <- as.integer(substr(times, 1, 4)) * frequency + month %/% (12 / frequency)
  stats::ts(values[match(min(index):max(index), index), ], min(index) / frequency, frequency = frequency)
}

residuals.tslin_fit <- function(object, type = c("response", "standardised"), standardize = FALSE, ...) {
  warn_unknown(...)
  fit_path(object, if (match.arg(type) == "response" && !standardize) "residual" else "standardised")
}

fitted.tslin_fit <- function(object, ...) {
  warn_unknown(...)
  fit_path(object, "fitted")
}

# A test keeps only the estimates, whose `residuals` is their number.
residuals.tslin_estimates <- function(object, ...) {
  fail("a test keeps only its estimates; for the residuals, use fit_model(x, model = \"", object$selected, "\")")
}

warn_unknown <- function(...) {
  if (...length()) warn(paste("unknown arguments are ignored:", toString(names(list(...)))))
}

volatility <- function(object) {
  if (!inherits(object, "tslin_fit")) fail("`object` must be one result of fit_model()")
  fit_path(object, "volatility")
}

coef.tslin_fit <- function(object, ...) object$parameters

nobs.tslin_fit <- function(object, ...) object$nobs

logLik.tslin_fit <- function(object, ...) {
  value <- object$logLikelihood %||% NA_real_
  # AIC = 2 k - 2 log L gives the engine's own count.
  structure(value, df = round((object[["aic"]] %||% NA_real_) / 2 + value), nobs = object$nobs, class = "logLik")
}

as.data.frame.tslin_fit <- function(x, ...) {
  table <- parameter_table(x)
  data.frame(series = rep(x$name, nrow(table)), model = rep(x$selected, nrow(table)), table)
}

print.tslin_fit <- function(x, digits = 4, ...) {
  say(sprintf("%s fitted to %s, with %d residuals", x$selected, x$name, x$nobs), x$modelChoice, "")
  print(parameter_table(x), digits = digits, row.names = FALSE)
  say("", sprintf("log likelihood %.2f, AIC %.2f, BIC %.2f", x$logLikelihood, x[["aic"]], x$bic), x$aicNote)
  if (!isTRUE(x$converged)) say("The fit did not converge.")
  say_next(x[["next"]])
  invisible(x)
}
