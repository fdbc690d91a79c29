# Runs the call that a result prints, and returns it as it was printed.
follow <- function(result, where = parent.frame()) {
  hushed <- function(code) suppressMessages(suppressWarnings(code))
  line <- grep("^Next: ", utils::capture.output(print(hushed(result))), value = TRUE)
  step <- sub("^Next: ", "", line)
  testthat::expect_gt(hushed(eval(str2lang(step), where))$n, 40)
  step
}

test_that("each kind of step runs as it is printed", {
  dax <- datasets::EuStockMarkets[1:600, "DAX"]
  lynx <- log10(datasets::lynx)
  year <- seq_len(98)
  calmer <- simulate_process("M1+variance-break(at=0.4,ratio=3)", 200)
  fit <- stats::arima(lynx, c(2, 0, 0))
  expect_match(follow(linearity_test(dax, replicates = 39)), "transform = ")
  expect_match(follow(fit_model(dax)), "transform = ")
  expect_match(follow(compare_models(dax, c("ar(1)", "ar(2)"), replicates = 19)), "transform = ")
  expect_match(follow(linearity_test(lynx, replicates = 199, checks = FALSE)), "model = \"setar")
  expect_match(follow(linearity_test(fit, replicates = 199)), "model = \"setar")
  expect_match(follow(linearity_test(calmer, replicates = 99)), "variance-shift")
  symmetric <- function() {
    linearity_test(datasets::LakeHuron, "ar(2)", "hinich-gaussianity", calibrate = "asymptotic", xreg = year)
  }
  expect_match(follow(symmetric()), "jarque-bera")
})

test_that("advice on a spec has no stray quote", {
  step <- follow(linearity_test(datasets::lynx, "arima(2,0,2)", replicates = 99))
  expect_false(grepl("'", step))
})

test_that("a series of a batch has its own step", {
  prices <- datasets::EuStockMarkets[1:300, 1:2]
  expect_match(follow(quietly(linearity_test(prices, replicates = 19))$SMI), "prices[, \"SMI\"]", fixed = TRUE)
})
