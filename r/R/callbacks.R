two_sided <- function(statistic) {
  if (!is.function(statistic)) fail("`statistic` must be a function of the series and its residuals")
  structure(statistic, two_sided = TRUE)
}

# Parts an argument into the specs to send and the functions that stay here.
split_functions <- function(parts, argument) {
  if (is.function(parts)) parts <- list(custom = parts)
  if (!is.list(parts)) {
    return(list(specs = parts, functions = list()))
  }
  own <- vapply(parts, is.function, NA)
  if (!all(own | vapply(parts, is.character, NA))) fail("`", argument, "` must hold specs and functions")
  labels <- (names(parts) %||% character(length(parts)))[own]
  if (!all(nzchar(labels))) fail("name each function in `", argument, "`, as in list(mine = f)")
  if (anyDuplicated(labels)) fail("`", argument, "` has two functions named ", labels[anyDuplicated(labels)])
  list(specs = as.character(unlist(replace(parts, own, labels))), functions = parts[own])
}

evaluate_statistic <- function(statistics, callback) {
  value <- statistics[[callback$callback]](numbers(callback$series), numbers(callback$residuals))
  if (!is.numeric(value) || length(value) != 1 || !is.finite(value)) {
    fail("the statistic ", callback$callback, " must return one finite number, not ", deparse(value, nlines = 1))
  }
  as.double(value)
}

# The engine seeds each series, so a study does not depend on the threads, and leaves the user's stream alone.
draw_series <- function(processes, callback) {
  seed <- globalenv()$.Random.seed
  on.exit(restore_seed(seed))
  set.seed(callback$seed)
  values <- processes[[callback$callback]](callback$length)
  if (!is.numeric(values) || length(values) != callback$length || !all(is.finite(values))) {
    fail("the process ", callback$callback, " must return ", callback$length, " finite numbers when called with that n")
  }
  as.double(values)
}
