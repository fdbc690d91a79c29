own <- function(stat) {
  x <- log10(datasets::lynx)
  suppressMessages(tslin::linearity_test(x, "ar(2)", stat, lags = 5, calibrate = "bootstrap", replicates = 99))
}

test_that("a function agrees with its built-in twin", {
  twin <- function(series, residuals) Box.test(residuals, 5, "Ljung")$statistic
  results <- quietly(own(list("ljung-box", twin = twin)))$results
  expect_identical(results$statistic, c("ljung-box", "twin"))
  expect_equal(results$value[2], results$value[1])
  expect_identical(results$p[2], results$p[1])
})

test_that("small values reject only if marked", {
  low <- function(series, residuals) if (identical(series, as.double(log10(lynx)))) -100 else residuals[1]
  p <- quietly(own(list(one = low, two = two_sided(low))))$results$p
  expect_identical(p[1], 1)
  expect_lte(p[2], 0.02)
})

test_that("an error reaches the caller, and the server lives on", {
  quick()
  pid <- server()$get_pid()
  expect_error(own(function(series, residuals) stop(errorCondition("no", class = "mine"))), class = "mine")
  expect_error(own(list(f = function(series, residuals) NA)), "f must return one finite number")
  expect_error(own(list(sum)), "name each function")
  expect_s3_class(quick(), "htest")
  expect_identical(server()$get_pid(), pid)
})
