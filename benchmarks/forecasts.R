# The accuracy of `forecast` on held-out rows, beside that of auto.arima.
# Usage: forecasts.R TSLIN FOLDER, whose files m3-*.csv each end with a column of values.
arguments <- commandArgs(TRUE)

scores <- function(past, future, period, point, lower, upper) {
  scale <- mean(abs(diff(past, period)))
  c(mase = mean(abs(future - point)) / scale, coverage = mean(lower <= future & future <= upper))
}

files <- Sys.glob(file.path(arguments[2], "m3-*.csv"))
results <- t(vapply(files, function(file) {
  table <- utils::read.csv(file)
  x <- table[[ncol(table)]]
  entry <- jsonlite::parse_json(system2(arguments[1], c("read", file, "--format=json", "--quiet"), stdout = TRUE))
  period <- max(1, entry$series[[1]]$period)
  horizon <- if (period == 12) 18 else 8
  past <- utils::head(x, -horizon)
  future <- utils::tail(x, horizon)
  options <- c("forecast", file, paste0("--rows=1..", length(past)), "--horizon", horizon, "--format=csv", "--quiet")
  ours <- utils::read.csv(text = system2(arguments[1], options, stdout = TRUE))
  theirs <- forecast::forecast(forecast::auto.arima(stats::ts(past, frequency = period)), horizon, level = 95)
  c(
    period = period,
    tslin = scores(past, future, period, ifelse(is.na(ours$mean), ours$median, ours$mean), ours$lower, ours$upper),
    auto.arima = scores(past, future, period, theirs$mean, theirs$lower[, 1], theirs$upper[, 1])
  )
}, numeric(5)))
print(stats::aggregate(results[, -1], list(seasonal = results[, "period"] > 1), mean), digits = 3)
