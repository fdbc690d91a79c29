refuse <- function(...) fail("tslin cannot reproduce a fit with ", ..., class = "tslin_unsupported")

# What the fit's call names, as it stands now; the caller then checks it against the residuals.
recover_argument <- function(fit, name, argument, env) {
  expression <- fit$call[[name]]
  value <- tryCatch(eval(expression, env), error = function(e) NULL)
  if (is.null(value) || is.function(value)) {
    refuse("data that cannot be recovered (", data_name(expression), "); pass them as `", argument, "`")
  }
  value
}

# The values of a fit's series, at the times that the fit kept.
fit_series <- function(data, residuals) {
  columns <- as_input(data, "data")$series
  if (length(columns) != 1) fail("`data` must be the one series of the fit")
  values <- columns[[1]]
  if (length(values) != length(residuals)) wrong_data()
  if (anyNA(values[cumsum(!is.na(values)) > 0 & rev(cumsum(rev(!is.na(values)))) > 0])) {
    refuse("missing values inside the series")
  }
  times <- stats::tsp(residuals)
  if (is.null(times)) values else stats::ts(values, times[1], frequency = times[3])
}

wrong_data <- function() {
  refuse("data that do not give its residuals; pass the series as `data`, and any regressors as `xreg`")
}

same_residuals <- function(ours, theirs) {
  ours <- as.double(ours)
  theirs <- as.double(theirs)
  identical(is.na(ours), is.na(theirs)) &&
    all(abs(ours - theirs) <= 1e-5 * stats::sd(theirs, na.rm = TRUE), na.rm = TRUE)
}

# The model is the same, but two optimisers may stop at different points. A tenth of a standard error is rounding.
check_estimates <- function(foreign, fit) {
  theirs <- foreign$coefficients
  ours <- fit$parameters[names(theirs)]
  gap <- abs(ours - theirs)
  far <- which(gap > pmax(0.01, 0.1 * c(fit$standardErrors, NA_real_)[names(theirs)], na.rm = TRUE))
  if (length(far)) {
    warn(
      "the model was refitted to other estimates than the fit's, and the test uses these: ",
      toString(sprintf("%s = %.3f, not %.3f", names(theirs)[far], ours[far], theirs[far]))
    )
  }
}

# The input and options for data or for a fit. `options` holds the caller's arguments.
resolve <- function(x, name, options, env) {
  data <- options[["data"]]
  xreg <- options[["xreg"]]
  options[c("x", "data", "xreg")] <- NULL
  if (!inherits(x, c("Arima", "ar"))) {
    if (!is.null(data)) fail("`data` is only for the series of a fit")
    if (is.list(x) && is.object(x) && !is.data.frame(x)) refuse("class ", class(x)[1])
    return(list(input = as_input(x, name, xreg), options = options, name = name))
  }
  foreign <- if (inherits(x, "ar")) translate_ar(x, data, xreg, env) else translate_arima(x, data, xreg, env)
  # Advice on a fit names another model, transform or rows for its data, whose estimates then differ.
  changed <- !all(vapply(options[c("model", "transform", "period", "missing", "rows")], is.null, NA))
  options$model <- options$model %||% foreign$model
  options$transform <- options$transform %||% foreign$transform
  input <- as_input(foreign$series, name, foreign$xreg)
  list(input = input, options = options, name = name, foreign = if (!changed) foreign)
}
