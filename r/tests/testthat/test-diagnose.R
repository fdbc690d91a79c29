test_that("the Nile is linear about its step, and the printed call repeats p", {
  answer <- diagnose(Nile, replicates = 99)
  expect_false(answer$firm)
  expect_equal(answer$allowances$kind, "shift")
  expect_equal(answer$allowances$rows[[1]], 29)
  expect_output(print(answer), "No evidence against linearity")
  expect_identical(suppressWarnings(eval(str2lang(answer$command)))$p.value, answer$p)
})

test_that("a batch has a row and a q for each series", {
  table <- summary(diagnose(cbind(a = log10(lynx)[1:100], b = as.numeric(Nile)), replicates = 99))
  expect_equal(table$firm, c(TRUE, FALSE))
  expect_equal(table$q, stats::p.adjust(table$p, "BH"))
})
