json_request <- function(arguments, input, own, charts) {
  json_object(
    arguments = json_array(json_strings(arguments)),
    data = if (!is.null(input)) {
      json_object(
        series = json_columns(input$series, input$calendars),
        regressors = if (length(input$regressors)) json_columns(input$regressors),
        dates = if (!is.null(input$dates)) json_array(json_strings(input$dates))
      )
    },
    json_parts(own),
    charts = tolower(charts),
    fitted = if (isTRUE(input$fitted)) "true",
    code = if (!is.null(input$code)) {
      json_object(
        data = json_strings(input$code$data), arguments = json_texts(input$code$arguments),
        series = json_texts(input$code$series)
      )
    },
    language = "\"r\""
  )
}

# The caller's expressions for whatever is no literal, so that an advised call runs as it is printed.
with_code <- function(input, call, x) {
  text <- function(expression) if (is.language(expression)) deparse1(expression)
  data <- text(call[["x"]]) %||% "x"
  held <- intersect(c("xreg", "data", "stat"), names(call))
  series <- character()
  if (is.matrix(x) && is.null(colnames(x))) series <- sprintf("%s[, %d]", data, seq_along(input$series))
  if (!is.null(input$calendars)) series <- panel_code(x, data, names(input$series))
  if (is.data.frame(x) && !is.null(input$dates)) {
    dated <- names(x)[vapply(x, is_date, NA)]
    series <- vapply(names(input$series), function(name) sprintf("%s[%s]", data, deparse1(c(dated, name))), "")
  }
  if (length(series)) names(series) <- names(input$series)
  arguments <- c(character(), unlist(lapply(as.list(call)[held], text)))
  input$code <- list(data = data, arguments = arguments, series = series)
  input
}

# The server keeps the working directory that it started in.
absolute_path <- function(path) file.path(normalizePath(dirname(path), mustWork = FALSE), basename(path))

option_text <- function(name, value) {
  if (!(is.character(value) || is.numeric(value)) || !length(value) || anyNA(value)) {
    fail("`", name, "` must be text or numbers, and neither empty nor NA")
  }
  if (is.character(value)) {
    return(value)
  }
  short <- sprintf("%.15g", value)
  exact <- ifelse(as.numeric(short) == value, short, sprintf("%.17g", value))
  ifelse(value == round(value), sprintf("%.0f", value), exact)
}

row_range <- function(rows) {
  if (!is.numeric(rows)) {
    return(rows)
  }
  text <- option_text("rows", rows)
  if (any(diff(rows) != 1)) fail("`rows` must be consecutive, as in 10:200")
  paste0(text[1], "..", text[length(text)])
}

switch_flag <- function(name, value) {
  if (!isTRUE(value) && !isFALSE(value)) fail("`", name, "` must be TRUE or FALSE")
  if (name == "checks") "--no-checks"[!value] else paste0("--", chartr("_", "-", name))[value]
}

option_flags <- function(name, value, command) {
  if (name %in% c("checks", "warp_speed", "critical_values", "total", "bootstrap_intervals", "rival_models")) {
    return(switch_flag(name, value))
  }
  text <- option_text(name, if (name == "rows") row_range(value) else value)
  if (name %in% c("plugin", "report", "checkpoint", "residuals", "runs_output")) text <- absolute_path(text)
  lists <- c("stat", "lags", "calibrate", "check", "transform", "measurement_error", "drop_days",
             "families", "without", "level", "quantile")
  if (command == "study") lists <- c(lists, "process", "length", "noise", "alpha", "model")
  if (name %in% lists) text <- paste(text, collapse = ",")
  repeats <- name %in% c("plugin", "define", "future") || (name == "model" && command %in% c("compare", "evaluate"))
  if (length(text) > 1 && !repeats) fail("`", name, "` takes one value")
  paste0("--", chartr("_", "-", name), "=", text)
}

# Runs a command, and raises what the server says as R's conditions. A NULL option is left to the server.
request <- function(command, options, input = NULL, charts = FALSE) {
  asked <- list(command = command, options = options, input = input)
  own <- list()
  for (argument in c("stat", "process", "calibrate", "model")) {
    parts <- split_functions(options[[argument]], argument)
    options[[argument]] <- parts$specs
    own[[argument]] <- parts$functions
  }
  lagless <- names(Filter(Negate(takes_lags), own$stat))
  if (length(lagless) && !is.null(options[["lags"]])) {
    warn("`lags` does not reach ", toString(lagless), "; give the function an argument `lags`")
  }
  options[["period"]] <- options[["period"]] %||% input$period
  options <- Filter(Negate(is.null), options)
  flags <- unlist(Map(option_flags, names(options), options, command), use.names = FALSE)
  arguments <- c(command, if (!is.null(input)) "-", flags)
  reply <- exchange(json_request(arguments, input, own, charts), function(batch) {
    json_object(answers = json_array(vapply(batch$calls, answer_call, "", own)))
  })
  if (!is.null(reply[["error"]])) fail(reply[["error"]], status = reply$status)
  for (text in reply$notes) note(text)
  for (text in reply$warnings) warn(text)
  c(reply, list(asked = asked))
}

# A function's arguments by name. get() gives R's usual error for one that is absent.
arguments_of <- function(frame) lapply(stats::setNames(nm = ls(frame)), get, envir = frame)
