is_label <- function(column) is.character(column) || is.factor(column)

# A long panel has one column of names, one of values and at most one of dates. It has several names, which repeat.
is_long_panel <- function(x) {
  if (!is.data.frame(x)) {
    return(FALSE)
  }
  labels <- vapply(x, is_label, NA)
  count <- if (sum(labels) == 1) length(unique(x[[which(labels)]])) else 0
  sum(!labels & !vapply(x, is_date, NA)) == 1 && count > 1 && count < nrow(x)
}

split_panel <- function(x) {
  x <- as.data.frame(x)
  labels <- vapply(x, is_label, NA)
  id <- as.character(x[[which(labels)]])
  if (anyNA(id)) fail("`", names(x)[labels], "` names no series in row ", which(is.na(id))[1])
  split(x[!labels], factor(id, unique(id)))
}

is_series_list <- function(x) is.list(x) && (!is.object(x) || inherits(x, "by"))

# Series that each have their own length and calendar.
as_panel <- function(x, name, xreg) {
  if (!is.null(xreg)) fail("`xreg` cannot go with a list or a long panel, whose series have their own rows")
  if (!length(x)) fail("`", name, "` has no series")
  labels <- names(x) %||% character(length(x))
  labels[!nzchar(labels)] <- paste0(name, which(!nzchar(labels)))
  labels <- make.unique(labels)
  inputs <- stats::setNames(Map(as_input, x, labels), labels)
  wide <- vapply(inputs, function(input) length(input$series) != 1, NA)
  if (any(wide)) fail("`", labels[wide][1], "` must be one series")
  list(
    series = lapply(inputs, function(input) input$series[[1]]),
    calendars = lapply(inputs, function(input) list(dates = input$dates %||% character(), period = input$period)),
    axes = lapply(inputs, `[[`, "axis")
  )
}

# The caller's expression for each series.
panel_code <- function(x, data, labels) {
  if (!is.data.frame(x)) {
    return(sprintf("%s[[%d]]", data, seq_along(labels)))
  }
  id <- which(vapply(x, is_label, NA))
  sprintf("%s[%s[[%d]] == %s, -%d]", data, data, id, vapply(labels, deparse1, ""), id)
}

# The input of one series of a batch.
one_input <- function(input, name) {
  own <- input$calendars[[name]]
  if (!is.null(own)) {
    dates <- if (length(own$dates)) own$dates
    return(list(series = input$series[name], dates = dates, period = own$period, axis = input$axes[[name]]))
  }
  if (name %in% names(input$series)) input$series <- input$series[name]
  input
}
