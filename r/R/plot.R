# Runs the drawing of several panels, and leaves the device as it was.
in_panels <- function(rows, columns, draw) {
  old <- graphics::par(mfrow = c(rows, columns), mar = c(4, 4, 2.5, 1), mgp = c(2.3, 0.8, 0))
  on.exit(graphics::par(old))
  draw()
}

# Where rows of the input lie in time.
times_of <- function(input, rows) {
  axis <- input$axis
  if (!is.null(axis$tsp)) {
    return(axis$tsp[1] + (rows - 1) / axis$tsp[3])
  }
  index <- axis$index %||% if (!is.null(input$dates)) as_index(input$dates, Sys.time())
  if (is.null(index)) rows else index[rows]
}

plot_course <- function(times, values, main, ...) {
  graphics::plot(times, values, type = "l", main = main, xlab = "time", ylab = "", ...)
}

plot_residuals <- function(fit, rows, main) {
  times <- times_of(job_of(fit)$input, rows$inputRow)
  plot_course(times, rows$fitted + rows$residual, paste0(main, ", fitted in orange"), col = "grey45")
  graphics::lines(times, rows$fitted, col = "#D55E00")
  plot_course(times, rows$standardised, "Standardised residuals")
  graphics::abline(h = c(-2, 2), lty = 2)
  plot_acf(rows$standardised, "ACF of the residuals")
}

plot_acf <- function(values, main) {
  r <- stats::acf(values, min(24, length(values) %/% 4), plot = FALSE, na.action = stats::na.pass)$acf[-1]
  band <- c(-1, 1) * 1.96 / sqrt(length(values))
  graphics::plot(r, type = "h", main = main, xlab = "lag", ylab = "", ylim = range(r, 1.2 * band, na.rm = TRUE))
  graphics::abline(h = c(0, band), lty = c(1, 2, 2))
}

each_path <- function(fit) {
  series <- fit$rows[["series"]] %||% rep(fit$name, nrow(fit$rows))
  split(fit$rows, factor(series, unique(series)))
}

# A joint model gets a page for each series.
plot.tslin_fit <- function(x, ...) {
  warn_unknown(...)
  paths <- each_path(x)
  for (name in names(paths)) {
    in_panels(2, 2, function() {
      plot_residuals(x, paths[[name]], name)
      plot_acf(paths[[name]]$standardised^2, "ACF of the squared residuals")
    })
  }
  invisible(x)
}

plot.tslin_test <- function(x, main = x$data.name, ...) {
  fit <- as_fit(x)
  paths <- each_path(fit)
  departures <- x$verdict$departures
  # The kinds of departure are judged once any outliers and breaks are allowed for, and the verdict before.
  verdict <- if (NROW(x$verdict$checks)) "verdict, as it stands" else "verdict"
  p <- stats::setNames(c(x$p.value, departures$adjustedP), c(verdict, departures$departure))
  if (!NROW(departures)) p <- c(p, stats::setNames(x$results$p, paste(x$results$statistic, x$results$calibration)))
  for (name in names(paths)) {
    in_panels(2, 2, function() {
      plot_residuals(fit, paths[[name]], if (length(paths) == 1) main else name)
      plot_p_values(p, x$alpha, "Evidence", ...)
    })
  }
  invisible(x)
}

plot.tslin_forecast <- function(x, ...) {
  warn_unknown(...)
  fit <- attr(x, "fit")
  input <- job_of(fit)$input
  table <- as.data.frame(x)
  last <- max(fit$rows$inputRow, na.rm = TRUE)
  past <- max(1, last - max(100, 10 * max(table$step))):last
  before <- times_of(input, past)
  # The rows ahead are drawn at the mean spacing of those shown.
  after <- before[length(past)] + c(0, unique(table$lead)) * (before[length(past)] - before[1]) / (length(past) - 1)
  in_panels(length(input$series), 1, function() {
    for (name in names(input$series)) {
      own <- if (is.null(table[["series"]])) table else table[table$series == name, ]
      values <- input$series[[name]]
      limits <- range(values[past], own$lower, own$upper, na.rm = TRUE)
      plot_course(before, values[past], paste(name, "with a 95% interval"), xlim = range(before, after), ylim = limits)
      edge <- c(values[last], own$lower, rev(own$upper), values[last])
      graphics::polygon(c(after, rev(after)), edge, col = "#9CC4DE", border = NA)
      graphics::lines(after, c(values[last], if (anyNA(own$mean)) own$median else own$mean), col = "#D55E00", lwd = 2)
    }
  })
  invisible(x)
}

# P-values on a log scale, filled where they reach the level.
plot_p_values <- function(p, alpha, main, ...) {
  p <- rev(pmax(p[!is.na(p)], 1e-6))
  if (!length(p)) fail("there is no p-value to plot")
  defaults <- list(
    x = -log10(p), main = main, pch = ifelse(p <= alpha, 19, 1), xlim = c(0, -log10(min(p, alpha / 2))),
    xlab = "-log10(p)"
  )
  do.call(graphics::dotchart, utils::modifyList(defaults, list(...)))
  graphics::abline(v = -log10(alpha), lty = 2)
}
