linearity_test <- function(x, model = NULL, stat = NULL, lags = NULL, calibrate = NULL, replicates = NULL,
                           alpha = NULL, adjust = NULL, battery = NULL, check = NULL, checks = TRUE,
                           xreg = NULL, transform = NULL, period = NULL, missing = NULL, rows = NULL,
                           seed = NULL, threads = NULL, report = NULL, plugin = NULL, data = NULL,
                           drop_days = NULL) {
  options <- arguments_of(environment())
  job <- resolve(x, data_name(substitute(x)), options, parent.frame())
  reply <- request("test", job$options, with_code(job$input, match.call(), x))
  each_series(reply, function(entry) {
    entry$fit <- as_estimates(entry$fit)
    entry$results <- records(entry$results)
    entry$verdict <- as_verdict(entry$verdict)
    if (!is.null(job$foreign)) check_estimates(job$foreign, entry$fit)
    test <- list(
      p.value = entry$verdict[["p"]] %||% NA_real_,
      method = paste("Linearity test of", entry$fit$selected),
      data.name = entry$name,
      alpha = reply$result$alpha,
      seed = reply$result$seed
    )
    structure(c(test, entry), class = c("tslin_test", "htest"))
  })
}

print.tslin_test <- function(x, ...) {
  print(structure(unclass(x)[c("p.value", "method", "data.name")], class = "htest"), ...)
  verdict <- x$verdict
  say(x$modelChoice, verdict$summary, unlist(verdict$checks$description), verdict$notes)
  say_next(verdict[["next"]], verdict$advice)
  if (NROW(verdict$leads)) print(verdict$leads, row.names = FALSE)
  invisible(x)
}

summary.tslin_test <- function(object, ...) {
  tables <- list(
    parameters = parameter_table(object$fit), departures = object$verdict$departures, results = as.data.frame(object)
  )
  structure(c(list(test = object), tables), class = "summary.tslin_test")
}

print.summary.tslin_test <- function(x, digits = 4, ...) {
  print(x$test)
  shown <- c("statistic", "lags", "calibration", "value", "df", "p", "adjustedP", "reason")
  tables <- list(Parameters = x$parameters, Departures = x$departures, Statistics = x$results[shown])
  for (title in names(Filter(NROW, tables))) {
    cat("\n", title, ":\n", sep = "")
    print(Filter(function(column) !all(is.na(column)), tables[[title]]), digits = digits, row.names = FALSE)
  }
  invisible(x)
}

as.data.frame.tslin_test <- function(x, ...) {
  data.frame(series = x$name, model = x$fit$selected, plain_columns(x$results), verdictP = x$p.value)
}

plot.tslin_test <- function(x, main = x$data.name, ...) {
  results <- x$results
  departures <- x$verdict$departures
  lags <- ifelse(is.na(results$lags), "", paste0(" (", results$lags, ")"))
  p <- c(x$p.value, departures$adjustedP, results$p)
  names(p) <- c("verdict", departures$departure, paste0(results$statistic, lags, ", ", results$calibration))
  plot_p_values(p, x$alpha, main, ...)
  invisible(x)
}

# P-values on a log scale, filled where they reach the level.
plot_p_values <- function(p, alpha, main, ...) {
  p <- rev(pmax(p[!is.na(p)], 1e-6))
  if (!length(p)) fail("there is no p-value to plot")
  defaults <- list(
    x = -log10(p), main = main, pch = ifelse(p <= alpha, 19, 1), xlim = c(0, -log10(min(p, alpha / 2))),
    xlab = "-log10(p), up to 6"
  )
  do.call(graphics::dotchart, utils::modifyList(defaults, list(...)))
  graphics::abline(v = -log10(alpha), lty = 2)
}
