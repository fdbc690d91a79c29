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

# The engine's rows, with a column for each further bound, such as lower80 and q0.1.
forecast_table <- function(rows) {
  records(lapply(rows, function(row) {
    for (one in row[["intervals"]]) row[paste0(c("lower", "upper"), one$level)] <- list(one$lower, one$upper)
    for (one in row[["quantiles"]]) row[paste0("q", one$probability)] <- list(one$value)
    row[setdiff(names(row), c("intervals", "quantiles"))]
  }))
}

# The total and the paths, where they were asked for.
forecast_extras <- function(entry) {
  Filter(Negate(is.null), list(
    total = if (!is.null(entry[["total"]])) forecast_table(list(entry$total)),
    paths = do.call(cbind, lapply(entry[["paths"]], numbers))
  ))
}

# The engine's forecast, with the axis and the rows on which it lies.
rows_ahead <- function(object, count, newxreg, ...) {
  input <- job_of(object)$input
  entry <- refit(object, horizon = count, future = future_regressors(newxreg, names(input$regressors)), ...)
  table <- forecast_table(entry$forecast)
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
predict.tslin_fit <- function(object, n.ahead = h, newxreg = NULL, h = max(1, NROW(newxreg)), ..., level = NULL,
                              quantile = NULL, total = FALSE, paths = NULL, bootstrap_intervals = FALSE) {
  # nolint end
  warn_unknown(...)
  given <- function(regressors) {
    rows_ahead(
      object, n.ahead, regressors,
      level = level, quantile = quantile, total = total, paths = paths, bootstrap_intervals = bootstrap_intervals
    )
  }
  ahead <- given(newxreg)
  at <- rows_by_time(newxreg, ahead)
  if (any(at != seq_along(at))) {
    ahead <- given(if (is.matrix(newxreg)) newxreg[at, , drop = FALSE] else newxreg[at])
  }
  codes <- unlist(ahead$entry$warningCodes)
  for (text in ahead$entry$warnings[codes %in% c("unbounded-forecast", "missing-end", "failed-replicates")]) warn(text)
  fields <- c(
    pred = "mean", se = "standardError", mean = "mean", median = "median", lower = "lower", upper = "upper",
    volatility = "volatility", medianVolatility = "medianVolatility"
  )
  own <- lapply(fields, function(field) on_axis(by_series(ahead$table, field), ahead$axis, ahead$rows, ahead$dates))
  structure(c(own, forecast_extras(ahead$entry)), class = "tslin_forecast", table = ahead$table, fit = object)
}

# An object of the forecast package, whose times are those of a ts.
as_forecast <- function(input, last, table, level, fitted = NULL) {
  past <- if (is.null(input$axis$tsp)) list(tsp = c(1, NA, 1)) else input$axis
  x <- on_axis(input$series[[1]], past, seq_along(input$series[[1]]))
  later <- function(values) on_axis(as.double(values), past, last + table$lead)
  bounds <- function(end) {
    values <- as.matrix(table[paste0(end, level)])
    dimnames(values) <- list(NULL, paste0(level, "%"))
    stats::ts(values, stats::start(later(table$lead)), frequency = past$tsp[3])
  }
  known <- x * NA
  known[fitted$inputRow] <- fitted$fitted
  structure(list(
    level = level, series = names(input$series), x = x,
    mean = later(if (anyNA(table$mean)) table$median else table$mean),
    lower = bounds("lower"), upper = bounds("upper"), fitted = known, residuals = x - known
  ), class = "forecast")
}

forecast_fit <- function(object, h = if (is.null(xreg)) 10 else NROW(xreg), level = 95, xreg = NULL, ...) {
  job <- job_of(object)
  if (length(job$input$series) > 1) fail("forecast() takes the fit of one series; use predict()")
  # As in the forecast package, shares stand for percentages.
  level <- sort(if (all(level < 1)) 100 * level else level)
  table <- as.data.frame(predict(object, h, xreg, ..., level = level))
  seen <- object$rows[!is.na(object$rows$inputRow), ]
  # Fitted values are on the scale of the model, which a transform leaves.
  found <- as_forecast(job$input, max(seen$inputRow), table, level, if (is.null(job$options$transform)) seen)
  found[c("method", "model")] <- list(object$selected, object)
  found
}

forecast_series <- function(x, horizon, model = NULL, level = NULL, quantile = NULL, total = FALSE, paths = NULL,
                            xreg = NULL, newxreg = NULL, effort = NULL, families = NULL, without = NULL,
                            transform = NULL, period = NULL, missing = NULL, rows = NULL, drop_days = NULL,
                            dated_by = NULL, seed = NULL, threads = NULL, report = NULL, plugin = NULL) {
  options <- arguments_of(environment())
  job <- resolve(x, data_name(substitute(x)), options[names(options) != "newxreg"], parent.frame())
  job$options$future <- future_regressors(newxreg, names(job$input$regressors))
  reply <- request("forecast", job$options, with_code(job$input, match.call(), x), charts = TRUE)
  each_series(reply, function(entry) {
    table <- forecast_table(entry$forecast)
    levels <- vapply(entry$forecast[[1]]$intervals, function(one) as.double(one$level), 0)
    found <- as_forecast(one_input(job$input, entry$name), entry$lastInputRow, table, levels)
    more <- list(name = entry$name, method = entry$fit$selected, model = as_estimates(entry$fit))
    structure(
      c(unclass(found), more, forecast_extras(entry)),
      class = c("tslin_series_forecast", "forecast"), table = table, text = own_text(reply)
    )
  })
}

as.data.frame.tslin_series_forecast <- function(x, ...) data.frame(series = x$name, attr(x, "table"))

print.tslin_series_forecast <- function(x, ...) print_text(x, function() print_table(attr(x, "table"), 4))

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
