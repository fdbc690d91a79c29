# R's side of the comparison: one bootstrap replicate, written for speed. Prints "name microseconds".
suppressMessages({
  library(tseries)
  library(fGarch)
})
directory <- commandArgs(TRUE)[1]
load_series <- function(name) read.csv(file.path(directory, paste0(name, ".csv")))[[1]]
set.seed(1)
burn <- 50

# One call of acf gives all three sets of correlations.
q_statistics <- function(z) {
  n <- length(z)
  r <- acf(cbind(z, z * z), lag.max = 6, plot = FALSE)$acf[-1, , ]
  weights <- n * (n + 2) / (n - 1:6)
  c(sum(weights * r[, 1, 2]^2), sum(weights * r[, 2, 1]^2), sum(weights * r[, 2, 2]^2))
}

# The median of five rounds, after one to warm up.
report <- function(name, count, replicate) {
  rounds <- sapply(1:6, function(round) system.time(for (i in seq_len(count)) replicate())[["elapsed"]])
  cat(name, 1e6 * median(rounds[-1]) / count, "\n")
}

draw <- function(pool, n) pool[sample.int(length(pool), n + burn, replace = TRUE)]

x <- load_series("ar")
n <- length(x)
highest <- floor(8 * (n / 100)^0.25)
fit <- ar.yw(x, order.max = highest)
pool <- as.numeric(scale(na.omit(fit$resid), scale = FALSE))
report("ar", 400, function() {
  y <- filter(draw(pool, n), fit$ar, method = "recursive")[-seq_len(burn)]
  refit <- ar.yw(y, order.max = highest)
  q_statistics(refit$resid[(refit$order + 1):n])
})

x <- load_series("arma")
fit <- arima(x, c(1, 0, 1), method = "CSS")
start <- coef(fit)
pool <- as.numeric(scale(residuals(fit)[-1], scale = FALSE))
report("arma", 150, function() {
  e <- draw(pool, n)
  y <- start[3] + filter(e + start[2] * c(0, e[-length(e)]), start[1], method = "recursive")[-seq_len(burn)]
  q_statistics(residuals(arima(y, c(1, 0, 1), method = "CSS", init = start))[-1])
})

# tseries::garch fits no mean, so it has one parameter less to find than we do.
x <- load_series("garch")
fit <- garch(x - mean(x), trace = FALSE)
start <- unname(coef(fit))
pool <- as.numeric(scale(residuals(fit)[-1]))
simulate_garch <- function() {
  z <- draw(pool, n)
  factor <- start[2] * z * z + start[3]
  omega <- start[1]
  h <- rep(var(x), length(z))
  for (t in 2:length(z)) h[t] <- omega + factor[t - 1] * h[t - 1]
  (z * sqrt(h))[-seq_len(burn)]
}
control <- garch.control(start = start, trace = FALSE)
report("garch", 300, function() {
  y <- simulate_garch()
  q_statistics(suppressWarnings(garch(y - mean(y), control = control))$residuals[-1])
})
report("fGarch", 6, function() {
  refit <- suppressWarnings(garchFit(~ garch(1, 1), simulate_garch(), trace = FALSE))
  q_statistics(refit@residuals / refit@sigma.t)
})
report("bds", 40, function() {
  y <- sample(x, replace = TRUE)
  bds.test(y, m = 2, eps = sd(y))
})

# These two time the fit alone, which favours R.
x <- load_series("gjr")
report("gjr", 2, function() {
  suppressWarnings(garchFit(~ aparch(1, 1), x, delta = 2, include.delta = FALSE, cond.dist = "std", trace = FALSE))
})
x <- diff(diff(load_series("airline")), 12)
report("airline", 50, function() {
  arima(x, c(0, 0, 1), list(order = c(0, 0, 1), period = 12), include.mean = FALSE, method = "ML")
})
