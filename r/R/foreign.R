refuse <- function(...) fail("tslin cannot reproduce a fit with ", ..., class = "tslin_unsupported")

# A fit that lies outside our models. It is then tested through its residuals.
cannot_refit <- function(...) stop(errorCondition(paste0(...), class = "tslin_given"))

# What the fit's call names, as it stands now; the caller then checks it against the residuals.
recover_argument <- function(fit, name, argument, env) {
  expression <- fit$call[[name]]
  value <- tryCatch(eval(expression, env), error = function(e) NULL)
  if (is.null(value) || is.function(value)) {
    refuse("data that cannot be recovered (", data_name(expression), "); pass them as `", argument, "`")
  }
  value
}

# The values of a fit's series, at the times that the fit kept. auto.arima leaves out the missing ones at the ends.
fit_series <- function(data, residuals) {
  columns <- as_input(data, "data")$series
  if (length(columns) != 1) fail("`data` must be the one series of the fit")
  values <- columns[[1]]
  first <- if (length(values) == length(residuals)) 1 else which(!is.na(values))[1]
  kept <- first - 1 + seq_along(residuals)
  if (max(kept) > length(values) || !all(is.na(values[-kept]))) wrong_data()
  times <- stats::tsp(residuals)
  if (!is.null(times)) values <- stats::ts(values, times[1] - (first - 1) / times[3], frequency = times[3])
  structure(values, kept = kept)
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

fix_term <- function(values) {
  if (length(values)) paste0("+fix(", paste0(names(values), "=", option_text("fixed", values), collapse = ","), ")")
}

# A name that fix can take.
plain_names <- function(labels) make.unique(gsub("[^[:alnum:]_.]", "_", labels))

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

through_residuals <- function(fit, reason) {
  errors <- if (inherits(fit, "ar")) fit$resid else tryCatch(stats::residuals(fit), error = function(e) NULL)
  if (inherits(fit, "fGARCH")) errors <- fit@residuals / fit@sigma.t
  if (!is.numeric(errors) || NCOL(errors) != 1) refuse(reason, ", and it has no one series of residuals")
  counts <- if (inherits(fit, "fGARCH")) {
    orders <- fit@fit$series$order
    c(df = orders[["u"]] + orders[["v"]], arch = orders[["p"]], garch = orders[["q"]])
  } else {
    c(df = if (inherits(fit, "Arima")) sum(fit$arma[1:4]) else if (inherits(fit, "ar")) fit$order else 0)
  }
  warn(
    "tslin cannot refit a model with ", reason, ", so it tests the residuals as given. The bootstrap then ignores ",
    "that the model was estimated, and tests of autocorrelation reject too rarely"
  )
  list(model = paste0("given(", paste0(names(counts), "=", counts, collapse = ","), ")"), series = errors)
}

# Another package's fit as our model, series and options.
translate <- function(fit, data, xreg, env) {
  translator <- switch(intersect(class(fit), c("Arima", "ar", "glm", "mlm", "rlm", "lm", "garch", "fGARCH"))[1],
    Arima = translate_arima, ar = translate_ar, lm = translate_lm, garch = translate_garch, fGARCH = translate_fgarch,
    function(...) cannot_refit("class ", class(fit)[1])
  )
  tryCatch(translator(fit, data, xreg, env), tslin_given = function(e) through_residuals(fit, conditionMessage(e)))
}

is_fit <- function(x) inherits(x, "fGARCH") || (is.list(x) && is.object(x) && !inherits(x, c("data.frame", "by")))

# The input and options for data or for a fit. `options` holds the caller's arguments.
resolve <- function(x, name, options, env, with_model = TRUE) {
  data <- options[["data"]]
  xreg <- options[["xreg"]]
  options[c("x", "data", "xreg")] <- NULL
  if (!is_fit(x)) {
    if (!is.null(data)) fail("`data` is only for the series of a fit")
    return(list(input = as_input(x, name, xreg), options = options, name = name))
  }
  job <- job_of(x)
  foreign <- NULL
  if (is.null(job)) {
    foreign <- translate(x, data, xreg, env)
    job <- list(input = as_input(foreign$series, name, foreign$xreg), options = foreign[c("model", "transform")])
    job$options$missing <- if (has_gaps(foreign$series)) "fill"
  } else if (!is.null(data) || !is.null(xreg)) {
    fail("a result of tslin keeps its series and regressors, so it takes no `data` or `xreg`")
  }
  # Advice on a fit names another model, transform or rows for its data, whose estimates then differ.
  changed <- !all(vapply(options[c("model", "transform", "period", "missing", "rows")], is.null, NA))
  for (key in intersect(names(job$options), setdiff(names(options), if (!with_model) "model"))) {
    options[[key]] <- options[[key]] %||% job$options[[key]]
  }
  job$input$fitted <- with_model
  list(input = job$input, options = options, name = name, foreign = if (!changed) foreign)
}

has_gaps <- function(values) NCOL(values) == 1 && any(diff(which(!is.na(values))) > 1)
