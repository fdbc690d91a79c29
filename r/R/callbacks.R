two_sided <- function(statistic) {
  if (!is.function(statistic)) fail("`statistic` must be a function of the series and its residuals")
  structure(statistic, two_sided = TRUE)
}

with_law <- function(statistic, law) {
  if (!is.function(statistic) || !is.function(law)) fail("`statistic` and `law` must be functions")
  structure(statistic, law = law)
}

null_model <- function(fit, residuals, simulate, volatility = NULL) {
  parts <- c(fit = fit, residuals = residuals, simulate = simulate, volatility = volatility)
  if (!all(vapply(parts, is.function, NA))) fail("the parts of a null model must be functions")
  structure(parts, class = "tslin_null_model")
}

# Parts an argument into the specs to send and the functions that stay here.
split_functions <- function(parts, argument) {
  is_own <- function(part) if (argument == "model") inherits(part, "tslin_null_model") else is.function(part)
  if (is_own(parts)) parts <- list(custom = parts)
  if (!is.list(parts)) {
    return(list(specs = parts, functions = list()))
  }
  own <- vapply(parts, is_own, NA)
  kind <- if (argument == "model") "results of null_model()" else "functions"
  if (!all(own | vapply(parts, is.character, NA))) fail("`", argument, "` must hold specs and ", kind)
  labels <- (names(parts) %||% character(length(parts)))[own]
  if (!all(nzchar(labels))) fail("name each function in `", argument, "`, as in list(mine = f)")
  if (anyDuplicated(labels)) fail("`", argument, "` has two functions named ", labels[anyDuplicated(labels)])
  list(specs = as.character(unlist(replace(parts, own, labels))), functions = parts[own])
}

takes_lags <- function(f) "lags" %in% names(formals(f))

# The fields of a request that declare the user's own parts.
json_parts <- function(own) {
  named <- function(parts, more = function(part) NULL) {
    json_array(vapply(names(parts), function(name) json_object(name = json_strings(name), more(parts[[name]])), ""))
  }
  c(
    batches = "true", processes = json_array(json_strings(as.character(names(own$process)))),
    resamplers = named(own$calibrate), models = named(own$model),
    statistics = named(own$stat, function(f) {
      flags <- c(twoSided = isTRUE(attr(f, "two_sided")), lags = takes_lags(f), law = !is.null(attr(f, "law")))
      ifelse(flags, "true", "false")
    })
  )
}

one_number <- function(value, subject) {
  if (!is.numeric(value) || length(value) != 1 || !is.finite(value)) {
    fail(subject, " must return one finite number, not ", deparse(value, nlines = 1))
  }
  json_object(value = sprintf("%.17g", as.double(value)))
}

finite_numbers <- function(values, subject, count = length(values), ending = "") {
  if (!is.numeric(values) || length(values) != count || !all(is.finite(values))) {
    fail(subject, " must return ", count, " finite numbers", ending)
  }
  json_numbers(as.double(values))
}

# The engine seeds each series, so no result depends on the threads. It leaves the user's stream alone.
seeded <- function(seed, draw) {
  kept <- globalenv()$.Random.seed
  on.exit(restore_seed(kept))
  set.seed(seed)
  draw()
}

at_lags <- function(f, call, ...) if (takes_lags(f)) f(..., lags = call$lags) else f(...)

answer_fit <- function(model, x, subject) {
  estimates <- unlist(model$fit(x))
  if (!is.numeric(estimates) || !all(is.finite(estimates))) fail("fit of ", subject, " must return finite numbers")
  if (is.null(names(estimates))) names(estimates) <- paste0("theta", seq_along(estimates))
  if (anyDuplicated(names(estimates))) fail("fit of ", subject, " must give each estimate a name of its own")
  values <- paste(json_strings(names(estimates)), sprintf("%.17g", as.double(estimates)), sep = ":", collapse = ",")
  json_object(
    parameters = paste0("{", values, "}"),
    residuals = finite_numbers(model$residuals(estimates, x), paste("residuals of", subject)),
    volatility = if (!is.null(model$volatility)) {
      finite_numbers(model$volatility(estimates, x), paste("volatility of", subject))
    }
  )
}

# Answers one of the engine's questions.
answer_call <- function(call, own) {
  name <- call$callback
  x <- numbers(call[["series"]])
  switch(call[["kind"]] %||% if (is.null(call[["length"]])) "statistic" else "process",
    statistic = one_number(at_lags(own$stat[[name]], call, x, numbers(call$residuals)), paste("the statistic", name)),
    law = one_number(at_lags(attr(own$stat[[name]], "law"), call, call$value), paste("the law of", name)),
    process = json_object(values = finite_numbers(
      seeded(call$seed, function() own$process[[name]](call$length)), paste("the process", name), call$length,
      " when called with that n"
    )),
    resample = json_object(values = finite_numbers(
      seeded(call$seed, function() own$calibrate[[name]](x, numbers(call$residuals))), paste("the resampler", name),
      length(x)
    )),
    fit = answer_fit(own$model[[name]], x, paste("the model", name)),
    simulate = json_object(values = finite_numbers(
      own$model[[name]]$simulate(numbers(call$parameters), numbers(call$errors)),
      paste("simulate of the model", name), length(call$errors)
    ))
  )
}
