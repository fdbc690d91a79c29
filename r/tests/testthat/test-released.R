for (version in names(released_calls)) {
  stored <- dget(test_path("released", paste0(version, ".txt")))

  test_that(paste("functions of", version, "keep their arguments, in their order and with their defaults"), {
    now <- released_arguments()
    for (name in names(stored$arguments)) {
      then <- stored$arguments[[name]]
      expect_identical(now[[name]][seq_along(then)], then, label = name)
    }
  })

  test_that(paste("calls of", version, "keep their fields and numbers"), {
    now <- released_facts(quietly(released_calls[[version]]()))
    # Later searches corrected which rejections are firm.
    kept <- setdiff(names(stored$facts), c(
      "batch.firm./batch/firm", "compare.verdicts.ar(1).firm./compare/verdicts/ar(1)/firm"
    ))
    # The standard errors of an exact fit with a mean were corrected; test-ahead.R has those of arima.
    kept <- grep("^foreign[.]fit[.].*tandardErrors", kept, invert = TRUE, value = TRUE)
    # The search chooses the battery and the models that it tries.
    chosen <- "^diagnose[.](command|modelCommand|tried|remarks|step[.]options[.]battery)"
    kept <- grep(chosen, kept, invert = TRUE, value = TRUE)
    expect_equal(now[kept], stored$facts[kept], tolerance = 1e-6)
  })
}
