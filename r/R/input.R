is_date <- function(x) inherits(x, c("Date", "POSIXt", "yearmon", "yearqtr"))

numeric_column <- function(values, name) {
  # A column of nothing but NA is logical.
  blank <- is.logical(values) && all(is.na(values))
  if (!(is.numeric(values) || blank) || NCOL(values) != 1) {
    fail("`", name, "` is not a numeric series: its class is ", class(values)[1])
  }
  values <- as.double(values)
  if (any(is.infinite(values))) fail("`", name, "` is infinite in row ", which(is.infinite(values))[1])
  values
}

# A named list of double vectors.
as_columns <- function(x, name) {
  if (is.data.frame(x)) {
    columns <- as.list(x)
  } else if (is.matrix(x)) {
    columns <- stats::setNames(lapply(seq_len(ncol(x)), function(j) x[, j]), colnames(x))
  } else if (length(dim(x)) > 2) {
    fail("`", name, "` has more than two dimensions")
  } else {
    columns <- list(x)
  }
  if (!length(columns) || !NROW(x)) fail("`", name, "` has no numeric values")
  labels <- names(columns) %||% character(length(columns))
  unnamed <- is.na(labels) | !nzchar(labels)
  labels[unnamed] <- if (length(columns) == 1) name else paste0(name, which(unnamed))
  labels <- make.unique(labels)
  stats::setNames(Map(numeric_column, columns, labels), labels)
}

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
    return(list(dates = calendar_text(round(first) + seq_len(NROW(x)) - 1, frequency), frequency = frequency))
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

with_dates <- function(input, dates) {
  if (anyNA(dates)) fail("the date in row ", which(is.na(dates))[1], " is missing")
  rising <- order(dates)
  if (is.unsorted(rising)) {
    note("the rows were sorted by date")
    input <- lapply(input, lapply, `[`, rising)
  }
  c(input, list(dates = date_text(dates[rising])))
}

as_regressors <- function(xreg, x) {
  if (is.null(xreg)) {
    return(list())
  }
  if (NROW(xreg) != NROW(x)) fail("`xreg` has ", NROW(xreg), " rows and the series has ", NROW(x))
  if (stats::is.ts(xreg) && stats::is.ts(x) && any(abs(stats::tsp(xreg) - stats::tsp(x)) > 1e-5)) {
    fail("`xreg` and the series cover different times")
  }
  as_columns(xreg, "xreg")
}

# The series, regressors and calendar of anything that holds data.
as_input <- function(x, name, xreg = NULL) {
  dates <- NULL
  if (is.data.frame(x)) {
    x <- as.data.frame(x)
    dated <- vapply(x, is_date, NA)
    if (sum(dated) > 1) fail("there are several date columns: ", toString(names(x)[dated]))
    if (any(dated)) dates <- x[[which(dated)]]
    x <- x[!dated]
  } else if (inherits(x, "zoo") && is_date(stats::time(x))) {
    dates <- stats::time(x)
  }
  input <- list(series = as_columns(x, name), regressors = as_regressors(xreg, x))
  if (!is.null(dates)) {
    return(with_dates(input, dates))
  }
  if (inherits(x, "zooreg")) x <- stats::ts(seq_len(NROW(x)), stats::start(x), frequency = stats::frequency(x))
  c(input, if (stats::is.ts(x)) ts_calendar(x))
}

# do.call passes values where a name is expected.
data_name <- function(expression) {
  text <- deparse(expression, width.cutoff = 60, nlines = 2)
  if (is.language(expression) && length(text) == 1) text else "x"
}
