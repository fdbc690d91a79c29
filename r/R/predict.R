# The engine's entry for the same fit with further options.
refit <- function(object, ...) {
  job <- job_of(object)
  options <- utils::modifyList(job$options, Filter(Negate(is.null), list(...)))
  entry <- silently(request("fit", options, job$input))$result$series[[1]]
  if (!is.null(entry[["error"]])) fail(entry[["error"]])
  entry
}

future_regressors <- function(newxreg, known) {
  if (is.null(newxreg)) {
    if (length(known)) fail("the fit has regressors, so give their future values as `newxreg`: ", toString(known))
    return(NULL)
  }
  columns <- as_columns(newxreg, "newxreg")
  if (is.null(colnames(newxreg)) && length(columns) == length(known)) names(columns) <- known
  if (!length(known) || !all(known %in% names(columns))) {
    fail("`newxreg` must have the fit's regressors, which are: ", if (length(known)) toString(known) else "none")
  }
  texts <- vapply(columns[known], function(values) paste(option_text("newxreg", values), collapse = ","), "")
  paste0(known, "=", texts)
}

# The engine's forecast, with the axis and the rows on which it lies.
rows_ahead <- function(object, count, newxreg) {
  input <- job_of(object)$input
  entry <- refit(object, horizon = count, future = future_regressors(newxreg, names(input$regressors)))
  table <- records(entry$forecast)
  dates <- if (!anyNA(table$date)) table$date[seq_len(count)]
  last <- max(object$rows$inputRow, na.rm = TRUE)
  rows <- last + table$lead[seq_len(count)]
  ahead <- list(entry = entry, table = table, dates = dates, axis = input$axis, rows = rows)
  if (!is.null(input$axis$index)) {
    later <- times_ahead(input$axis$index, last, ahead$rows - last, dates)
    ahead[c("axis", "rows")] <- list(if (!is.null(later)) list(index = later), seq_len(count))
    if (inherits(later, "POSIXct")) ahead$table$date <- substr(format(later, "%Y-%m-%dT%H:%M:%S"), 1, nchar(dates))
  }
  ahead
}

# Where each row ahead lies in regressors that have times of the series' own kind.
rows_by_time <- function(newxreg, ahead) {
  wanted <- on_axis(ahead$rows, ahead$axis, ahead$rows, ahead$dates)
  timed <- (stats::is.ts(wanted) && stats::is.ts(newxreg)) || (inherits(wanted, "zoo") && inherits(newxreg, "zoo"))
  if (!timed) {
    return(seq_along(wanted))
  }
  at <- match(round(as.double(stats::time(wanted)), 5), round(as.double(stats::time(newxreg)), 5))
  if (anyNA(at)) {
    absent <- (ahead$dates %||% format(stats::time(wanted)))[is.na(at)]
    fail("`newxreg` has no row for ", toString(utils::head(absent)), "; give those times, or plain values")
  }
  at
}

# nolint start: object_name_linter. The arguments are those of predict.Arima.
predict.tslin_fit <- function(object, n.ahead = h, newxreg = NULL, h = max(1, NROW(newxreg)), ...) {
  # nolint end
  warn_unknown(...)
  ahead <- rows_ahead(object, n.ahead, newxreg)
  at <- rows_by_time(newxreg, ahead)
  if (any(at != seq_along(at))) {
    ahead <- rows_ahead(object, n.ahead, if (is.matrix(newxreg)) newxreg[at, , drop = FALSE] else newxreg[at])
  }
  codes <- unlist(ahead$entry$warningCodes)
  for (text in ahead$entry$warnings[codes %in% c("unbounded-forecast", "missing-end")]) warn(text)
  fields <- c(
    pred = "mean", se = "standardError", mean = "mean", median = "median", lower = "lower", upper = "upper",
    volatility = "volatility", medianVolatility = "medianVolatility"
  )
  paths <- lapply(fields, function(field) on_axis(by_series(ahead$table, field), ahead$axis, ahead$rows, ahead$dates))
  structure(paths, class = "tslin_forecast", table = ahead$table, fit = object)
}

# An object of the forecast package, whose times are those of a ts.
forecast.tslin_fit <- function(object, h = if (is.null(xreg)) 10 else NROW(xreg), level = 95, xreg = NULL, ...) {
  input <- job_of(object)$input
  if (length(input$series) > 1) fail("forecast() takes the fit of one series; use predict()")
  if (!identical(as.double(level), 95)) fail("`level` can only be 95")
  ahead <- predict(object, h, xreg, ...)
  past <- if (is.null(input$axis$tsp)) list(tsp = c(1, NA, 1)) else input$axis
  x <- on_axis(input$series[[1]], past, seq_along(input$series[[1]]))
  rows <- max(object$rows$inputRow, na.rm = TRUE) + as.data.frame(ahead)$lead
  later <- function(values) on_axis(as.double(values), past, rows)
  bound <- function(values) structure(later(values), dim = c(h, 1), dimnames = list(NULL, "95%"))
  # Fitted values are on the scale of the model, which a transform leaves.
  fitted <- x * NA
  seen <- object$rows[!is.na(object$rows$inputRow), ]
  if (is.null(job_of(object)$options$transform)) fitted[seen$inputRow] <- seen$fitted
  structure(list(
    method = object$selected, model = object, level = 95, series = object$name, x = x,
    mean = later(if (anyNA(ahead$mean)) ahead$median else ahead$mean),
    lower = bound(ahead$lower), upper = bound(ahead$upper), fitted = fitted, residuals = x - fitted
  ), class = "forecast")
}

as.data.frame.tslin_forecast <- function(x, ...) attr(x, "table")

print.tslin_forecast <- function(x, digits = 4, ...) {
  say(paste("Forecast of", attr(x, "fit")$name, "by", attr(x, "fit")$selected, "with a 95% interval"), "")
  print_table(as.data.frame(x), digits)
  invisible(x)
}

simulate.tslin_fit <- function(object, nsim = 1, seed = NULL, ...) {
  warn_unknown(...)
  entry <- refit(object, simulate = nsim, seed = seed %||% next_seed())
  columns <- unlist(lapply(entry$simulations, lapply, numbers), recursive = FALSE)
  values <- do.call(cbind, columns)
  runs <- rep(seq_len(nsim), each = ncol(values) / nsim)
  colnames(values) <- paste0(if (ncol(values) == nsim) "sim" else names(columns), "_", runs)
  on_axis(values, job_of(object)$input$axis, numbers(entry$inputRows))
}
