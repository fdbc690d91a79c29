# Okabe and Ito's colours, as in the report.
chart_colours <- c("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
chart_pale <- "#9CC4DE99"

# The report's charts or LaTeX. A result that came without them makes its call again.
report_part <- function(x, part) {
  asked <- attr(x, "asked")
  if (is.null(attr(x, part)) && is.null(asked)) fail("only a whole result has a report, and not one of a batch")
  attr(x, part) %||% {
    options <- asked$options[setdiff(names(asked$options), c("report", "residuals"))]
    silently(request(asked$command, options, asked$input, charts = TRUE))[[part]]
  }
}

latex_report <- function(object, ...) structure(strsplit(report_part(object, "latex"), "\n")[[1]], class = "Latex")

plot_report <- function(x, which = NULL, ...) {
  warn_unknown(...)
  charts <- report_part(x, "charts")
  charts <- charts[intersect(which %||% seq_along(charts), seq_along(charts))]
  if (!length(charts)) fail("there is no such chart to plot")
  # Narrow charts stand in pairs, and a page has two rows.
  cells <- integer()
  for (k in seq_along(charts)) cells <- c(cells, if (charts[[k]]$wide) c(0[length(cells) %% 2], k, k) else k)
  old <- graphics::par(mfrow = c(1, 1), mar = c(4, 4, 2.5, 1), mgp = c(2.3, 0.8, 0))
  on.exit(graphics::par(old))
  for (page in split(cells, (seq_along(cells) - 1) %/% 4)) {
    shown <- setdiff(page, 0)
    graphics::layout(matrix(match(c(page, 0[length(page) %% 2]), shown, 0), ncol = 2, byrow = TRUE))
    for (k in shown) draw_chart(charts[[k]])
  }
  invisible(x)
}

chart_frame <- function(chart, layers) {
  drawn <- Filter(function(layer) !layer$kind %in% c("rule", "shade") && length(layer$points), layers)
  heights <- function(layer) {
    c(layer$points[, if (layer$kind == "band") 2:3 else 2], 0[layer$kind %in% c("bars", "stems")])
  }
  rules <- lapply(Filter(function(layer) identical(layer$axis, "y"), layers), `[[`, "at")
  labels <- unlist(chart[["categories"]] %||% chart[["rows"]])
  across <- unlist(chart[["xRange"]]) %||% range(unlist(lapply(drawn, function(layer) layer$points[, 1])))
  down <- unlist(chart[["yRange"]]) %||% range(unlist(c(lapply(drawn, heights), rules)), na.rm = TRUE)
  graphics::par(mar = c(4, if (length(labels)) 1 + min(14, 0.5 * max(nchar(labels))) else 4, 2.5, 1))
  graphics::plot(
    NA,
    xlim = across, ylim = if (length(labels)) c(length(labels) - 0.5, -0.5) else down, main = chart$caption,
    xlab = chart[["x"]], ylab = chart[["y"]], cex.main = 0.9, log = if (isTRUE(chart$logarithmic)) "y" else "",
    xaxt = if (chart[["x"]] == "date") "n" else "s", yaxt = if (length(labels)) "n" else "s"
  )
  if (length(labels)) graphics::axis(2, seq_along(labels) - 1, labels, las = 1, cex.axis = 0.8)
  if (chart[["x"]] == "date") {
    ticks <- pretty(.POSIXct(across / 1000, "UTC"))
    graphics::axis(1, 1000 * as.double(ticks), attr(ticks, "labels"))
  }
}

draw_rule <- function(layer, chart) {
  box <- graphics::par("usr")
  if (!is.null(chart$strip)) {
    box[if (layer$axis == "x") 1:2 else 3:4] <- unlist(chart$strip)
    graphics::rect(box[1], box[3], box[2], box[4], col = chart_pale, border = NA)
  }
  if (layer$axis == "x") graphics::abline(v = layer$at, lty = 2) else graphics::abline(h = layer$at, lty = 2)
}

draw_layer <- function(layer, chart, style) {
  x <- layer$points[, 1]
  y <- layer$points[, 2]
  half <- (chart[["cell"]] %||% 0.5) / 2
  box <- graphics::par("usr")
  switch(layer$kind,
    band = graphics::polygon(c(x, rev(x)), c(y, rev(layer$points[, 3])), col = style$col, border = NA),
    shade = graphics::rect(x, box[3], y, box[4], col = style$col, border = NA),
    bars = ,
    stems = graphics::rect(x - half, 0, x + half, y, col = style$col, border = NA),
    heat = {
      z <- layer$points[, 3]
      ends <- range(0, z, chart[["top"]], na.rm = TRUE)
      colours <- grDevices::hcl.colors(100)[1 + round(99 * (z - ends[1]) / diff(ends))]
      graphics::rect(x - half, y - half, x + half, y + half, col = colours, border = colours)
      graphics::mtext(sprintf("dark %.3g, yellow %.3g", ends[1], ends[2]), adj = 1, cex = 0.7)
    },
    graphics::lines(x, y, type = "o", col = style$col, lty = style$lty, pch = style$pch, cex = style$cex)
  )
}

layer_style <- function(layer, index, chart) {
  colour <- chart_colours[(index - 1) %% length(chart_colours) + 1]
  line <- if (!is.null(chart[["categories"]])) 0 else if (isTRUE(chart$dashes)) (index - 1) %% 5 + 1 else 1
  style <- switch(layer$kind,
    band = ,
    bars = list(chart_pale, 0, 15, 1),
    shade = list(paste0(colour, "40"), 0, 15, 1),
    cloud = list("#6B768088", 0, 16, 0.5),
    marks = list(chart_colours[2], 0, 1, 2),
    smooth = list(chart_colours[2], 1, NA, 1),
    guide = list("grey50", 3, NA, 1),
    list(colour, line, if (layer$kind == "dots") 15 + index %% 4 else NA, 1)
  )
  stats::setNames(style, c("col", "lty", "pch", "cex"))
}

draw_chart <- function(chart) {
  layers <- lapply(chart$layers, function(layer) {
    layer$points <- do.call(rbind, lapply(layer[["points"]], numbers))
    layer
  })
  chart_frame(chart, layers)
  rules <- vapply(layers, function(layer) layer$kind == "rule", NA)
  for (layer in layers[rules]) draw_rule(layer, chart)
  layers <- Filter(function(layer) length(layer$points), layers[!rules])
  labels <- vapply(layers, `[[`, "", "name")
  styles <- Map(layer_style, layers, match(labels, unlist(chart[["order"]]) %||% labels, 1), list(chart))
  for (k in seq_along(layers)) draw_layer(layers[[k]], chart, styles[[k]])
  named <- styles[nzchar(labels)]
  part <- function(name) unlist(lapply(named, `[[`, name))
  if (length(named)) {
    corner <- if (chart[["x"]] == "size") "bottomright" else "topleft"
    graphics::legend(corner, labels[nzchar(labels)], col = part("col"), lty = part("lty"), pch = part("pch"),
                     bty = "n", cex = 0.8)
  }
}
