# A loop over 200 series of 200 values with 199 replicates: the installed package against a process for each.
# Usage, from the checkout: Rscript benchmarks/loop.R [PROCESSES]. With fewer than 200, their mean time is scaled up.
count <- 200
processes <- as.integer(c(commandArgs(TRUE), count)[1])
stopifnot(processes >= 1, processes <= count)
set.seed(1)
series <- replicate(count, as.double(arima.sim(list(ar = 0.5), 200)), simplify = FALSE)

by_package <- function(x) suppressWarnings(suppressMessages(tslin::linearity_test(x, replicates = 199)))$p.value

by_process <- function(x) {
  arguments <- c("test", "-", "--replicates", "199", "--format", "json")
  json <- system2("./tslin", arguments, input = sprintf("%.17g", x), stdout = TRUE, stderr = FALSE)
  jsonlite::fromJSON(json)$series$verdict$p
}

seconds <- function(code) system.time(code, gcFirst = FALSE)[["elapsed"]]

# The launcher may first have to build. The package's start of Java is timed.
invisible(by_process(series[[1]]))
turns <- round(seq(1, count, length.out = processes))
package_time <- 0
process_time <- 0
for (i in seq_len(count)) {
  package_time <- package_time + seconds(p <- by_package(series[[i]]))
  if (i %in% turns) {
    process_time <- process_time + seconds(expected <- by_process(series[[i]])) * count / processes
    stopifnot(p == expected)
  }
}
cat(sprintf(
  "package %.1f s, a process for each %.1f s (%d timed), ratio %.1f\n",
  package_time, process_time, processes, process_time / package_time
))
