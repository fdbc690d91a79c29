# The calls that have drawn with the default seed.
drawn <- new.env(parent = emptyenv())

# A seed from R's own generator.
next_seed <- function() sample.int(.Machine$integer.max, 1)

# A worker of mclapply, which knows nothing of the others' series and whose warnings are lost.
in_worker <- function() isNamespaceLoaded("parallel") && utils::getFromNamespace("isChild", "parallel")()

simulate_process <- function(process, length, count = NULL, noise = NULL, measurement_error = NULL,
                             error_noise = NULL, seed = NULL, plugin = NULL, define = NULL) {
  options <- arguments_of(environment())
  if (missing(seed) && in_worker()) {
    if (is.null(drawn[[owner()]])) note("a forked worker takes its seed from R's generator, unless you give `seed`")
    drawn[[owner()]] <- TRUE
    options$seed <- next_seed()
  } else if (missing(seed)) {
    key <- deparse1(options)
    if (!is.null(drawn[[key]])) {
      warn("this is the same series as before, since the default seed is 1; give seed = NULL to follow set.seed()")
    }
    drawn[[key]] <- TRUE
  } else {
    options$seed <- seed %||% next_seed()
  }
  series <- request("simulate", options)$result$series
  columns <- lapply(series, function(entry) {
    if (!is.null(entry[["error"]])) fail(entry[["error"]])
    numbers(entry$values)
  })
  names(columns) <- vapply(series, `[[`, "", "name")
  values <- if (base::length(columns) == 1) columns[[1]] else do.call(cbind, columns)
  period <- series[[1]]$period %||% 1
  if (period > 1) stats::ts(values, frequency = period) else values
}

run_study <- function(process, length, runs = NULL, noise = NULL, measurement_error = NULL, error_noise = NULL,
                      model = NULL, stat = NULL, lags = NULL, calibrate = NULL, replicates = NULL, alpha = NULL,
                      adjust = NULL, battery = NULL, check = NULL, checks = TRUE, warp_speed = FALSE,
                      size_adjust = NULL, checkpoint = NULL, seed = NULL, threads = NULL, report = NULL,
                      plugin = NULL, define = NULL, critical_values = FALSE, runs_output = NULL) {
  options <- arguments_of(environment())
  if (!is.null(noise) && length(split_functions(process, "process")$functions)) {
    fail("`noise` does not reach a function of your own; draw the noise inside it")
  }
  reply <- request("study", options, charts = TRUE)
  rows <- records(reply$result$rows)
  structure(
    rows,
    class = c("tslin_study", "data.frame"), rates = rows, text = reply$text, charts = reply$charts, latex = reply$latex
  )
}

as.data.frame.tslin_study <- function(x, ...) list2DF(c(x))

# A part of a study, or one that was changed, is no longer what the engine's tables show.
`[.tslin_study` <- function(x, ...) as.data.frame(x)[...]

print.tslin_study <- function(x, ...) {
  rows <- as.data.frame(x)
  if (identical(rows, attr(x, "rates"))) cat(attr(x, "text")) else print(rows, ...)
  invisible(x)
}
