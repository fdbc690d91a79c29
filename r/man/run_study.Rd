\name{run_study}
\alias{run_study}
\title{Measure Size and Power}
\description{
Crosses processes, lengths, noises, models and levels in a Monte Carlo study.
}
\usage{
run_study(process, length, runs = NULL, noise = NULL, measurement_error = NULL,
  error_noise = NULL, model = NULL, stat = NULL, lags = NULL, calibrate = NULL,
  replicates = NULL, alpha = NULL, adjust = NULL, battery = NULL, check = NULL,
  checks = TRUE, warp_speed = FALSE, size_adjust = NULL, checkpoint = NULL,
  seed = NULL, threads = NULL, report = NULL, plugin = NULL, define = NULL,
  critical_values = FALSE, runs_output = NULL)
}
\arguments{
\item{process}{Processes such as \code{"M6"}, or a list of those and named functions
  \code{f(n)} that return n values. R's generator is seeded for each series.}
\item{length}{The length of a series; a study takes several.}
\item{runs}{Series in each cell; by default 1000.}
\item{noise}{\code{"normal"} (default), \code{"t(df)"}, \code{"gamma(shape)"} or
  \code{"skew-normal(slant)"}.}
\item{measurement_error}{The share of each series' variance to add as independent
  errors.}
\item{error_noise}{The distribution of those errors.}
\item{model}{The null model, such as \code{"ar(2)"} or \code{"arma(1,1)+garch(1,1)"}.
  By default \code{"seasonal"} for a series with a season, else \code{"ar"}.
  A study takes several, and those of \code{\link{null_model}}.}
\item{critical_values}{Whether to give each statistic's simulated critical values.}
\item{runs_output}{A CSV file for each run's statistic and p-value.}
\item{stat}{Statistics: specs such as \code{"q12"}, or a list of specs and named
  functions; see \code{\link{two_sided}}.}
\item{lags}{Numbers of lags; by default \code{floor(log(n))}.}
\item{calibrate}{Calibrators; by default \code{c("asymptotic", "bootstrap")}.}
\item{replicates}{Replicates of each bootstrap; by default 999. \code{"auto"} stops early
  where p is plainly large, and is the default of \code{diagnose}.}
\item{alpha}{One level or several; by default 0.05.}
\item{adjust}{\code{"simes"}, \code{"bh"}, \code{"holm"}, \code{"bonferroni"} or
  \code{"min-p"}.}
\item{battery}{The tests behind the verdict: \code{"standard-2"} (default),
  \code{"standard-4"}, \code{"standard-3"} or \code{"standard-1"}.}
\item{check}{Checks of a plug-in.}
\item{checks}{Whether to check for outliers, a level shift, a variance break and uneven
  dates.}
\item{warp_speed}{Whether to draw one replicate a run and pool them.}
\item{size_adjust}{A null process for size-adjusted power.}
\item{checkpoint}{A directory that stores finished work, to resume from.}
\item{seed}{The seed; by default 1. \code{set.seed} has no effect.}
\item{threads}{By default all cores. Results do not depend on it.}
\item{report}{An HTML file to write, with charts.}
\item{plugin}{Paths of plug-in jars.}
\item{define}{Your own processes as formulas, such as
  \code{"mine(phi): x = phi |x1| + e"}, which \code{process} can then name.}
}
\value{
A data frame with a row for each cell, statistic and calibration. It prints as tables,
plots, and has a \code{toLatex} method.
}
\examples{
run_study("M1", 100, runs = 20, stat = "q12", calibrate = "asymptotic")
}
