# nolint start: object_name_linter. These are broom's generics and column names.
tidy.tslin_fit <- function(x, conf.int = FALSE, conf.level = 0.95, ...) {
  warn_unknown(...)
  table <- coefficient_matrix(x)
  colnames(table) <- c("estimate", "std.error", "statistic", "p.value")
  if (conf.int) table <- cbind(table, `colnames<-`(confint(x, level = conf.level), c("conf.low", "conf.high")))
  data.frame(term = as.character(rownames(table)), table, row.names = NULL)
}

glance.tslin_fit <- function(x, ...) {
  warn_unknown(...)
  data.frame(
    model = x$selected, logLik = c(logLik(x)), AIC = x[["aic"]] %||% NA_real_, BIC = x$bic %||% NA_real_,
    nobs = x$nobs, converged = x$converged
  )
}

augment.tslin_fit <- function(x, ...) {
  warn_unknown(...)
  rows <- x$rows
  data.frame(
    rows[intersect(c("series", "date"), names(rows))],
    row = rows$inputRow, .value = rows$fitted + rows$residual, .fitted = rows$fitted, .resid = rows$residual,
    .sigma = rows$volatility, .std.resid = rows$standardised
  )
}

tidy.tslin_test <- function(x, ...) {
  warn_unknown(...)
  results <- x$results
  data.frame(
    method = results$statistic, lags = results$lags, calibration = results$calibration, statistic = results$value,
    parameter = results$df, p.value = results$p
  )
}

glance.tslin_test <- function(x, ...) {
  warn_unknown(...)
  data.frame(model = x$fit$selected, p.value = x$p.value, rejected = x$verdict$rejected, firm = x$verdict$firm)
}

augment.tslin_test <- function(x, ...) augment.tslin_fit(as_fit(x), ...)
# nolint end
