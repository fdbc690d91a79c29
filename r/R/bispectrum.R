bispectrum <- function(x, rate = NULL, segment = NULL, max_frequency = NULL, epoch = NULL, model = NULL,
                       calibrate = NULL, replicates = NULL, alpha = NULL, xreg = NULL, transform = NULL,
                       missing = NULL, rows = NULL, seed = NULL, threads = NULL, report = NULL, plugin = NULL) {
  options <- arguments_of(environment())
  job <- resolve(x, data_name(substitute(x)), options, parent.frame(), with_model = FALSE)
  reply <- request("bispectrum", job$options, with_code(job$input, match.call(), x), charts = TRUE)
  each_series(reply, function(entry) {
    found <- entry$bispectrum
    found[c("frequencies", "spectrum")] <- lapply(found[c("frequencies", "spectrum")], numbers)
    grids <- c("bicoherence", "biphase", "pValues")
    found[grids] <- lapply(found[grids], function(rows) {
      structure(do.call(rbind, lapply(rows, numbers)), dimnames = rep(list(found$frequencies), 2))
    })
    found$pairs <- records(found$pairs)
    structure(c(found, entry[c("name", "n", "warnings")]), class = "tslin_bispectrum", text = own_text(reply))
  })
}

as.data.frame.tslin_bispectrum <- function(x, ...) data.frame(series = rep(x$name, nrow(x$pairs)), x$pairs)

print.tslin_bispectrum <- function(x, ...) print_text(x, function() say(x$summary))
