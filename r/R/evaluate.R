evaluate <- function(x, model = NULL, initial = NULL, horizon = NULL, window = NULL, refit = NULL, replicates = NULL,
                     alpha = NULL, xreg = NULL, effort = NULL, families = NULL, without = NULL, transform = NULL,
                     period = NULL, missing = NULL, rows = NULL, drop_days = NULL, dated_by = NULL, rate = NULL,
                     seed = NULL, threads = NULL, report = NULL, plugin = NULL) {
  options <- arguments_of(environment())
  job <- resolve(x, data_name(substitute(x)), options, parent.frame(), with_model = FALSE)
  reply <- request("evaluate", job$options, with_code(job$input, match.call(), x), charts = TRUE)
  each_series(reply, function(entry) {
    entry$errors <- lapply(entry$evaluation, function(row) numbers(row$errors))
    entry$evaluation <- records(Filter(function(row) row$series == entry$name, reply$rows))
    structure(entry, class = "tslin_evaluation", text = own_text(reply))
  })
}

as.data.frame.tslin_evaluation <- function(x, ...) x$evaluation

print.tslin_evaluation <- function(x, ...) {
  print_text(x, function() {
    say(x$summary)
    print_table(x$evaluation, 4)
  })
}
