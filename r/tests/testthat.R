library(testthat)
library(tslin)

test_check("tslin")
