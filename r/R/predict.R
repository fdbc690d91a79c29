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

# nolint start: object_name_linter. The arguments are those of predict.Arima.
predict.tslin_fit <- function(object, n.ahead = h, newxreg = NULL, h = max(1, NROW(newxreg)), ...) {
  # nolint end
  warn_unknown(...)
  input <- job_of(object)$input
  entry <- refit(object, horizon = n.ahead, future = future_regressors(newxreg, names(input$regressors)))
  for (text in entry$warnings[unlist(entry$warningCodes) == "unbounded-forecast"]) warn(text)
  table <- records(entry$forecast)
  dates <- if (!anyNA(table$date)) table$date[seq_len(n.ahead)]
  last <- max(object$rows$inputRow, na.rm = TRUE)
  axis <- axis_ahead(input$axis, last, n.ahead, dates)
  fields <- c(
    pred = "mean", se = "standardError", mean = "mean", median = "median", lower = "lower", upper = "upper",
    volatility = "volatility"
  )
  paths <- lapply(fields, function(field) on_axis(by_series(table, field), axis, last + seq_len(n.ahead), dates))
  structure(paths, class = "tslin_forecast", table = table, fit = object)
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
