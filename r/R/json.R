json_strings <- function(text) {
  if (!length(text)) {
    return(character())
  }
  text <- enc2utf8(text)
  awkward <- grepl("[[:cntrl:]\"\\\\]", text)
  quoted <- paste0("\"", text, "\"")
  quoted[awkward] <- vapply(text[awkward], function(one) jsonlite::toJSON(one, auto_unbox = TRUE), "")
  quoted
}

json_array <- function(items) paste0("[", paste(items, collapse = ","), "]")

json_object <- function(...) {
  fields <- c(...)
  paste0("{", paste0("\"", names(fields), "\":", fields, collapse = ","), "}")
}

json_texts <- function(texts) {
  paste0("{", paste(json_strings(names(texts)), json_strings(texts), sep = ":", collapse = ","), "}")
}

# 17 digits give back the same double.
json_numbers <- function(values) json_array(replace(sprintf("%.17g", values), is.na(values), "null"))

# A series of a panel brings its own calendar.
json_columns <- function(columns, calendars = NULL) {
  json_array(vapply(names(columns), function(name) {
    own <- calendars[[name]]
    json_object(
      name = json_strings(name), values = json_numbers(columns[[name]]),
      dates = if (!is.null(own)) json_array(json_strings(own$dates)), period = own$period
    )
  }, ""))
}
