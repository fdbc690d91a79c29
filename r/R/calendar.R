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
  format(if (unusual_change(dates)) standard_time(dates) else dates, "%Y-%m-%dT%H:%M:%S")
}

# The same reading of the clock, in a zone without changes.
wall_clock <- function(times) as.POSIXct(format(times, "%Y-%m-%d %H:%M:%S"), tz = "UTC")

# Whether the clocks go back at an hour that the engine does not take for such a change.
unusual_change <- function(times) {
  back <- as.POSIXlt(times[-1][diff(as.double(wall_clock(times))) <= 0 & diff(as.double(times)) > 0])
  any(back$wday != 0 | !back$hour %in% 1:3 | !back$mon %in% c(2, 3, 8:10))
}

standard_time <- function(times) {
  seconds <- as.double(times)
  .POSIXct(seconds + min(as.double(wall_clock(times)) - seconds), "UTC")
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

# The times of rows that lie so many steps after the `last` one, or NULL if an index follows no calendar.
times_ahead <- function(index, last, leads, dates) {
  if (!is_date(index)) {
    return(index[last] + leads * stats::median(diff(index)))
  }
  if (is.null(dates)) {
    return(NULL)
  }
  step <- if (inherits(index, "POSIXct")) elapsed_step(index[seq_len(last)])
  if (!is.null(step)) {
    # The engine counts by the clock, which may be ahead of its standard time by an hour.
    off <- as.double(as_index(dates, .POSIXct(0, "UTC"))) - as.double(wall_clock(index[last])) - leads * step
    if (all(off == off[1]) && off[1] %in% c(0, -1800, -3600)) {
      return(index[last] + leads * step)
    }
  }
  as_index(dates, index)
}

# The usual step in seconds, if it is one of elapsed time. Days and longer steps follow the clock.
elapsed_step <- function(times) {
  elapsed <- diff(as.double(times))
  step <- stats::median(elapsed)
  lead <- sum(elapsed == step) - sum(diff(as.double(wall_clock(times))) == step)
  if (lead > 0 || (lead == 0 && step %% 86400 != 0)) step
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
