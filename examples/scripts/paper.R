# A methods paper: a new statistic and a new null model, against three rivals.
library(tslin)
runs <- as.integer(c(commandArgs(TRUE), 1000)[1])

# Do the residuals follow the sizes of the earlier ones?
folded <- with_law(
  function(series, residuals, lags) {
    n <- length(residuals)
    n * sum(vapply(seq_len(lags), function(k) cor(residuals[-(1:k)], abs(residuals[1:(n - k)])), 0)^2)
  },
  function(value, lags) pchisq(value, lags, lower.tail = FALSE)
)

# An AR(1) about the median.
robust <- null_model(
  fit = function(x) c(centre = median(x), phi = cor(x[-1], x[-length(x)])),
  residuals = function(theta, x) x[-1] - theta[["centre"]] - theta[["phi"]] * (x[-length(x)] - theta[["centre"]]),
  simulate = function(theta, errors) theta[["centre"]] + as.double(filter(errors, theta[["phi"]], "recursive"))
)

study <- run_study(
  c("M1", "M7", "M10"), 200,
  runs = runs, model = list(robust = robust), stat = list(folded = folded, "q12", "bds", "tsay"), lags = 2,
  alpha = c(0.01, 0.05, 0.1), size_adjust = "M1", warp_speed = TRUE, checks = FALSE
)
print(toLatex(study))
pdf("figures.pdf")
plot(study)
invisible(dev.off())
