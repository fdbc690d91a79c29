# JSON's null becomes NA.
scalars <- function(items) unlist(replace(items, vapply(items, is.null, NA), NA))

numbers <- function(items) {
  values <- unlist(items)
  if (length(values) < length(items)) values <- scalars(items)
  stats::setNames(as.double(values), names(items))
}

# A data frame of JSON objects. Arrays and objects within them become list columns.
records <- function(objects) {
  fields <- unique(unlist(lapply(objects, names)))
  columns <- lapply(stats::setNames(nm = fields), function(field) {
    cells <- lapply(objects, `[[`, field)
    if (any(vapply(cells, is.list, NA))) {
      return(I(lapply(cells, function(cell) if (is.null(names(cell))) unlist(cell) else cell)))
    }
    column <- scalars(cells)
    if (is.integer(column)) as.double(column) else column
  })
  list2DF(columns)
}

plain_columns <- function(frame) frame[!vapply(frame, is.list, NA)]

as_verdict <- function(verdict) {
  if (is.null(verdict)) {
    return(NULL)
  }
  tables <- intersect(c("checks", "departures", "tests", "leads"), names(verdict))
  texts <- intersect(c("members", "findings", "notes", "advice"), names(verdict))
  verdict[tables] <- lapply(verdict[tables], records)
  verdict[texts] <- lapply(verdict[texts], as.character)
  verdict$p <- as.double(verdict[["p"]] %||% NA)
  verdict
}

as_estimates <- function(fit, job = NULL) {
  vectors <- intersect(c("parameters", "standardErrors", "iidStandardErrors", "tValues", "pValues"), names(fit))
  fit[vectors] <- lapply(fit[vectors], numbers)
  if (!is.null(fit)) structure(fit, class = "tslin_estimates", job = job)
}

print.tslin_estimates <- function(x, ...) {
  print(c(unclass(x)), ...)
  invisible(x)
}

parameter_table <- function(fit) {
  labels <- names(fit$parameters)
  errors <- function(field) unname(c(fit[[field]], NA_real_)[labels])
  data.frame(
    parameter = as.character(labels), estimate = unname(fit$parameters),
    standardError = errors("standardErrors"), iidStandardError = errors("iidStandardErrors"),
    t = errors("tValues"), p = errors("pValues")
  )
}

# One result, or a batch. The reply decides, since a joint model answers several columns with one entry.
each_series <- function(reply, build) {
  entries <- reply$result$series
  asked <- function(result) structure(result, asked = reply$asked, charts = reply[["charts"]], latex = reply[["latex"]])
  results <- lapply(entries, function(entry) {
    if (!is.null(entry[["error"]])) {
      return(tslin_error(entry[["error"]]))
    }
    entry[c("warnings", "warningCodes")] <- lapply(entry[c("warnings", "warningCodes")], as.character)
    build(entry)
  })
  if (length(results) > 1) {
    return(asked(structure(results, names = vapply(entries, `[[`, "", "name"), class = "tslin_batch")))
  }
  if (inherits(results[[1]], "error")) stop(results[[1]])
  asked(results[[1]])
}

# The engine's text for a result. One of a batch has none, since the engine shows a batch as a whole.
own_text <- function(reply) if (length(reply$result$series) == 1) reply$text

print_text <- function(x, otherwise) {
  if (is.null(attr(x, "text"))) otherwise() else cat(attr(x, "text"))
  invisible(x)
}

as_regimes <- function(regimes) {
  lapply(regimes, function(regime) {
    utils::modifyList(regime[names(regime) != "spells"], list(
      spells = records(regime$spells), probabilities = numbers(regime$probabilities)
    ))
  })
}

say <- function(...) writeLines(strwrap(c(...), exdent = 2))

# A call is never wrapped, so that it can be copied.
say_next <- function(call, words = NULL) {
  if (is.null(call)) say(sprintf("Next: %s", words)) else writeLines(paste("Next:", call))
}
