require_plain_regression <- function(fit) {
  if (!is.null(fit$weights) || !is.null(fit$offset)) cannot_refit("weights or an offset")
  if (!is.null(fit[["lambda"]])) cannot_refit("a Box-Cox transform inside tslm")
}

# A regression with independent errors. Rows that it left out keep their places.
translate_lm <- function(fit, data, xreg, env) {
  if (!is.null(data) || !is.null(xreg)) fail("a regression keeps its data, so it takes no `data` or `xreg`")
  require_plain_regression(fit)
  design <- stats::model.matrix(stats::terms(fit), stats::model.frame(fit), fit$contrasts)
  design <- design[, !is.na(fit$coefficients), drop = FALSE]
  all <- seq_len(nrow(design) + length(fit$na.action))
  rows <- match(all, setdiff(all, fit$na.action))
  series <- as.double(stats::model.response(stats::model.frame(fit)))[rows]
  times <- stats::tsp(fit$residuals) %||% stats::tsp(stats::model.frame(fit)[[1]])
  if (!is.null(times)) series <- stats::ts(series, times[1], frequency = times[3])
  constant <- colnames(design) == "(Intercept)"
  # tslm's own trend and season become our terms, which a forecast can carry on.
  own <- inherits(fit, "tslm") && any(constant)
  trend <- own & colnames(design) == "trend"
  season <- own & grepl("^season[0-9]+$", colnames(design))
  rest <- design[rows, !(constant | trend | season), drop = FALSE]
  model <- paste0(
    "arima(0,0,0)", if (any(trend)) "+trend", if (any(season)) sprintf("+seasonal-means(period=%d)", sum(season) + 1),
    fix_term(if (!any(constant)) c(mean = 0))
  )
  if (!any(constant) && qr(cbind(1, design))$rank == ncol(design)) {
    # The columns span a constant, which takes the place of one of them.
    rest <- rest[, qr(cbind(1, design))$pivot[seq_len(ncol(design))][-1] - 1, drop = FALSE]
    model <- "arima(0,0,0)"
  }
  list(model = model, series = series, xreg = if (ncol(rest)) rest)
}
