fit_model <- function(x, model = NULL, xreg = NULL, transform = NULL, period = NULL, missing = NULL, rows = NULL,
                      seed = NULL, threads = NULL, plugin = NULL, data = NULL, dated_by = NULL, impulse = NULL,
                      report = NULL) {
  options <- arguments_of(environment())
  job <- resolve(x, data_name(substitute(x)), options, parent.frame())
  job$input <- with_code(job$input, match.call(), x)
  run_fit(job)
}

run_fit <- function(job) {
  file <- tempfile("tslin-", tempdir(check = TRUE), ".json")
  on.exit(unlink(file))
  reply <- request("fit", c(job$options, residuals = file), job$input)
  paths <- jsonlite::read_json(file)$series
  names(paths) <- vapply(paths, `[[`, "", "name")
  each_series(reply, function(entry) {
    fit <- unclass(as_estimates(entry$fit))
    if (!is.null(job$foreign)) check_estimates(job$foreign, fit)
    fit$nobs <- fit$residuals
    fit$residuals <- NULL
    fit$rows <- residual_rows(if (length(reply$result$series) > 1) paths[entry$name] else paths)
    fit$frequency <- job$input$axis$tsp[3]
    own <- fit_job(job, entry)
    if (!is.null(entry[["regimes"]])) entry$regimes <- as_regimes(entry$regimes)
    if (!is.null(entry[["impulses"]])) entry$impulses <- records(entry$impulses)
    entry$covariance <- do.call(rbind, lapply(entry$covariance, numbers))
    structure(c(entry[names(entry) != "fit"], fit), class = "tslin_fit", job = own)
  })
}

# What it takes to fit one series again, at the orders that were chosen.
fit_job <- function(job, entry) {
  kept <- c("transform", "period", "missing", "rows", "drop_days", "dated_by", "plugin", "seed")
  input <- one_input(job$input, entry[["epoch"]]$column %||% entry$name)
  if (!is.null(entry[["epoch"]])) job$options$rows <- paste0(entry$epoch$firstRow, "..", entry$epoch$lastRow)
  own <- split_functions(job$options[["model"]], "model")$functions
  model <- if (entry$fit$selected %in% names(own)) own[entry$fit$selected] else entry$fit$selected
  input[c("code", "fitted")] <- NULL
  list(input = input, options = c(Filter(Negate(is.null), job$options[kept]), list(model = model)))
}

# The job behind one of our own results.
job_of <- function(object) attr(if (inherits(object, "tslin_test")) object$fit else object, "job")

# The first call has said all that there is to say about this fit.
silently <- function(code) suppressWarnings(suppressMessages(code, "tslin_note"), "tslin_warning")

as_fit <- function(object) {
  if (inherits(object, "tslin_fit")) {
    return(object)
  }
  if (is.null(job_of(object))) fail("these estimates do not keep their series; use fit_model()")
  silently(run_fit(job_of(object)))
}

# A joint model has rows for each of its series.
residual_rows <- function(paths) {
  if (length(paths) == 1) {
    return(records(paths[[1]]$rows))
  }
  do.call(rbind, unname(lapply(paths, function(path) data.frame(series = path$name, records(path$rows)))))
}

# A column for each series, from rows that may name their series.
by_series <- function(rows, field) {
  series <- rows[["series"]] %||% character(nrow(rows))
  do.call(cbind, split(as.double(rows[[field]]), factor(series, unique(series))))
}

fit_path <- function(object, field) {
  fit <- as_fit(object)
  values <- by_series(fit$rows, field)
  first <- fit$rows[seq_len(nrow(values)), ]
  on_axis(values, job_of(fit)$input$axis, first$inputRow, first[["date"]])
}

residuals.tslin_fit <- function(object, type = c("response", "standardised"), standardize = FALSE, ...) {
  warn_unknown(...)
  fit_path(object, if (match.arg(type) == "response" && !standardize) "residual" else "standardised")
}

fitted.tslin_fit <- function(object, ...) {
  warn_unknown(...)
  fit_path(object, "fitted")
}

volatility <- function(object, ...) UseMethod("volatility")

volatility.tslin_fit <- function(object, ...) {
  warn_unknown(...)
  fit_path(object, "volatility")
}

# fGarch's users have a generic of the same name, and whichever is attached last must serve both.
volatility.default <- function(object, ...) {
  if (!inherits(object, "fGARCH")) fail("`object` must be one result of fit_model()")
  utils::getS3method("volatility", "fGARCH", envir = asNamespace("fGarch"))(object, ...)
}
