test_that("forecasts are those of predict.Arima, even with an MA root near 1", {
  fits <- list(
    arima(log(AirPassengers), c(0, 1, 1), c(0, 1, 1)), arima(ldeaths, c(1, 0, 0), c(0, 1, 1)), arima(lh, c(1, 0, 1))
  )
  for (fit in fits) {
    expect_equal(predict(quietly(fit_model(fit)), n.ahead = 14)[c("pred", "se")], predict(fit, 14), tolerance = 1e-3)
  }
  year <- time(LakeHuron) - 1920
  theirs <- arima(LakeHuron, c(2, 0, 0), xreg = year)
  ours <- quietly(fit_model(theirs))
  expect_equal(predict(ours, newxreg = 53:55)$mean, predict(theirs, 3, newxreg = 53:55)$pred, tolerance = 1e-5)
  expect_error(predict(ours, 3), "newxreg", class = "tslin_error")
})

test_that("a regression has White's covariance, and tables that follow from it", {
  theirs <- lm(diff(BJsales) ~ diff(BJsales.lead))
  design <- model.matrix(theirs)
  white <- crossprod(residuals(theirs) * design %*% solve(crossprod(design)))
  ours <- quietly(fit_model(theirs))
  expect_equal(vcov(ours)[1:2, 1:2], white, ignore_attr = TRUE, tolerance = 1e-5)
  t <- coef(theirs) / sqrt(diag(white))
  expect_equal(coef(summary(ours))[1:2, "t value"], t, ignore_attr = TRUE, tolerance = 1e-5)
  expect_equal(confint(ours, level = 0.9), confint.default(ours, level = 0.9))
  expect_equal(generics::tidy(ours, conf.int = TRUE)$conf.low, unname(confint(ours)[, 1]))
  expect_equal(generics::glance(ours)$AIC, AIC(theirs))
  expect_equal(generics::augment(ours)$.resid, unname(c(residuals(theirs))), tolerance = 1e-6)
})

test_that("results lie on the input's own axis", {
  plain <- c(NA, NA, replace(log10(lynx), 50, NA))
  fit <- quietly(fit_model(plain, "ar(2)"))
  expect_equal(unname(fitted(fit) + residuals(fit)), plain[as.integer(names(residuals(fit)))])
  for (x in list(lh, zoo::zoo(c(lh), as.Date("2020-01-01") + 0:47), zoo::as.zoo(log(UKgas)))) {
    fit <- quietly(fit_model(x, "ar(1)"))
    expect_lt(max(abs(x - fitted(fit) - residuals(fit))), 1e-9)
    expect_identical(class(predict(fit, 2)$upper), utils::tail(class(x), 1))
    expect_equal(time(predict(fit, 2)$mean)[1], time(x)[length(x)] + (time(x)[2] - time(x)[1]))
    expect_equal(c(time(simulate(fit))), c(time(x)))
  }
})

test_that("simulations follow the fit and set.seed", {
  fit <- quietly(fit_model(lynx, "ar(2)", transform = "log"))
  drawn <- withr::with_seed(1, simulate(fit, 200))
  expect_identical(withr::with_seed(1, simulate(fit, 200)), drawn)
  # Each series' mean has a standard deviation of 0.13.
  expect_lt(abs(mean(log(drawn)) - coef(fit)[["mean"]]), 3 * 0.13 / sqrt(200))
  own <- withr::with_seed(2, replicate(2, simulate_process("M1", 31, seed = NULL)))
  expect_false(identical(own[, 1], own[, 2]))
  expect_identical(withr::with_seed(2, simulate_process("M1", 31, seed = NULL)), own[, 1])
  expect_identical(simulate_process("M1", 31), simulate_process("M1", 31, seed = 1))
  expect_warning(simulate_process("M1", 31), "same series")
})

test_that("our own fit is tested for its adequacy, and its advice runs", {
  fit <- fit_model(lynx, "ar(2)", transform = "log")
  test <- quietly(linearity_test(fit, replicates = 199))
  expect_identical(test$p.value, quietly(linearity_test(lynx, "ar(2)", transform = "log", replicates = 199))$p.value)
  expect_match(test$verdict$summary, "not adequate")
  expect_match(quietly(eval(str2lang(test$verdict[["next"]])))$fit$model, "setar")
  withr::local_pdf(NULL)
  for (result in list(fit, test, predict(fit, 5))) expect_identical(plot(result), result)
})

test_that("lists and long panels give each series its own rows", {
  listed <- quietly(fit_model(list(hormone = lh, gas = log(UKgas))))
  expect_identical(residuals(listed$gas), residuals(quietly(fit_model(log(UKgas)))))
  days <- as.Date("2020-01-01") + c(1:48, 1:98)
  long <- data.frame(id = rep(c("a", "b"), c(48, 98)), day = days, y = c(lh, LakeHuron))
  expect_identical(coef(quietly(fit_model(long, "ar(2)"))$b), coef(quietly(fit_model(LakeHuron, "ar(2)"))))
})

test_that("a study draws from the user's function", {
  own <- list(walk = function(n) cumsum(rnorm(n)), noise = rnorm)
  studies <- lapply(1:2, function(threads) {
    quietly(run_study(own, 100, 200, model = "mean", stat = "ljung-box", calibrate = "asymptotic", threads = threads))
  })
  expect_identical(studies[[1]], studies[[2]])
  rates <- studies[[1]]$rejectionRate[studies[[1]]$statistic == "ljung-box"]
  # Three standard errors.
  expect_true(all(abs(rates - c(1, 0.05)) < 0.046))
  expect_true("garch" %in% tslin_parts("models")$name)
})
