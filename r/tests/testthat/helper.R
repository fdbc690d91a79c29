quietly <- function(code) suppressWarnings(suppressMessages(code, "tslin_note"), "tslin_warning")

quick <- function(x = log10(datasets::lynx), ...) {
  quietly(tslin::linearity_test(x, stat = "q12", calibrate = "asymptotic", ...))
}

server <- function() asNamespace("tslin")$servers[[as.character(Sys.getpid())]]$process

# The command line's JSON for these lines of CSV.
command_line <- function(arguments, lines = NULL) {
  jar <- system.file("java", "tslin.jar", package = "tslin")
  java <- asNamespace("tslin")$find_java()
  jsonlite::fromJSON(system2(java, shQuote(c("-jar", jar, arguments, "--format=json", "--quiet")),
    input = lines, stdout = TRUE, stderr = FALSE
  ))
}
