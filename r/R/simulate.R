simulate_process <- function(process, length, count = NULL, noise = NULL, measurement_error = NULL,
                             error_noise = NULL, seed = NULL, plugin = NULL, define = NULL) {
  options <- arguments_of(environment())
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
                      plugin = NULL, define = NULL) {
  options <- arguments_of(environment())
  records(request("study", options)$result$rows)
}
