two_sided <- function(statistic) {
  if (!is.function(statistic)) fail("`statistic` must be a function of the series and its residuals")
  structure(statistic, two_sided = TRUE)
}

# Parts `stat` into the specs to send and the functions that stay here.
split_statistics <- function(stat) {
  if (is.function(stat)) stat <- list(custom = stat)
  if (!is.list(stat)) {
    return(list(specs = stat, functions = list()))
  }
  own <- vapply(stat, is.function, NA)
  if (!all(own | vapply(stat, is.character, NA))) fail("`stat` must hold specs and functions")
  labels <- (names(stat) %||% character(length(stat)))[own]
  if (!all(nzchar(labels))) fail("name each function in `stat`, as in list(skew = f)")
  if (anyDuplicated(labels)) fail("`stat` has two functions named ", labels[anyDuplicated(labels)])
  list(specs = as.character(unlist(replace(stat, own, labels))), functions = stat[own])
}

evaluate_statistic <- function(statistics, callback) {
  value <- statistics[[callback$callback]](numbers(callback$series), numbers(callback$residuals))
  if (!is.numeric(value) || length(value) != 1 || !is.finite(value)) {
    fail("the statistic ", callback$callback, " must return one finite number, not ", deparse(value, nlines = 1))
  }
  as.double(value)
}
