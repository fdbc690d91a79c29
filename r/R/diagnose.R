diagnose <- function(x, model = NULL, replicates = NULL, alpha = NULL, battery = NULL, check = NULL,
                     xreg = NULL, transform = NULL, period = NULL, missing = NULL, rows = NULL,
                     drop_days = NULL, seed = NULL, threads = NULL, report = NULL, plugin = NULL, data = NULL,
                     dated_by = NULL, families = NULL, without = NULL, effort = NULL, rate = NULL,
                     epoch = NULL, stat = NULL, calibrate = NULL) {
  options <- arguments_of(environment())
  job <- resolve(x, data_name(substitute(x)), options, parent.frame(), with_model = FALSE)
  reply <- request("diagnose", job$options, with_code(job$input, match.call(), x))
  each_series(reply, function(entry) {
    answer <- entry$diagnosis
    tables <- c("allowances", "departures", "tried", "families")
    texts <- c("findings", "steps", "remarks", "untried")
    answer[tables] <- lapply(answer[tables], records)
    answer[texts] <- lapply(answer[texts], as.character)
    answer[c("p", "q")] <- lapply(answer[c("p", "q")], function(value) as.double(value %||% NA))
    answer$regimes <- as_regimes(answer$regimes)
    best <- if (!is.null(answer[["model"]])) best_job(job, entry, answer)
    entry$fit <- as_estimates(entry$fit)
    entry$diagnosis <- NULL
    structure(c(answer, entry), class = "tslin_diagnosis", text = own_text(reply), job = best)
  })
}

# What it takes to fit the model that a diagnosis ended with.
best_job <- function(job, entry, answer) {
  entry$fit$selected <- answer[["model"]]
  best <- fit_job(job, entry)
  chosen <- answer$step$options[intersect(c("rows", "missing", "drop-days"), names(answer$step$options))]
  best$options[chartr("-", "_", names(chosen))] <- chosen
  best$options$transform <- answer[["modelTransform"]]
  best$options$rival_models <- TRUE
  best
}

predict.tslin_diagnosis <- function(object, ..., level = c(80, 95)) {
  predict(as_fit(object), ..., level = level, bootstrap_intervals = TRUE)
}

forecast_diagnosis <- function(object, ..., level = c(80, 95)) {
  forecast_fit(as_fit(object), ..., level = level, bootstrap_intervals = TRUE)
}

print.tslin_diagnosis <- function(x, ...) {
  print_text(x, function() {
    say(x$summary, x$remarks)
    after <- paste(c("", x[["modelTransform"]]), collapse = ", after ")
    writeLines(sprintf("Best model%s: %s", after, x[["model"]]))
    writeLines(sprintf("To repeat the test of the linear model: %s", x[["command"]]))
  })
}

as.data.frame.tslin_diagnosis <- function(x, ...) {
  fields <- c("n", "p", "q", "firm", "transform", "linearModel", "model", "adequate", "command")
  cells <- lapply(stats::setNames(nm = fields), function(field) x[[field]] %||% NA)
  data.frame(series = x$name, cells, findings = paste(x$findings, collapse = ","))
}
