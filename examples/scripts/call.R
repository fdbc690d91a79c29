# The manual's calls from R.
library(tslin)
test <- linearity_test(log10(lynx))
test$p.value
summary(test)

fit <- fit_model(AirPassengers, "arima(0,1,1)+seasonal(0,1,1)", transform = "log")
predict(fit, n.ahead = 12)

linearity_test(arima(log(AirPassengers), c(0, 1, 1), c(0, 1, 1)))    # in place of checkresiduals

skew <- two_sided(function(series, residuals) mean(residuals^3))
linearity_test(log10(lynx), stat = list("q12", skew = skew))

library(tslin)
answer <- diagnose(log10(lynx))
answer
predict(answer, n.ahead = 5)
evaluate(log10(lynx))
