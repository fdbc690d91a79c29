# R's side of the comparison: one bootstrap replicate, written for speed.
# Takes a case and its CSV file. For each number of seconds that it reads, it prints the microseconds of a replicate.
suppressMessages({
  library(tseries)
  library(fGarch)
})
set.seed(1)
burn <- 50

# One call of acf gives all three sets of correlations.
q_statistics <- function(z) {
  n <- length(z)
  r <- acf(cbind(z, z * z), lag.max = 6, plot = FALSE)$acf[-1, , ]
  weights <- n * (n + 2) / (n - 1:6)
  c(sum(weights * r[, 1, 2]^2), sum(weights * r[, 2, 1]^2), sum(weights * r[, 2, 2]^2))
}

draw <- function(pool, n) pool[sample.int(length(pool), n + burn, replace = TRUE)]

prepare_ar <- function(x, n) {
  highest <- floor(8 * (n / 100)^0.25)
  fit <- ar.yw(x, order.max = highest)
  pool <- as.numeric(scale(na.omit(fit$resid), scale = FALSE))
  function() {
    y <- filter(draw(pool, n), fit$ar, method = "recursive")[-seq_len(burn)]
    refit <- ar.yw(y, order.max = highest)
    q_statistics(refit$resid[(refit$order + 1):n])
  }
}

prepare_arma <- function(x, n) {
  fit <- arima(x, c(1, 0, 1), method = "CSS")
  start <- coef(fit)
  pool <- as.numeric(scale(residuals(fit)[-1], scale = FALSE))
  function() {
    e <- draw(pool, n)
    y <- start[3] + filter(e + start[2] * c(0, e[-length(e)]), start[1], method = "recursive")[-seq_len(burn)]
    q_statistics(residuals(arima(y, c(1, 0, 1), method = "CSS", init = start))[-1])
  }
}

# tseries::garch fits no mean, so it has one parameter less to find than we do.
prepare_garch <- function(x, n) {
  fit <- garch(x - mean(x), trace = FALSE)
  start <- unname(coef(fit))
  pool <- as.numeric(scale(residuals(fit)[-1]))
  control <- garch.control(start = start, trace = FALSE)
  function() {
    z <- draw(pool, n)
    factor <- start[2] * z * z + start[3]
    omega <- start[1]
    h <- rep(var(x), length(z))
    for (t in 2:length(z)) h[t] <- omega + factor[t - 1] * h[t - 1]
    y <- (z * sqrt(h))[-seq_len(burn)]
    q_statistics(suppressWarnings(garch(y - mean(y), control = control))$residuals[-1])
  }
}

# This times the fit alone, which favours R.
prepare_gjr <- function(x, n) {
  function() {
    suppressWarnings(
      fGarch::garchFit(~ aparch(1, 1), x, delta = 2, include.delta = FALSE, cond.dist = "std", trace = FALSE)
    )
  }
}

x <- read.csv(commandArgs(TRUE)[2])[[1]]
replicate_once <- get(paste0("prepare_", commandArgs(TRUE)[1]))(x, length(x))
requests <- file("stdin", "r")
while (length(seconds <- as.numeric(readLines(requests, 1)))) {
  start <- Sys.time()
  count <- 0
  while ((elapsed <- as.numeric(Sys.time() - start, units = "secs")) < seconds) {
    for (i in 1:5) replicate_once()
    count <- count + 5
  }
  cat(1e6 * elapsed / count, "\n")
  flush(stdout())
}
