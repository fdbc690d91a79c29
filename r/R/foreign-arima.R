arima_orders <- function(fit) as.list(stats::setNames(fit$arma, c("p", "q", "P", "Q", "s", "d", "D")))

refuse_arima_features <- function(fit, orders) {
  if (!is.null(fit$call[["model"]])) refuse("coefficients taken from another fit (model =)")
  if (!all(fit$mask)) refuse("fixed coefficients (", toString(names(fit$coef)[!fit$mask]), ")")
  if (!is.null(fit$lambda) && fit$lambda != 0) refuse("a Box-Cox transform other than log (lambda = ", fit$lambda, ")")
  if (!is.null(fit$call[["kappa"]])) refuse("its own prior variance (kappa)")
  if (!fit$n.cond %in% c(0, orders$d + orders$p + orders$s * (orders$D + orders$P))) {
    refuse("further conditioning values (n.cond = ", fit$n.cond, ")")
  }
}

arima_regressors <- function(fit, labels, xreg, n, env) {
  if (!length(labels)) {
    if (!is.null(xreg)) fail("`xreg` was given, but the fit has no regressors")
    return(NULL)
  }
  # forecast keeps the regressors, with the drift among them.
  xreg <- fit[["xreg"]] %||% xreg %||% recover_argument(fit, "xreg", "xreg", env)
  xreg <- do.call(cbind, as_columns(xreg, "xreg"))
  if (!identical(dim(xreg), c(n, length(labels)))) wrong_data()
  if (anyNA(xreg)) refuse("missing values in the regressors")
  `colnames<-`(xreg, labels)
}

# The method under which these data and the fit's coefficients give its residuals. A call may not say.
arima_method <- function(fit, orders, series, xreg) {
  for (method in if (is.na(fit$aic)) "CSS" else c("ML", "CSS")) {
    replay <- tryCatch(
      suppressWarnings(stats::arima(
        series, c(orders$p, orders$d, orders$q), list(order = c(orders$P, orders$D, orders$Q), period = orders$s),
        xreg = xreg, fixed = unname(fit$coef), transform.pars = FALSE, method = method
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

translate_arima <- function(fit, data, xreg, env) {
  orders <- arima_orders(fit)
  refuse_arima_features(fit, orders)
  dynamic <- seq_along(fit$coef) <= sum(fit$arma[1:4])
  labels <- names(fit$coef)[!dynamic]
  if (orders$d + orders$D == 0) {
    if (!identical(labels[1], "intercept")) refuse("no mean and no difference (include.mean = FALSE)")
    labels <- labels[-1]
  }
  series <- fit_series(data %||% fit[["x"]] %||% recover_argument(fit, "x", "data", env), fit$residuals)
  xreg <- arima_regressors(fit, labels, xreg, length(series), env)
  logged <- !is.null(fit$lambda)
  method <- arima_method(fit, orders, if (logged) log(series) else series, xreg)
  if (method == "css" && anyNA(series)) refuse("missing values under CSS")
  drift <- identical(labels[1], "drift") && all(diff(xreg[, 1]) == 1)
  if (drift) xreg <- if (ncol(xreg) > 1) xreg[, -1, drop = FALSE]
  list(
    model = arima_spec(orders, method, drift), series = series, xreg = xreg,
    transform = if (logged) "log", coefficients = fit$coef[dynamic]
  )
}
