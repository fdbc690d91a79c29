# R's optimiser stops within about 1e-3 of the optimum.
expect_same_model <- function(fit, tolerance = 2e-3) {
  ours <- coef(suppressWarnings(suppressMessages(do.call(tslin::fit_model, list(fit), envir = parent.frame()))))
  theirs <- if (inherits(fit, "ar")) setNames(c(fit$ar), paste0("ar", seq_len(fit$order))) else coef(fit)
  names(theirs) <- sub("^intercept$", "mean", sub("^drift$", "trend", names(theirs)))
  testthat::expect_setequal(union(names(ours), "mean"), union(names(theirs), c("mean", "sigma2")))
  testthat::expect_lt(max(abs(ours[names(theirs)] - theirs) / pmax(1, abs(theirs))), tolerance)
}

expect_refused <- function(fit, reason) {
  testthat::expect_error(tslin::linearity_test(fit), reason, class = "tslin_unsupported")
}

test_that("the airline model has a Ljung-Box statistic of 23.915", {
  fit <- arima(log(AirPassengers), c(0, 1, 1), c(0, 1, 1))
  test <- quietly(linearity_test(fit, stat = "ljung-box", lags = 24, replicates = 19))
  expect_identical(round(test$results$value, 3), c(23.915, 23.915))
  expect_identical(test$results$df[1], 22)
})

test_that("fits of stats are reproduced", {
  expect_same_model(arima(lh, c(1, 0, 1)))
  expect_same_model(arima(lh, c(1, 0, 1), method = "CSS"))
  expect_same_model(arima(c(NA, lh), c(1, 0, 0)))
  expect_same_model(arima(WWWusage, c(1, 1, 1), method = "CSS"))
  expect_same_model(arima(USAccDeaths, c(1, 1, 0), c(1, 1, 0), method = "CSS"))
  expect_same_model(arima(as.double(USAccDeaths), c(0, 1, 1), list(order = c(0, 1, 1), period = 12)))
  expect_same_model(arima(LakeHuron, c(2, 0, 0), xreg = time(LakeHuron) - 1920))
  expect_same_model(ar.mle(LakeHuron))
  expect_same_model(ar(log10(lynx)), 1e-9)
  expect_same_model(ar.ols(log10(lynx), order.max = 4), 1e-9)
})

test_that("fits of forecast are reproduced", {
  skip_if_not_installed("forecast")
  expect_same_model(forecast::Arima(AirPassengers, c(0, 1, 1), c(0, 1, 1), lambda = 0))
  expect_same_model(forecast::Arima(LakeHuron, c(1, 0, 0), include.drift = TRUE))
  expect_same_model(forecast::Arima(log(UKgas), c(1, 0, 0), c(0, 1, 0), include.drift = TRUE))
  expect_same_model(forecast::Arima(BJsales, c(0, 1, 1), xreg = cbind(lead = c(BJsales.lead)), include.drift = TRUE))
  expect_same_model(forecast::auto.arima(WWWusage))
  expect_same_model(forecast::auto.arima(lh, method = "CSS"))
})

test_that("held coefficients, powers, gaps and regressions have R's likelihood", {
  lead <- c(BJsales.lead)
  fits <- list(
    arima(lh, c(3, 0, 0), fixed = c(NA, 0, NA, NA), transform.pars = FALSE),
    arima(BJsales, c(0, 1, 1), xreg = cbind("a b" = lead), fixed = c(NA, 0.5)),
    arima(lh - 2.4, c(1, 0, 0), include.mean = FALSE), arima(presidents, c(1, 0, 0)),
    forecast::Arima(lynx, c(1, 0, 0), lambda = 0.5), forecast::auto.arima(ts(c(NA, lh))),
    forecast::Arima(lh[1:40], model = forecast::Arima(lh, c(1, 0, 0))),
    lm(BJsales ~ lead), lm(diff(BJsales) ~ diff(lead) - 1), lm(Ozone ~ Temp, airquality),
    lm(nottem ~ factor(cycle(nottem)) - 1), forecast::tslm(log(AirPassengers) ~ trend + season)
  )
  for (fit in fits) {
    expect_equal(c(logLik(quietly(fit_model(fit)))), c(logLik(fit)), tolerance = 1e-4)
  }
  expect_same_model(ar.ols(lh, intercept = FALSE))
  both <- ar.ols(cbind(mdeaths, fdeaths), aic = FALSE, order.max = 2)
  expect_equal(coef(quietly(fit_model(both)))[["mdeaths.fdeaths.ar2"]], both$ar[2, 1, 2])
})

test_that("GARCH fits are reproduced, and either package's volatility serves both", {
  returns <- 100 * diff(log(EuStockMarkets[, "FTSE"]))
  theirs <- tseries::garch(returns, c(1, 1), trace = FALSE)
  ours <- quietly(fit_model(theirs))
  expect_equal(unname(coef(ours)[c("alpha1", "beta1")]), unname(coef(theirs)[-1]), tolerance = 5e-3)
  for (arguments in list(list(~ garch(1, 1)), list(~ garch(1, 1), cond.dist = "std", include.mean = FALSE))) {
    theirs <- suppressWarnings(do.call(fGarch::garchFit, c(arguments, list(data = c(returns), trace = FALSE))))
    ours <- quietly(fit_model(theirs))
    expect_equal(c(logLik(ours)), -unname(theirs@fit$llh), tolerance = 1e-4)
  }
  expect_identical(fBasics::volatility(ours), volatility(ours))
  expect_identical(volatility(theirs), fBasics::volatility(theirs))
})

test_that("what cannot be refitted is tested as given, at a stated cost", {
  for (fit in list(forecast::ets(Nile), ar.burg(lh), arima(lh, c(1, 0, 0), method = "CSS", n.cond = 5))) {
    said <- capture_warnings(test <- suppressMessages(linearity_test(fit, replicates = 19)))
    expect_match(said, "too rarely", all = FALSE)
    expect_match(test$fit$model, "^given")
  }
  expect_refused(ar(cbind(mdeaths, fdeaths)), "several series")
})

test_that("the printed call gives the Ljung-Box of checkresiduals", {
  fit <- forecast::Arima(log(AirPassengers), c(0, 1, 1), c(0, 1, 1))
  call <- utils::tail(quietly(linearity_test(fit, replicates = 19))$note, 1)
  capture.output(theirs <- forecast::checkresiduals(fit, plot = FALSE))
  expect_equal(quietly(eval(str2lang(call)))$results$p[1], theirs$p.value)
})

test_that("data that are gone or changed must be passed", {
  values <- lh
  fits <- list(arima(values, c(1, 0, 0)), ar(values))
  values <- rev(lh)
  for (fit in fits) expect_error(linearity_test(fit), "do not give its residuals")
  rm(values)
  for (fit in fits) {
    expect_error(linearity_test(fit), "cannot be recovered")
    expect_s3_class(quick(fit, data = lh), "htest")
  }
})

test_that("a fit that stopped early gets a warning", {
  fit <- suppressWarnings(arima(lh, c(1, 0, 0), method = "ML", optim.control = list(maxit = 1)))
  expect_warning(suppressMessages(fit_model(fit)), "other estimates", class = "tslin_warning")
})
