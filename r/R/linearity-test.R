linearity_test <- function(x, model = NULL, stat = NULL, lags = NULL, calibrate = NULL, replicates = NULL,
                           alpha = NULL, adjust = NULL, battery = NULL, check = NULL, checks = TRUE,
                           xreg = NULL, transform = NULL, period = NULL, missing = NULL, rows = NULL,
                           seed = NULL, threads = NULL, report = NULL, plugin = NULL, data = NULL,
                           drop_days = NULL, dated_by = NULL, rate = NULL, epoch = NULL) {
  options <- arguments_of(environment())
  job <- resolve(x, data_name(substitute(x)), options, parent.frame())
  reply <- request("test", job$options, with_code(job$input, match.call(), x))
  each_series(reply, function(entry) {
    entry$fit <- as_estimates(entry$fit, fit_job(job, entry))
    entry$results <- records(entry$results)
    entry$verdict <- as_verdict(entry$verdict)
    if (!is.null(job$foreign)) check_estimates(job$foreign, entry$fit)
    test <- list(
      p.value = entry$verdict[["p"]] %||% NA_real_,
      method = paste("Linearity test of", entry$fit$selected),
      adequacy = isTRUE(job$input$fitted),
      data.name = entry$name,
      alpha = reply$result$alpha,
      seed = reply$result$seed
    )
    if (inherits(x, "Arima") && "ljung-box" %in% entry$results$statistic) test$note <- ljung_box_note(x, job$name)
    structure(c(test, entry), class = c("tslin_test", "htest"))
  })
}

print_table <- function(table, digits) {
  print(Filter(function(column) !all(is.na(column)), table), digits = digits, row.names = FALSE)
}

print.tslin_test <- function(x, digits = 4, ...) {
  method <- if (isTRUE(x$adequacy)) paste("Adequacy test of", x$fit$selected) else x$method
  print(structure(list(p.value = x$p.value, method = method, data.name = x$data.name), class = "htest"), ...)
  if (NROW(x$results)) {
    results <- x$results
    print_table(results[c("statistic", "lags", "calibration", "value", "df", "p", "adjustedP", "reason")], digits)
    off <- results[results$sizeIsOff, ]
    say(sprintf(
      "Do not use the asymptotic p of %s: that test rejects %.1f%% of series simulated from the fitted model.",
      off$statistic, 100 * off$actualSize
    ))
    writeLines(c(x[["note"]], ""))
  }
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
  print(x$test, digits = digits)
  findings <- x$departures[intersect(c("departure", "status", "where", "adjustedP"), names(x$departures))]
  tables <- Filter(NROW, list(Parameters = x$parameters, Departures = findings))
  for (title in names(tables)) {
    cat("\n", title, ":\n", sep = "")
    print_table(tables[[title]], digits)
  }
  invisible(x)
}

as.data.frame.tslin_test <- function(x, ...) {
  data.frame(series = x$name, model = x$fit$selected, plain_columns(x$results), verdictP = x$p.value)
}
