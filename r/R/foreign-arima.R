arima_orders <- function(fit) as.list(stats::setNames(fit$arma, c("p", "q", "P", "Q", "s", "d", "D")))

require_our_likelihood <- function(fit, orders) {
  if (!is.null(fit$call[["kappa"]])) cannot_refit("its own prior variance (kappa)")
  if (!fit$n.cond %in% c(0, orders$d + orders$p + orders$s * (orders$D + orders$P))) {
    cannot_refit("further conditioning values (n.cond = ", fit$n.cond, ")")
  }
}

arima_regressors <- function(fit, labels, xreg, kept, n, env) {
  if (!length(labels)) {
    if (!is.null(xreg)) fail("`xreg` was given, but the fit has no regressors")
    return(NULL)
  }
  # forecast keeps the regressors, with the drift among them.
  xreg <- fit[["xreg"]] %||% xreg %||% recover_argument(fit, "xreg", "xreg", env)
  xreg <- do.call(cbind, as_columns(xreg, "xreg"))
  if (nrow(xreg) == length(kept)) xreg <- xreg[match(seq_len(n), kept), , drop = FALSE]
  if (!identical(dim(xreg), c(n, length(labels)))) wrong_data()
  `colnames<-`(xreg, labels)
}

# The method under which these data and the fit's coefficients give its residuals. A call may not say.
arima_method <- function(fit, orders, series, xreg, has_mean) {
  for (method in if (is.na(fit$aic)) "CSS" else c("ML", "CSS")) {
    replay <- tryCatch(
      suppressWarnings(stats::arima(
        series, c(orders$p, orders$d, orders$q), list(order = c(orders$P, orders$D, orders$Q), period = orders$s),
        xreg = xreg, include.mean = has_mean, fixed = unname(fit$coef), transform.pars = FALSE, method = method
      )),
      error = function(e) NULL
    )
    if (same_residuals(replay$residuals, fit$residuals)) {
      return(tolower(method))
    }
  }
  wrong_data()
}

arima_spec <- function(orders, method, drift) {
  seasonal <- orders$P + orders$D + orders$Q > 0
  paste0(
    sprintf("arima(%d,%d,%d%s)", orders$p, orders$d, orders$q, if (method == "css") ",method=css" else ""),
    if (seasonal) sprintf("+seasonal(%d,%d,%d,period=%d)", orders$P, orders$D, orders$Q, orders$s),
    if (drift) "+trend"
  )
}

box_cox <- function(values, lambda) {
  if (is.null(lambda)) values else if (lambda == 0) log(values) else (sign(values) * abs(values)^lambda - 1) / lambda
}

box_cox_power <- function(fit, series) {
  lambda <- if (!is.null(fit[["lambda"]])) as.double(fit[["lambda"]])
  if (!is.null(lambda) && any(series <= 0, na.rm = TRUE)) cannot_refit("a Box-Cox transform of values below 0")
  lambda
}

box_cox_spec <- function(lambda) {
  if (!is.null(lambda)) if (lambda == 0) "log" else sprintf("box-cox(%s)", option_text("lambda", lambda))
}

translate_arima <- function(fit, data, xreg, env) {
  orders <- arima_orders(fit)
  require_our_likelihood(fit, orders)
  dynamic <- seq_along(fit$coef) <= sum(fit$arma[1:4])
  labels <- names(fit$coef)[!dynamic]
  stationary <- orders$d + orders$D == 0
  has_mean <- stationary && identical(labels[1], "intercept")
  if (has_mean) labels <- labels[-1]
  series <- fit_series(data %||% fit[["x"]] %||% recover_argument(fit, "x", "data", env), fit$residuals)
  kept <- attr(series, "kept")
  xreg <- arima_regressors(fit, labels, xreg, kept, length(series), env)
  lambda <- box_cox_power(fit, series)
  method <- arima_method(fit, orders, box_cox(series[kept], lambda), xreg[kept, , drop = FALSE], has_mean)
  if (method == "css" && has_gaps(series)) cannot_refit("missing values under CSS")
  drift <- identical(labels[1], "drift") && all(diff(xreg[kept, 1]) == 1)
  if (drift) xreg <- if (ncol(xreg) > 1) xreg[, -1, drop = FALSE]
  # Arima(model =) estimates nothing.
  held <- !fit$mask | !is.null(fit$call[["model"]])
  ours <- c(names(fit$coef)[dynamic], c("mean", "trend")[c(has_mean, drift)], plain_names(colnames(xreg)))
  if (any(held[!dynamic]) && !is.null(xreg)) colnames(xreg) <- plain_names(colnames(xreg))
  fixed <- c(stats::setNames(fit$coef, ours)[held], c(mean = 0)[stationary & !has_mean])
  list(
    model = paste0(arima_spec(orders, method, drift), fix_term(fixed)), series = series, xreg = xreg,
    transform = box_cox_spec(lambda), coefficients = fit$coef[dynamic]
  )
}

# forecast::checkresiduals has its own rule for the lags, and keeps the residuals that differencing leaves near 0.
ljung_box_note <- function(fit, name) {
  errors <- stats::residuals(fit)
  df <- sum(fit$arma[1:4])
  frequency <- stats::frequency(errors)
  lags <- max(df + 3, min(if (frequency > 1) 2 * frequency else 10, round(length(errors) / 5)))
  start_up <- fit$arma[6] + fit$arma[5] * fit$arma[7]
  c(
    strwrap(paste0(
      "forecast::checkresiduals takes ", floor(lags), " lags",
      if (start_up) sprintf(", and keeps the %d start-up residuals that tslin drops after differencing", start_up),
      ". For its Ljung-Box:"
    )),
    sprintf(
      "  linearity_test(residuals(%s), \"given(df=%d)\", stat = \"ljung-box\", lags = %d)", name, df, floor(lags)
    )
  )
}
