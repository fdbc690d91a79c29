test_that("a test has the command line's numbers to the last digit", {
  x <- as.double(log10(lynx))
  expected <- command_line(c("test", "-", "--replicates=99", "--seed=7"), sprintf("%.17g", x))$series
  test <- quietly(linearity_test(x, replicates = 99, seed = 7))
  expect_s3_class(test, "htest")
  expect_identical(test$p.value, expected$verdict$p)
  expect_identical(test$results[c("value", "p", "adjustedP")], expected$results[[1]][c("value", "p", "adjustedP")])
  expect_identical(test$fit$parameters, unlist(expected$fit$parameters))
  expect_output(print(test), "p-value = ")
  expect_output(print(summary(test)), "ljung-box")
  expect_identical(as.data.frame(test)$p, test$results$p)
  withr::local_pdf(NULL)
  expect_silent(plot(test))
})

test_that("simulations and studies have the command line's numbers", {
  expected <- command_line(c("simulate", "--process=M6", "--length=50", "--count=2"))$series$values
  expect_identical(unname(quietly(simulate_process("M6", 50, count = 2))), do.call(cbind, expected))
  flags <- c("--process=M1,M8", "--length=100", "--runs=20", "--stat=q12", "--calibrate=asymptotic")
  study <- quietly(run_study(c("M1", "M8"), 100, runs = 20, stat = "q12", calibrate = "asymptotic"))
  expect_identical(study$mean, command_line(c("study", flags))$rows$mean)
})

test_that("a fit is least squares, on the series' calendar", {
  x <- log(UKgas)
  fit <- quietly(fit_model(x, "ar(1)"))
  reference <- lm(x[-1] ~ x[-length(x)])
  expect_equal(as.double(residuals(fit)), unname(residuals(reference)))
  expect_equal(fitted(fit) + residuals(fit), window(x, c(1960, 2)))
  expect_equal(volatility(fit) * residuals(fit, "standardised"), residuals(fit))
  expect_equal(AIC(fit), AIC(reference))
  expect_output(print(fit), "ar1")
  expect_named(residuals(quietly(fit_model(as.double(lh), "ar(2)"))), as.character(3:48))
  expect_identical(start(residuals(quietly(fit_model(lynx, "ar(2)")))), c(1823, 1))
})

test_that("models are compared", {
  comparison <- quietly(compare_models(log10(lynx), c("ar(1)", "ar(2)"), replicates = 19))
  expect_identical(which.min(as.data.frame(comparison)$aic), 2L)
  expect_output(print(comparison), "Chosen")
})

test_that("a batch has each column's own result, or its error", {
  x <- cbind(a = as.double(lh), flat = 1, b = rev(lh))
  batch <- quick(x)
  expect_identical(subset(batch$b$results, select = -q), quick(rev(lh))$results)
  expect_s3_class(batch$flat, "tslin_error")
  expect_identical(is.na(as.data.frame(batch)$error), c(TRUE, FALSE, TRUE))
  expect_output(print(batch), "flat")
  expect_identical(residuals(quietly(fit_model(x))$b), residuals(quietly(fit_model(rev(lh)))))
  withr::local_pdf(NULL)
  expect_silent(plot(batch))
})

test_that("frequencies and dates give the period", {
  x <- as.double(log(AirPassengers))
  frame <- data.frame(day = seq(as.Date("1949-01-01"), by = "month", length.out = 144), x = x)
  expected <- quick(log(AirPassengers))
  expect_equal(expected$period, 12)
  expect_identical(quick(ts(x, frequency = 12))$results, expected$results)
  expect_identical(quick(frame[144:1, ])$results, expected$results)
  skip_if_not_installed("zoo")
  expect_identical(quick(zoo::as.zoo(log(AirPassengers)))$results, expected$results)
})

test_that("NA and NaN are missing, and bad input is named", {
  expect_identical(quick(c(NA, lh, NaN))$results, quick(as.double(lh))$results)
  expect_error(quick(c(lh, Inf)), "infinite in row 49", class = "tslin_error")
  expect_error(quick(data.frame(a = 1:50, city = "x")), "city", class = "tslin_error")
  expect_error(quick(xreg = 1:3), "`xreg` has 3 rows", class = "tslin_error")
  expect_error(quick(rows = c(1, 50)), "consecutive", class = "tslin_error")
  error <- expect_error(quick(alpha = 2), "alpha", class = "tslin_error")
  expect_false(grepl("--", conditionMessage(error)))
  expect_warning(suppressMessages(fit_model(AirPassengers, "ar(1)+trend")), "transform", class = "tslin_warning")
})

test_that("a long series, an awkward name and a relative path arrive", {
  x <- withr::with_seed(1, rnorm(50000))
  expect_equal(quick(x, model = "mean", checks = FALSE)$fit$parameters[["mean"]], mean(x))
  name <- "\u00e9t\u00e9 \"a\"\\"
  withr::local_dir(withr::local_tempdir())
  expect_identical(quick(matrix(lh, dimnames = list(NULL, name)), report = "a b.html")$data.name, name)
  expect_true(file.exists("a b.html"))
})

test_that("a process can be a formula", {
  define <- c("level(a): x = a + 0 e", "own: x = 0.5 |x1| + e")
  expect_equal(simulate_process("level(3)", 2, define = define), c(3, 3))
  rows <- suppressWarnings(run_study(c("own", "M1"), 60, runs = 2, calibrate = "asymptotic", define = define))
  expect_setequal(rows$process, c("own", "M1"))
})
