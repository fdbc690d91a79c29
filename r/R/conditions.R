`%||%` <- function(value, default) if (is.null(value)) default else value

# The status is the command line's: 2 for bad input, 1 for a fault.
tslin_error <- function(..., status = 2L, class = NULL) {
  errorCondition(paste0(...), status = status, class = c(class, "tslin_error"))
}

fail <- function(...) stop(tslin_error(...))

warn <- function(...) warning(warningCondition(paste0(...), class = "tslin_warning"))

note <- function(...) {
  condition <- list(message = paste0(..., "\n"), call = NULL)
  message(structure(condition, class = c("tslin_note", "message", "condition")))
}

warn_unknown <- function(...) {
  if (...length()) warn(paste("unknown arguments are ignored:", toString(names(list(...)))))
}
