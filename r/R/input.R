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
  if (is_long_panel(x)) x <- split_panel(x)
  if (is_series_list(x)) {
    return(as_panel(x, name, xreg))
  }
  c(as_table(x, name, xreg), list(axis = time_axis(x)))
}

as_table <- function(x, name, xreg) {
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
