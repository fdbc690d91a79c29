logged <- log10(lynx)

drawn_without_error <- function(result) {
  withr::local_pdf(NULL)
  testthat::expect_invisible(plot(result))
}

test_that("the bispectrum names the pair and gives its grid", {
  withr::local_seed(1)
  phase <- function(hertz) 2 * pi * hertz * (1:4096) / 128 + cumsum(rnorm(4096, sd = 0.1))
  a <- phase(10)
  b <- phase(26)
  found <- bispectrum(cos(a) + cos(b) + cos(a + b) + rnorm(4096), 128, segment = 128, replicates = 39)
  expect_equal(unlist(found$pairs[1, c("f1", "f2")]), c(f1 = 10, f2 = 26))
  expect_equal(found$bicoherence["26", "10"], found$pairs$bicoherence[1])
  drawn_without_error(found)
})

test_that("a diagnosis ranks the families, and forecasts as forecast_series does", {
  answer <- diagnose(logged)
  expect_equal(answer$families$family[1], "setar")
  ahead <- forecast_series(logged, 3, total = TRUE, paths = 5)
  expect_equal(start(ahead$mean), c(1935, 1))
  expect_equal(dim(ahead$paths), c(3, 5))
  expect_equal(as.double(predict(answer, 3)$upper), as.double(ahead$upper[, "95%"]))
  drawn_without_error(answer)
  drawn_without_error(ahead)
  skip_if_not_installed("forecast")
  expect_equal(forecast::forecast(answer, 3)$lower, ahead$lower)
  expect_equal(forecast::accuracy(ahead, c(3, 3, 3))["Test set", "MAE"], mean(abs(ahead$mean - 3)))
})

test_that("an evaluation has the errors of a loop, and the test of the forecast package", {
  found <- evaluate(logged, c("mean", "ar(2)"), initial = 90, replicates = 0)
  expect_equal(found$errors[[1]], vapply(91:114, function(t) logged[t] - mean(logged[1:(t - 1)]), 0))
  drawn_without_error(found)
  skip_if_not_installed("forecast")
  theirs <- forecast::dm.test(found$errors[[1]], found$errors[[2]])
  expect_equal(found$evaluation$dieboldMarianoP[2], theirs$p.value[[1]])
})

test_that("a statistic takes lags and a law", {
  own <- with_law(
    function(series, residuals, lags) Box.test(residuals, lags)$statistic,
    function(value, lags) pchisq(value, lags, lower.tail = FALSE)
  )
  test <- quietly(linearity_test(logged, "mean", list(own = own, "box-pierce"), c(2, 4), replicates = 39))
  expect_equal(test$results$p[1:4], test$results$p[5:8])
  expect_warning(linearity_test(logged, stat = function(x, z) z[1], lags = 2, replicates = 19), "does not reach")
})

test_that("a model and a resampler of one's own serve as the built-in ones do", {
  own <- null_model(
    function(x) stats::setNames(coef(lm(x[-1] ~ x[-length(x)])), c("c", "phi")),
    function(theta, x) x[-1] - theta[["c"]] - theta[["phi"]] * x[-length(x)],
    function(theta, errors) as.double(filter(theta[["c"]] + errors, theta[["phi"]], "recursive"))
  )
  tests <- lapply(list(own, "ar(1)"), function(model) {
    quietly(linearity_test(logged, model, "q12", replicates = 39, checks = FALSE))
  })
  expect_equal(tests[[1]]$results$value[1], tests[[2]]$results$value[1])
  expect_equal(quietly(diagnose(logged, own, 39, effort = "quick"))$linearModel, "custom")
  shuffle <- list(shuffle = function(x, z) sample(x))
  shuffled <- quietly(linearity_test(logged, "mean", "ljung-box", calibrate = shuffle, replicates = 39))
  expect_equal(shuffled$p.value, 1 / 40)
  expect_error(fit_model(logged, null_model(function(x) stop("my own"), own$residuals, own$simulate)), "my own")
})

test_that("a study is a data frame that prints, plots and writes LaTeX", {
  study <- quietly(
    run_study(c("M1", "M7"), 100, 20, stat = "q12", replicates = 19, alpha = c(0.05, 0.1), size_adjust = "M1")
  )
  expect_setequal(study$alpha, c(0.05, 0.1))
  expect_output(print(study), "Size-adjusted rates")
  expect_identical(class(study[1:2, ]), "data.frame")
  expect_true(any(grepl("toprule", toLatex(study))))
  drawn_without_error(study)
})
