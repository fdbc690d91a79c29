test_that("gaps near the end, and at it, give the forecast of arima", {
  for (missing in list(97, 97:98)) {
    x <- replace(datasets::LakeHuron, missing, NA)
    ours <- quietly(predict(fit_model(x, "arima(2,0,0)", missing = "fill"), 3))
    theirs <- stats::predict(stats::arima(x, c(2, 0, 0), method = "ML"), 3)
    expect_equal(ours$pred, theirs$pred, tolerance = 1e-6)
    expect_equal(ours$se, theirs$se, tolerance = 1e-3)
  }
})

test_that("the standard error of the mean is that of arima", {
  theirs <- stats::arima(datasets::LakeHuron, c(2, 0, 0))
  ours <- quietly(fit_model(datasets::LakeHuron, "arima(2,0,0)"))
  expect_equal(ours$iidStandardErrors[["mean"]], sqrt(theirs$var.coef[3, 3]), tolerance = 0.01)
})

test_that("times ahead keep their zone across a change of the clocks", {
  for (step in c(300, 3600, 7200)) {
    times <- as.POSIXct("2021-10-31 01:00", tz = "Europe/Berlin") + step * (-99:30)
    ahead <- quietly(predict(fit_model(zoo::zoo(datasets::lynx[1:100], times[1:100]), "ar(1)"), 30))
    expect_equal(zoo::index(ahead$mean), times[101:130])
  }
})

test_that("regressors ahead keep their repeats, and are matched by time", {
  w <- stats::ts(rep(c(0, 0, 1), length.out = 104), start = 1875)
  fit <- quietly(fit_model(datasets::LakeHuron, "ar(1)", xreg = stats::window(w, end = 1972)))
  expect_equal(predict(fit, 3, w)$mean, predict(fit, 3, c(1, 0, 0))$mean)
  expect_error(predict(fit, 2, stats::window(w, 1975)), "no row for 1973, 1974", class = "tslin_error")
})

test_that("the forecast package takes a fit", {
  fit <- quietly(fit_model(stats::window(datasets::LakeHuron, end = 1968), "ar(2)"))
  ahead <- forecast::forecast(fit, 4)
  expect_equal(ahead$mean, predict(fit, 4)$mean)
  errors <- stats::window(datasets::LakeHuron, 1969) - ahead$mean
  expect_equal(forecast::accuracy(ahead, datasets::LakeHuron)["Test set", "MAE"], mean(abs(errors)))
  expect_output(print(ahead), "Lo 95")
})
