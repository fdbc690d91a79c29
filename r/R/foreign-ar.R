ar_spec <- function(fit, series) {
  centred <- !is.na(fit$x.mean) && fit$x.mean != 0
  switch(fit$method,
    "Yule-Walker" = {
      if (abs(fit$x.mean - mean(series)) > 1e-8 * stats::sd(series)) cannot_refit("Yule-Walker estimates and no mean")
      sprintf("ar(%d,method=yule-walker)", fit$order)
    },
    "Unconstrained LS" = paste0(
      sprintf("ar(%d)", fit$order), fix_term(if (is.null(fit$x.intercept)) c(mean = unname(fit$x.mean)))
    ),
    "MLE" = paste0(sprintf("arima(%d,0,0)", fit$order), fix_term(if (!centred) c(mean = 0))),
    cannot_refit("the method ", fit$method)
  )
}

translate_ar <- function(fit, data, xreg, env) {
  if (!is.null(xreg)) fail("`xreg` was given, but the fit has no regressors")
  data <- data %||% fit[["x"]] %||% recover_argument(fit, "x", "data", env)
  if (NCOL(fit$resid) > 1) {
    return(translate_var(fit, data))
  }
  series <- fit_series(data, fit$resid)
  if (anyNA(series)) cannot_refit("missing values under ", fit$method)
  model <- ar_spec(fit, series)
  phi <- as.double(fit$ar)
  errors <- stats::embed(as.double(series) - fit$x.mean, fit$order + 1) %*% c(1, -phi) - c(fit$x.intercept, 0)[1]
  if (!same_residuals(c(rep(NA, fit$order), errors), fit$resid)) wrong_data()
  list(model = model, series = series, coefficients = stats::setNames(phi, sprintf("ar%d", seq_along(phi))))
}

translate_var <- function(fit, data) {
  if (is.null(fit$x.intercept)) refuse("several series, unless it comes from ar.ols and has an intercept")
  if (!identical(dim(data), dim(fit$resid))) wrong_data()
  lagged <- stats::embed(as.matrix(data), fit$order + 1)
  own <- seq_len(ncol(data))
  errors <- stats::lm.fit(cbind(1, lagged[, -own]), lagged[, own])$residuals
  if (!same_residuals(errors, utils::tail(as.matrix(fit$resid), nrow(lagged)))) wrong_data()
  list(model = sprintf("var(%d)", fit$order), series = data)
}
