coef.tslin_fit <- function(object, ...) object$parameters

vcov.tslin_fit <- function(object, ...) {
  warn_unknown(...)
  as_fit(object)$covariance %||% matrix(0, 0, 0)
}

# A threshold has its own 95% interval, and no standard error.
confint.tslin_fit <- function(object, parm = names(coef(object)), level = 0.95, ...) {
  warn_unknown(...)
  estimates <- coef(object)[parm]
  errors <- c(sqrt(diag(vcov(object))), NA_real_)[names(estimates)]
  ends <- c(1 - level, 1 + level) / 2
  bounds <- estimates + outer(unname(errors), stats::qnorm(ends))
  dimnames(bounds) <- list(names(estimates), paste(format(100 * ends, trim = TRUE), "%"))
  for (name in intersect(if (level == 0.95) names(object$intervals), names(estimates))) {
    bounds[name, ] <- numbers(object$intervals[[name]])
  }
  bounds
}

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

# The standard errors behind the t values.
coefficient_matrix <- function(fit) {
  table <- parameter_table(fit)
  errors <- ifelse(is.na(table$standardError), table$iidStandardError, table$standardError)
  matrix(
    c(table$estimate, errors, table$t, table$p), nrow(table), 4,
    dimnames = list(table$parameter, c("Estimate", "Std. Error", "t value", "Pr(>|t|)"))
  )
}

summary.tslin_fit <- function(object, ...) {
  warn_unknown(...)
  structure(list(fit = object, coefficients = coefficient_matrix(object)), class = "summary.tslin_fit")
}

print_fit <- function(fit, show_table) {
  say(sprintf("%s fitted to %s, with %d residuals", fit$selected, fit$name, fit$nobs), fit$modelChoice, "")
  show_table()
  likelihood <- sprintf("log likelihood %.2f, AIC %.2f, BIC %.2f", fit$logLikelihood, fit[["aic"]], fit$bic)
  say("", likelihood, fit$aicNote)
  if (!isTRUE(fit$converged)) say("The fit did not converge.")
  say_next(fit[["next"]])
}

print.tslin_fit <- function(x, digits = 4, ...) {
  print_fit(x, function() print(parameter_table(x), digits = digits, row.names = FALSE))
  invisible(x)
}

print.summary.tslin_fit <- function(x, digits = 4, ...) {
  print_fit(x$fit, function() {
    stats::printCoefmat(x$coefficients, digits = digits, na.print = "", ...)
    say("The standard errors are robust to a changing variance, and the p-values use the normal distribution.")
  })
  invisible(x)
}
