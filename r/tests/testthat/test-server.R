# A fresh R that runs the code.
fresh_r <- function(code) {
  libraries <- c("current", R_LIBS = paste(.libPaths(), collapse = .Platform$path.sep), R_TESTS = "")
  processx::run(file.path(R.home("bin"), "Rscript"), c("-e", code), env = libraries, timeout = 120)
}

test_that("a dead server is replaced, without touching the random stream", {
  expected <- quick()
  server()$kill()
  withr::local_seed(1)
  seed <- .Random.seed
  expect_identical(quick(), expected)
  expect_identical(.Random.seed, seed)
})

test_that("a server that is still dying is replaced too", {
  expected <- quick()
  tools::pskill(server()$get_pid(), tools::SIGKILL)
  expect_identical(quick(), expected)
})

test_that("the user's collector stands", {
  expected <- quick()
  server()$kill()
  withr::local_envvar(JAVA_OPTS = "-XX:+UseG1GC")
  expect_identical(quick(), expected)
})

test_that("forked workers draw different series", {
  skip_on_os("windows")
  drawn <- parallel::mclapply(1:2, function(i) quietly(simulate_process("M1", 5)), mc.cores = 2)
  expect_true(all(drawn[[1]] != drawn[[2]]))
})

test_that("death during a call is an error, and the next call works", {
  expected <- quick()
  process <- server()
  deadly <- function(series, residuals) as.double(process$kill(close_connections = FALSE))
  expect_error(linearity_test(lh, stat = deadly), "Java process", class = "tslin_error")
  expect_identical(quick(), expected)
})

test_that("an interrupt ends a long run, and the next call works", {
  skip_on_os("windows")
  expected <- quick()
  process <- server()
  sender <- processx::process$new("sh", c("-c", paste("sleep 1; kill -INT", Sys.getpid())))
  withr::defer(sender$kill())
  expect_identical(tryCatch(run_study("M1", 1000, runs = 1e5), interrupt = function(e) "stopped"), "stopped")
  expect_false(process$is_alive())
  expect_identical(quick(), expected)
})

test_that("forked workers have their own servers", {
  skip_on_os("windows")
  expected <- quick()
  parent <- server()$get_pid()
  workers <- parallel::mclapply(1:2, function(i) {
    test <- quick()
    gc()
    list(test = test, pid = server()$get_pid())
  }, mc.cores = 2)
  expect_length(unique(c(parent, workers[[1]]$pid, workers[[2]]$pid)), 3)
  expect_identical(workers[[2]]$test, expected)
  expect_identical(quick(), expected)
  expect_identical(server()$get_pid(), parent)
})

test_that("the server ends with R", {
  skip_on_os("windows")
  code <- "x <- tslin::simulate_process('M1', 20); cat(as.list(tslin:::servers)[[1]]$process$get_pid())"
  expect_false(tools::pskill(as.integer(fresh_r(code)$stdout), 0))
})

test_that("a Java that is absent, old or cannot start is explained", {
  skip_on_os("windows")
  quick()
  server()$kill()
  withr::with_envvar(c(JAVA_OPTS = "-Xnonsense"), expect_error(quick(), "Xnonsense", class = "tslin_error"))
  home <- withr::local_tempdir()
  withr::local_envvar(JAVA_HOME = home, PATH = home)
  expect_error(quick(), "needs Java 17 or later and found none, so install", class = "tslin_error")
  java <- file.path(home, "bin", "java")
  dir.create(dirname(java))
  writeLines(c("#!/bin/sh", "echo 'openjdk version \"1.8.0_392\"' >&2"), java)
  Sys.chmod(java)
  expect_error(quick(), "found version 8", class = "tslin_error")
})
