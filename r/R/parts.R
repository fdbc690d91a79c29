tslin_parts <- function(kind = NULL, plugin = NULL) {
  parts <- records(request("list", list(plugin = plugin))$rows)
  if (is.null(kind)) parts else parts[parts$kind == match.arg(kind, unique(parts$kind)), ]
}
