need_java <- function(found) {
  fail(
    "tslin needs Java 17 or later and found ", found,
    ", so install a Java runtime such as Temurin 17 and put it on PATH or in JAVA_HOME.",
    status = 1L
  )
}

find_java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  candidates <- c(if (nzchar(home)) file.path(home, "bin", c("java", "java.exe")), Sys.which("java"))
  java <- unname(candidates[file.exists(candidates)][1])
  if (is.na(java)) need_java("none")
  banner <- tryCatch(
    processx::run(java, "-version", error_on_status = FALSE, stderr_to_stdout = TRUE)$stdout,
    error = function(e) ""
  )
  # Java 8 calls itself 1.8.
  version <- regmatches(banner, regexec("version \"(1\\.)?([0-9]+)", banner))[[1]][3]
  if (is.na(version)) need_java(paste("none that runs at", java))
  if (as.integer(version) < 17) need_java(paste("version", version, "at", java))
  java
}

java_arguments <- function() {
  jar <- system.file("java", "tslin.jar", package = "tslin")
  if (!nzchar(jar)) fail("this installation of tslin lacks its jar; install it again", status = 1L)
  options <- strsplit(trimws(Sys.getenv("JAVA_OPTS")), "[[:space:]]+")[[1]]
  # Java's own log must stay off standard output, which carries the replies.
  quiet <- c("-Xlog:all=off:stdout", "-Xlog:all=warning:stderr")
  # Java refuses two collectors, so the user's own choice stands.
  given <- Sys.getenv(c("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"))
  collector <- if (!any(grepl("-XX:\\+Use\\w+GC\\b", given))) "-XX:+UseSerialGC"
  c(collector, "-XX:MaxRAMPercentage=60", options, quiet, "-jar", jar, "serve")
}
