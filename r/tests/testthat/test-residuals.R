test_that("residuals are what was asked for", {
  fit <- fit_model(log10(lynx), "ar(2)")
  expect_equal(residuals(fit, standardize = TRUE), residuals(fit) / volatility(fit))
  expect_warning(residuals(fit, scaled = TRUE), "scaled")
  test <- linearity_test(log10(lynx), "ar(2)", calibrate = "asymptotic", lags = 8)
  expect_identical(residuals(test$fit), residuals(fit))
})

test_that("a model that was never tested is not called inadequate", {
  models <- suppressWarnings(compare_models(diff(log(EuStockMarkets[1001:1860, 1])), replicates = 39))$models
  expect_true(anyNA(models$p))
  expect_equal(is.na(models$adequate), is.na(models$p))
})
