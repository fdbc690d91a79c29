\name{compare_models}
\alias{compare_models}
\title{Compare Null Models}
\description{
Compares models by AIC, BIC and verdict on common rows, or searches for an adequate
one.
}
\usage{
compare_models(x, model = NULL, stat = NULL, lags = NULL, calibrate = NULL,
  replicates = NULL, alpha = NULL, adjust = NULL, battery = NULL, check = NULL,
  checks = TRUE, xreg = NULL, transform = NULL, period = NULL, missing = NULL,
  rows = NULL, seed = NULL, threads = NULL, plugin = NULL, data = NULL, dated_by = NULL)
}
\arguments{
\item{dated_by}{As in \code{\link{fit_model}}.}
\item{x}{A numeric vector, \code{ts}, \code{zoo} series, matrix or data frame. Several
  columns give a batch, unless the model takes them jointly. A date column gives the
  dates. \code{NA} and \code{NaN} are missing values. A list of series, or a long data
  frame with a column of names, is a batch too. A fit gives its own series; see
  \link{tslin-package}.}
\item{model}{The null model, such as \code{"ar(2)"} or \code{"arma(1,1)+garch(1,1)"}.
  By default \code{"seasonal"} for a series with a season, else \code{"ar"}.
  \code{compare_models} takes several, or searches if given none.}
\item{stat}{Statistics: specs such as \code{"q12"}, or a list of specs and named
  functions; see \code{\link{two_sided}}.}
\item{lags}{Numbers of lags; by default \code{floor(log(n))}.}
\item{calibrate}{Calibrators; by default \code{c("asymptotic", "bootstrap")}.}
\item{replicates}{Replicates of each bootstrap; by default 999. \code{"auto"} stops early
  where p is plainly large, and is the default of \code{diagnose}.}
\item{alpha}{The level; by default 0.05.}
\item{adjust}{\code{"simes"}, \code{"bh"}, \code{"holm"}, \code{"bonferroni"} or
  \code{"min-p"}.}
\item{battery}{The tests behind the verdict: \code{"standard-2"} (default),
  \code{"standard-4"}, \code{"standard-3"} or \code{"standard-1"}.}
\item{check}{Checks of a plug-in.}
\item{checks}{Whether to check for outliers, a level shift, a variance break and uneven
  dates.}
\item{xreg}{Regressors of the mean: a vector, matrix or data frame with the rows of
  \code{x}.}
\item{transform}{\code{"log"}, \code{"diff"}, \code{"diff(k)"}, \code{"log-return"} or
  \code{"return"}, or several in turn.}
\item{period}{The period of the seasons, or 1 for none; by default from the frequency
  or the dates.}
\item{missing}{For gaps: \code{"drop"}, \code{"longest"}, \code{"interpolate"} or
  \code{"fill"}.}
\item{rows}{Consecutive rows to keep, such as \code{10:200}.}
\item{seed}{The seed; by default 1. \code{set.seed} has no effect.}
\item{threads}{By default all cores. Results do not depend on it.}
\item{data}{The series of a fit, if its call no longer finds it.}
\item{plugin}{Paths of plug-in jars.}
}
\value{
A list with the data frame \code{models}, their \code{verdicts}, and \code{chosen}.
Several series give a named list of class \code{tslin_batch}, in which one that failed
is its error; \code{summary} has a row for each.
}
\examples{
compare_models(log10(lynx), c("ar(2)", "arma(2,1)"), replicates = 99)
}
