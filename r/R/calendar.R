is_date <- function(x) inherits(x, c("Date", "POSIXt", "yearmon", "yearqtr"))

# `index` counts months, quarters or years from the year 0.
calendar_text <- function(index, frequency) {
  year <- sprintf("%04d", index %/% frequency)
  within <- index %% frequency + 1
  switch(as.character(frequency), "1" = year, "4" = paste0(year, "-Q", within), sprintf("%s-%02d", year, within))
}

date_text <- function(dates) {
  if (inherits(dates, c("yearmon", "yearqtr"))) {
    frequency <- if (inherits(dates, "yearmon")) 12 else 4
    return(calendar_text(round(unclass(dates) * frequency), frequency))
  }
  if (inherits(dates, "Date") || all(format(dates, "%H%M%S") == "000000")) {
    return(format(dates, "%Y-%m-%d"))
  }
  format(dates, "%Y-%m-%dT%H:%M:%S")
}

# A ts has dates if it counts years, quarters or months of a four-digit year; else only a period.
ts_calendar <- function(x) {
  frequency <- stats::frequency(x)
  first <- stats::tsp(x)[1] * frequency
  years <- stats::tsp(x)[1:2]
  if (frequency %in% c(1, 4, 12) && all(years >= 1000, years < 10000, abs(first - round(first)) < 1e-5)) {
    return(list(dates = calendar_text(round(first) + seq_len(NROW(x)) - 1, frequency)))
  }
  if (frequency <= 1) {
    return(list())
  }
  if (frequency != round(frequency)) {
    note("the frequency ", format(frequency), " is not a whole number, so it is not taken as the `period`")
    return(list())
  }
  list(period = frequency)
}

# What puts a result back on the caller's time axis. Rows are those that the engine got.
time_axis <- function(x) {
  if (stats::is.ts(x)) list(tsp = stats::tsp(x)) else if (inherits(x, "zoo")) list(index = stats::time(x))
}

# Values at rows of the input, as a ts or zoo series if that was one, and else named by date or row.
on_axis <- function(values, axis, rows, dates = NULL) {
  values <- as.matrix(values)
  if (!is.null(axis$tsp)) {
    start <- axis$tsp[1] + (min(rows) - 1) / axis$tsp[3]
    return(stats::ts(values[match(min(rows):max(rows), rows), ], start, frequency = axis$tsp[3]))
  }
  if (!is.null(axis$index)) {
    return(zoo::zoo(values[!is.na(rows), ], axis$index[rows[!is.na(rows)]]))
  }
  rownames(values) <- dates %||% rows
  if (ncol(values) == 1) stats::setNames(values[, 1], rownames(values)) else values
}

# The axis with the rows ahead of the `last` one. A zoo index that follows no calendar has none.
axis_ahead <- function(axis, last, count, dates) {
  index <- axis$index
  if (is.null(index)) {
    return(axis)
  }
  later <- if (!is_date(index)) {
    index[last] + seq_len(count) * stats::median(diff(index))
  } else if (!is.null(dates)) {
    as_index(dates, index)
  }
  if (!is.null(later)) list(index = c(index[seq_len(last)], later))
}

as_index <- function(dates, like) {
  full <- paste0(dates, substring("0000-01-01T00:00:00", nchar(dates) + 1))
  switch(class(like)[1],
    yearmon = zoo::as.yearmon(as.Date(full)),
    yearqtr = zoo::as.yearqtr(as.Date(full)),
    Date = as.Date(full),
    as.POSIXct(full, tz = c(attr(like, "tzone"), "")[1], format = "%Y-%m-%dT%H:%M:%S")
  )
}
