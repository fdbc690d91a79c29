ar_spec <- function(fit, series) {
  switch(fit$method,
    "Yule-Walker" = {
      if (abs(fit$x.mean - mean(series)) > 1e-8 * stats::sd(series)) refuse("no mean (demean = FALSE)")
      sprintf("ar(%d,method=yule-walker)", fit$order)
    },
    "Unconstrained LS" = {
      if (is.null(fit$x.intercept)) refuse("no intercept (intercept = FALSE)")
      sprintf("ar(%d)", fit$order)
    },
    "MLE" = {
      if (is.na(fit$x.mean) || fit$x.mean == 0) refuse("no mean (demean = FALSE)")
      sprintf("arima(%d,0,0)", fit$order)
    },
    refuse("the method ", fit$method)
  )
}

translate_ar <- function(fit, data, xreg, env) {
  if (NCOL(fit$resid) > 1) refuse("several series")
  if (!is.null(xreg)) fail("`xreg` was given, but the fit has no regressors")
  data <- data %||% fit[["x"]] %||% recover_argument(fit, "x", "data", env)
  series <- fit_series(data, fit$resid)
  if (anyNA(series)) refuse("missing values")
  model <- ar_spec(fit, series)
  phi <- as.double(fit$ar)
  errors <- stats::embed(as.double(series) - fit$x.mean, fit$order + 1) %*% c(1, -phi) - c(fit$x.intercept, 0)[1]
  if (!same_residuals(c(rep(NA, fit$order), errors), fit$resid)) wrong_data()
  list(model = model, series = series, coefficients = stats::setNames(phi, sprintf("ar%d", seq_along(phi))))
}
