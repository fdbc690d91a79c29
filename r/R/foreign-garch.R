# tseries counts the GARCH terms first, and fits no mean.
translate_garch <- function(fit, data, xreg, env) {
  if (!is.null(xreg)) fail("`xreg` was given, but the fit has no regressors")
  series <- fit_series(data %||% recover_argument(fit, "x", "data", env), fit$residuals)
  if (!same_residuals(as.double(series) / fit$fitted.values[, 1], fit$residuals)) wrong_data()
  arch <- fit$order[["q"]]
  garch <- fit$order[["p"]]
  labels <- c(sprintf("alpha%d", seq_len(arch)), sprintf("beta%d", seq_len(garch)))
  list(
    model = sprintf("garch(%d,%d)+fix(mean=0)", arch, garch), series = series,
    coefficients = stats::setNames(fit$coef[-1], labels)
  )
}

held_shape <- function(law, held) {
  if (law == "skew-t" && "skew" %in% names(held)) cannot_refit("a fixed skew")
  if (law != "normal" && "shape" %in% names(held)) c(nu = held[["shape"]])
}

translate_fgarch <- function(fit, data, xreg, env) {
  if (!is.null(data) || !is.null(xreg)) fail("a fit of fGarch keeps its data, so it takes no `data` or `xreg`")
  orders <- as.list(fit@fit$series$order)
  settings <- fit@fit$params
  law <- c(norm = "normal", QMLE = "normal", std = "t", sstd = "skew-t", ged = "ged")[settings$cond.dist]
  if (is.na(law)) cannot_refit("the distribution ", settings$cond.dist)
  values <- settings$params
  held <- names(values)[!settings$includes]
  gammas <- sprintf("gamma%d", seq_len(orders$p))
  power <- !all(c("delta", gammas) %in% held) || values[["delta"]] != 2
  fixed <- c(
    if ("mu" %in% held) c(mean = 0),
    if (power) c(values[intersect("delta", held)], 0 * values[intersect(gammas, held)]),
    held_shape(law, values[held])
  )
  model <- paste0(
    if (orders$u + orders$v > 0) sprintf("arma(%d,%d)+", orders$u, orders$v),
    sprintf("%s(%d,%d,dist=%s)", if (power) "aparch" else "garch", orders$p, orders$q, law), fix_term(fixed)
  )
  estimates <- fit@fit$coef
  list(model = model, series = fit@data, coefficients = estimates[grepl("^(ar|ma|alpha|beta)[0-9]", names(estimates))])
}
