diagnose <- function(x, model = NULL, replicates = NULL, alpha = NULL, battery = NULL, check = NULL,
                     xreg = NULL, transform = NULL, period = NULL, missing = NULL, rows = NULL,
                     drop_days = NULL, seed = NULL, threads = NULL, report = NULL, plugin = NULL, data = NULL,
                     dated_by = NULL, families = NULL, without = NULL) {
  options <- arguments_of(environment())
  job <- resolve(x, data_name(substitute(x)), options, parent.frame(), with_model = FALSE)
  reply <- request("diagnose", job$options, with_code(job$input, match.call(), x))
  each_series(reply, function(entry) {
    answer <- entry$diagnosis
    tables <- c("allowances", "departures", "tried")
    texts <- c("findings", "steps", "remarks", "untried")
    answer[tables] <- lapply(answer[tables], records)
    answer[texts] <- lapply(answer[texts], as.character)
    answer[c("p", "q")] <- lapply(answer[c("p", "q")], function(value) as.double(value %||% NA))
    entry$fit <- as_estimates(entry$fit)
    entry$diagnosis <- NULL
    text <- if (length(reply$result$series) == 1) reply$text
    structure(c(answer, entry), class = "tslin_diagnosis", text = text)
  })
}

print.tslin_diagnosis <- function(x, ...) {
  if (is.null(attr(x, "text"))) {
    say(x$summary, x$remarks)
    after <- paste(c("", x[["modelTransform"]]), collapse = ", after ")
    writeLines(sprintf("Best model%s: %s", after, x[["model"]]))
    writeLines(sprintf("To repeat the test of the linear model: %s", x[["command"]]))
  } else {
    cat(attr(x, "text"))
  }
  invisible(x)
}

as.data.frame.tslin_diagnosis <- function(x, ...) {
  fields <- c("n", "p", "q", "firm", "transform", "linearModel", "model", "adequate", "command")
  cells <- lapply(stats::setNames(nm = fields), function(field) x[[field]] %||% NA)
  data.frame(series = x$name, cells, findings = paste(x$findings, collapse = ","))
}
