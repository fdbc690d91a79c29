# Idle servers, by the process that started them, so a forked worker never sees its parent's.
servers <- new.env(parent = emptyenv())

owner <- function() as.character(Sys.getpid())

start_server <- function() {
  # processx draws random names, which must not move the user's stream.
  seed <- globalenv()$.Random.seed
  on.exit(restore_seed(seed))
  log <- tempfile("tslin-", tempdir(check = TRUE), ".log")
  # With cleanup, a forked worker's garbage collector could kill its parent's server.
  process <- processx::process$new(
    find_java(), java_arguments(),
    stdin = "|", stdout = "|", stderr = log, encoding = "UTF-8", cleanup = FALSE, windows_hide_window = TRUE
  )
  # At exit the newest finalizer runs first, so this one comes before processx forgets the process.
  starter <- owner()
  reg.finalizer(process, function(child) if (owner() == starter) child$kill(), onexit = TRUE)
  list(process = process, log = log)
}

restore_seed <- function(seed) {
  if (is.null(seed)) {
    rm(list = intersect(".Random.seed", names(globalenv())), envir = globalenv())
  } else {
    list2env(list(.Random.seed = seed), globalenv())
  }
}

end_server <- function(server) {
  if (!is.null(server)) {
    server$process$kill()
    unlink(server$log)
  }
}

take_idle_server <- function() {
  server <- servers[[owner()]]
  servers[[owner()]] <- NULL
  server
}

# A server in use is not idle, so a statistic that itself calls tslin gets another.
acquire_server <- function() {
  server <- take_idle_server()
  if (!is.null(server) && server$process$is_alive()) {
    return(c(server[c("process", "log")], list(reused = TRUE)))
  }
  end_server(server)
  start_server()
}

release_server <- function(server) {
  end_server(take_idle_server())
  servers[[owner()]] <- server
}

server_died <- function(server, output = NULL) {
  server$process$wait(1000)
  log <- if (file.exists(server$log)) readLines(server$log, warn = FALSE)
  said <- paste(c("", output, utils::tail(log, 10)), collapse = "\n")
  fail("the Java process of tslin failed; the next call starts another", said, status = 1L, class = "tslin_died")
}

send_line <- function(server, line) {
  bytes <- c(charToRaw(enc2utf8(line)), as.raw(10))
  sent <- 0
  # A write takes only what the pipe has room for.
  while (sent < length(bytes)) {
    chunk <- bytes[(sent + 1):min(sent + 65536, length(bytes))]
    left <- tryCatch(server$process$write_input(chunk), error = function(e) NULL)
    if (is.null(left)) server_died(server, server$process$read_output_lines())
    sent <- sent + length(chunk) - length(left)
    if (length(left)) Sys.sleep(0.001)
  }
}

receive_object <- function(server) {
  output <- server$process$get_output_connection()
  said <- NULL
  repeat {
    processx::poll(list(output), 200)
    line <- processx::conn_read_lines(output, 1)
    if (length(line) && startsWith(line, "{")) {
      return(tryCatch(jsonlite::parse_json(line), error = function(e) server_died(server, said)))
    }
    # Java itself prints here, as when the heap is too small for it to start.
    said <- utils::tail(c(said, line), 10)
    if (!processx::conn_is_incomplete(output)) server_died(server, said)
  }
}

# A server that was killed while idle can still look alive. If it is gone within this many seconds
# of a request, the request goes to a new one.
dying_seconds <- 0.5

# The first reply, or NULL from a server that was dead already.
first_reply <- function(server, request) {
  start <- proc.time()[["elapsed"]]
  tryCatch({
    send_line(server, request)
    receive_object(server)
  }, tslin_died = function(e) {
    if (!isTRUE(server$reused) || proc.time()[["elapsed"]] - start > dying_seconds) stop(e)
  })
}

# Sends a request and answers its callbacks. Any early exit, such as an interrupt, ends the server.
exchange <- function(request, answer) {
  force(request)
  server <- acquire_server()
  finished <- FALSE
  on.exit(if (finished) release_server(server) else end_server(server))
  reply <- first_reply(server, request)
  if (is.null(reply)) {
    return(exchange(request, answer))
  }
  failure <- NULL
  while (!is.null(reply[["callback"]])) {
    value <- failure %||% tryCatch(answer(reply), error = identity)
    if (inherits(value, "error")) {
      failure <- value
      send_line(server, "{\"error\":\"the function failed\"}")
    } else {
      send_line(server, value)
    }
    reply <- receive_object(server)
  }
  finished <- TRUE
  if (!is.null(failure)) stop(failure)
  reply
}

.onUnload <- function(libpath) end_server(take_idle_server())
